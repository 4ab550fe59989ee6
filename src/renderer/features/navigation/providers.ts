import type { FileRole, QueryInput, QueryName, QueryOutput, Range } from '../../../preload/api';
import { runQuery } from '../../bridge/run-query';
import { monaco } from '../../editor/monaco';
import { toMonacoRange, type TextModel } from '../../editor/text-model';
import { notify } from '../../frame/notices';
import { useWorkspace } from '../../workspace/workspace';
import { hoverMarkdown } from './hover-markdown';
import { KINDS } from './kinds';

const { languages } = monaco;
const SUGGEST_AGAIN = { id: 'editor.action.triggerSuggest', title: '' };
const TRIGGERS = {
  bison: ['%'],
  flex: ['{', '<'],
  recor: ['"', '$', '%'],
  messages: ['[', '{'],
  json: ['"'],
};
const inProject = (...ids: string[]): monaco.languages.LanguageFilter[] =>
  ids.map((language) => ({ language, scheme: 'project' }));

export function registerProviders(): void {
  const everywhere = inProject('bison', 'flex', 'recor', 'messages', 'json');
  languages.registerDefinitionProvider(everywhere, {
    provideDefinition: async (model, position) =>
      locations(await ask('navigation.definitions', cursorOf(model, position))),
  });
  languages.registerReferenceProvider(everywhere, {
    provideReferences: async (model, position) =>
      locations(await ask('navigation.references', cursorOf(model, position))),
  });
  languages.registerRenameProvider(everywhere, { resolveRenameLocation, provideRenameEdits });
  languages.registerDocumentSymbolProvider(inProject('bison', 'flex', 'recor', 'messages'), {
    provideDocumentSymbols,
  });
  languages.registerHoverProvider(everywhere, {
    async provideHover(model, position) {
      const hover = await ask('navigation.hover', cursorOf(model, position));
      return hover && { range: toMonacoRange(model, hover), contents: hoverMarkdown(hover) };
    },
  });
  for (const [language, triggerCharacters] of Object.entries(TRIGGERS)) {
    languages.registerCompletionItemProvider(inProject(language), {
      triggerCharacters,
      provideCompletionItems,
    });
  }
}

/** A query fails only if it is cancelled or the engine stops, which the frame reports. */
function ask<Name extends QueryName>(
  name: Name,
  input: QueryInput<Name>,
): Promise<QueryOutput<Name> | undefined> {
  return runQuery(name, input).catch(() => undefined);
}

function fileOf({ uri }: TextModel): FileRole {
  return useWorkspace().roleOf(uri) ?? 'grammar';
}

function cursorOf(
  model: TextModel,
  position: monaco.IPosition,
): { file: FileRole; offset: number } {
  return { file: fileOf(model), offset: model.getOffsetAt(position) };
}

function locations(
  places: readonly (Range & { file: FileRole })[] = [],
): monaco.languages.Location[] {
  return places.flatMap((place) => {
    const model = useWorkspace().models[place.file];
    return model ? [{ uri: model.uri, range: toMonacoRange(model, place) }] : [];
  });
}

async function resolveRenameLocation(
  model: TextModel,
  position: monaco.Position,
): Promise<monaco.languages.RenameLocation & monaco.languages.Rejection> {
  const target = await ask('navigation.renameTarget', cursorOf(model, position));
  if (!target)
    return {
      range: monaco.Range.fromPositions(position),
      text: '',
      rejectReason: 'There is no name here.',
    };
  return { range: toMonacoRange(model, target), text: target.name, rejectReason: target.obstacle };
}

async function provideRenameEdits(
  model: TextModel,
  position: monaco.Position,
  newName: string,
): Promise<monaco.languages.WorkspaceEdit> {
  const workspace = useWorkspace();
  const { texts } = workspace;
  const renaming = await ask('navigation.rename', { ...cursorOf(model, position), newName });
  if (!renaming || texts !== workspace.texts) return { edits: [] };
  if ('refusal' in renaming) {
    // Monaco would only log a reason that is given at this point.
    notify(renaming.refusal, { severity: 'warning' });
    return { edits: [] };
  }
  // Monaco would give each file an undo of its own.
  const files = [...new Set(renaming.edits.map(({ file }) => file))];
  const edits = renaming.edits.map((edit) => ({ ...edit, insert: newName }));
  const undo = workspace.inOneStep(() => {
    for (const file of files)
      workspace.applyEdits(
        file,
        edits.filter((edit) => edit.file === file),
      );
  });
  if (files.length > 1) {
    const names = files.map((file) => workspace.fileNames[file]).join(', ');
    notify(`Renamed in ${names}.`, { action: { label: 'Undo', run: undo } });
  }
  return { edits: [] };
}

async function provideDocumentSymbols(
  model: TextModel,
): Promise<monaco.languages.DocumentSymbol[]> {
  const { entries = [] } = (await ask('navigation.outline', { file: fileOf(model) })) ?? {};
  return entries.map((entry) => {
    const range = toMonacoRange(model, entry);
    return {
      name: entry.name,
      detail: '',
      kind: KINDS[entry.kind].symbol,
      tags: [],
      range,
      selectionRange: range,
    };
  });
}

async function provideCompletionItems(
  model: TextModel,
  position: monaco.Position,
): Promise<monaco.languages.CompletionList> {
  const [file, offset] = [fileOf(model), model.getOffsetAt(position)];
  const found = await ask('navigation.completions', { file, offset });
  const { start = offset, end = offset, missingCommaAt, isOrdered, items = [] } = found ?? {};
  // The user may have typed on, so the range is taken from the position that was asked about.
  const range = monaco.Range.fromPositions(
    position.delta(0, start - offset),
    position.delta(0, end - offset),
  );
  const commas = (missingCommaAt === undefined ? [] : [missingCommaAt]).map((at) => ({
    range: toMonacoRange(model, { start: at, end: at }),
    text: ',',
  }));
  const literal = (text: string): string => text.replace(/[$}\\]/g, '\\$&');
  return {
    suggestions: items.map(({ label, kind, detail, insert = label, tail }, index) => ({
      label: { label, description: detail },
      kind: KINDS[kind].item,
      range,
      filterText: insert,
      sortText: isOrdered ? String(index).padStart(6, '0') : undefined,
      insertText: `${literal(insert)}$0${literal(tail ?? '')}`,
      insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
      additionalTextEdits: commas,
      command: tail === undefined ? undefined : SUGGEST_AGAIN,
    })),
  };
}
