import type * as lsp from 'vscode-languageserver';
import type { EditorService, Place } from '../../engine/editor/service';
import type { TextEdit } from '../../engine/text/range';
import type { ClientTraits } from '../backend';
import type { ClientText } from './client-text';

/** The document that a question is about. */
export interface Subject<Service extends EditorService = EditorService> {
  service: Service;
  text: ClientText;
  client: ClientTraits;
  /** The text of a place's `file`. */
  other(file: string): ClientText;
}

/** By method. Each takes that method's parameters, which the server has checked. */
export type Answers<Service extends EditorService> = Record<
  string,
  ((subject: Subject<Service>, params: never) => unknown) | undefined
>;

export function textOf({ text, other }: Subject, { file }: Pick<Place, 'file'>): ClientText {
  return file === undefined ? text : other(file);
}

export function locationOf(subject: Subject, place: Place): lsp.Location {
  const text = textOf(subject, place);
  return { uri: text.uri, range: text.rangeOf(place) };
}

/** With versions where the client takes them, so that it refuses an edit that has come too late. */
export function workspaceEdit(
  subject: Subject,
  edits: readonly (Place & TextEdit)[],
): lsp.WorkspaceEdit {
  const changes = [...new Set(edits.map(({ file }) => file))].map((file) => {
    const text = textOf(subject, { file });
    const textDocument = { uri: text.uri, version: text.version };
    return { textDocument, edits: text.editsOf(edits.filter((edit) => edit.file === file)) };
  });
  if (subject.client.versionedEdits) return { documentChanges: changes };
  return { changes: Object.fromEntries(changes.map((it) => [it.textDocument.uri, it.edits])) };
}
