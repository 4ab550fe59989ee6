import { LineIndex, type Position } from '../../text/line-index';
import { type Diagnostic, ownCode } from '../diagnostic';
import type { LspCodeAction, LspRange, LspResult } from './api';

type Fix = Diagnostic['alternatives'][number];

const SEVERITIES = { error: 1, warning: 2, note: 3 } as const;

/** The protocol counts lines from 0, and characters in UTF-16 code units. */
export function toLsp(
  found: readonly Diagnostic[],
  { text, uri }: { text: string; uri: string },
): LspResult {
  const lines = new LineIndex(text);
  const position = (offset: number): LspRange['start'] => {
    const line = lines.lineOf(offset);
    return { line: line - 1, character: offset - lines.lineStart(line) };
  };
  const range = (from: Position, end = lines.offsetOf(from)): LspRange => ({
    start: position(lines.offsetOf(from)),
    end: position(end),
  });
  const diagnostics = found.map((diagnostic) => ({
    range: range(
      diagnostic,
      lines.offsetOf({ line: diagnostic.endLine, column: diagnostic.endColumn }),
    ),
    severity: SEVERITIES[diagnostic.severity],
    code: ownCode(diagnostic) ?? diagnostic.method,
    source: 'emend',
    message: diagnostic.message + (diagnostic.help ? `\n${diagnostic.help}` : ''),
    data: { code: diagnostic.code, help: diagnostic.help, confidence: diagnostic.confidence },
    relatedInformation: diagnostic.notes.map((note) => ({
      location: { uri, range: range(note) },
      message: note.message,
    })),
  }));
  const action = (index: number, { title, edits }: Fix, isPreferred: boolean): LspCodeAction => {
    const changes = edits.map((edit) => ({
      range: range(edit, lines.offsetOf(edit) + edit.delete.length),
      newText: edit.insert,
    }));
    const edit = { changes: { [uri]: changes } };
    return { title, kind: 'quickfix', isPreferred, diagnostics: [diagnostics[index]], edit };
  };
  return {
    diagnostics,
    codeActions: found.flatMap(({ message, edits }, index) =>
      edits.length > 0 ? action(index, { title: `Fix: ${message}`, edits }, true) : [],
    ),
    alternatives: found.flatMap(({ alternatives = [] }, index) =>
      alternatives.map((fix) => action(index, fix, false)),
    ),
  };
}
