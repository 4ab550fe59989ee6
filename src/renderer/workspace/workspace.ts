import { defineStore } from 'pinia';
import { computed, markRaw, shallowRef } from 'vue';
import { CaseNames } from '../../common/case-names';
import {
  applyPatch,
  difference,
  EMPTY_SNAPSHOT,
  FILE_ROLES,
  isEmptyPatch,
  isSameCase,
  patchOf,
  sortedCases,
  type Patch,
  type Snapshot,
} from '../../common/snapshot';
import type { CaseSource, Doubts, FileRole, Range, TextEdit } from '../../preload/api';
import { request, type RequestOutput } from '../bridge/request';
import { runQuery } from '../bridge/run-query';
import { linkSteps } from '../editor/linked-undo';
import { monaco } from '../editor/monaco';
import { createModel, editModel, replaceText, type TextModel } from '../editor/text-model';
import { useHistory } from '../frame/history';
import { useLayout } from '../frame/layout';
import { notify, reportError } from '../frame/notices';
import { ROLES } from './roles';

/**
 * The open project. Each file is a Monaco model, so every edit joins one undo history, and each
 * change goes at once to the main process, which feeds the engine and keeps the backup. Opening
 * another project loads a fresh page, so no store ever needs resetting.
 */
export const useWorkspace = defineStore('workspace', () => {
  const name = shallowRef('');
  /** Absent for an example or a new project, until it is saved. */
  const folder = shallowRef<string>();
  /** The grammar is no longer where it was opened. */
  const isMissing = shallowRef(false);
  const fileNames = shallowRef({} as Record<FileRole, string>);
  const doubts = shallowRef({} as Doubts);
  /** The command that tokens come from, in place of a lexer's file. */
  const lexerCommand = shallowRef<string>();
  /** Counts the changes to the C files that the lexer reads, and to its command. */
  const codeVersion = shallowRef(0);
  const saved = shallowRef(EMPTY_SNAPSHOT);
  /** The versions that the edits started from. It lags `saved` while a question is unanswered. */
  const base = shallowRef(EMPTY_SNAPSHOT);
  const current = shallowRef(EMPTY_SNAPSHOT);
  const models = shallowRef<Partial<Record<FileRole, TextModel>>>({});
  /** The last call of `reveal`, until that file's editor has obeyed it. */
  const revealRequest = shallowRef<{ file: FileRole; range: Range; focus: boolean }>();

  const texts = computed(() => current.value.texts);
  const casesByName = computed(() => current.value.cases);
  const cases = computed(() => sortedCases({ cases: casesByName.value }));
  const isDirty = computed(() => !isEmptyPatch(difference(saved.value, current.value)));
  /** The model of a file that is closed keeps its history, in case the file comes back. */
  const closedModels: Partial<Record<FileRole, TextModel>> = {};
  let manifestEdits: Promise<unknown> = Promise.resolve();

  function load(project: RequestOutput<'readProject'>): void {
    name.value = project.name;
    folder.value = project.folder;
    isMissing.value = project.isMissing;
    fileNames.value = project.fileNames;
    doubts.value = project.doubts;
    lexerCommand.value = project.lexerCommand;
    saved.value = applyPatch(EMPTY_SNAPSHOT, project.saved);
    base.value = applyPatch(saved.value, project.base);
    current.value = applyPatch(saved.value, project.unsaved);
    for (const role of FILE_ROLES) {
      const text = texts.value[role];
      if (text !== undefined) addModel(role, text);
    }
  }

  function change(parts: Partial<Patch>): void {
    const patch = patchOf(parts);
    current.value = applyPatch(current.value, patch);
    request('edit', patch).catch(reportError);
  }

  /** Marks these versions on disk as seen, which lets a save replace them. */
  function acknowledge(patch: Patch): void {
    base.value = applyPatch(base.value, patch);
    request('acknowledge', patch).catch(reportError);
  }

  function addModel(role: FileRole, text: string): void {
    const uri = monaco.Uri.from({
      scheme: 'project',
      authority: role,
      path: `/${fileNames.value[role]}`,
    });
    const model = markRaw(createModel(text, ROLES[role].language, uri));
    model.onDidChangeContent(() => {
      if (role in models.value) change({ texts: { [role]: model.getValue() } });
    });
    models.value = { ...models.value, [role]: model };
  }

  function roleOf(uri: monaco.Uri): FileRole | undefined {
    return FILE_ROLES.find((role) => models.value[role]?.uri.toString() === uri.toString());
  }

  /** As one step that can be undone. A file that the project lacks is created. */
  function setText(role: FileRole, text: string): void {
    const model = models.value[role];
    if (model) return replaceText(model, text);
    const closed = closedModels[role];
    if (closed) {
      replaceText(closed, text);
      models.value = { ...models.value, [role]: closed };
    } else addModel(role, text);
    change({ texts: { [role]: models.value[role]?.getValue() } });
  }

  /** For a file that is not on disk: a save deletes none. */
  function closeFile(role: FileRole): void {
    const { [role]: model, ...others } = models.value;
    if (!model) return;
    closedModels[role] = model;
    models.value = others;
    change({ texts: { [role]: null } });
  }

  /** Makes what `edit` does to several files one step of their histories. Returns its undo. */
  function inOneStep(edit: () => void): () => void {
    return linkSteps(Object.values(models.value), edit, (left) => {
      const names = left
        .flatMap(({ uri }) => roleOf(uri) ?? [])
        .map((role) => fileNames.value[role]);
      if (names.length === 0) return;
      const message = `That step also changed ${names.join(' and ')}. You have edited there since, so that is left as it is.`;
      notify(message, { severity: 'warning' });
    });
  }

  /** As one step, which may create files. Returns its undo. */
  function setTexts(wanted: Snapshot['texts']): () => void {
    const roles = FILE_ROLES.filter((role) => wanted[role] !== undefined);
    for (const role of roles) if (!models.value[role]) createEmpty(role);
    return inOneStep(() => roles.forEach((role) => setText(role, wanted[role] ?? '')));
  }

  /** To undo the step that fills it closes it again, unless it has been saved. */
  function createEmpty(role: FileRole): void {
    setText(role, '');
    const model = models.value[role] as TextModel;
    const empty = model.getAlternativeVersionId();
    model.onDidChangeContent(({ isUndoing }) => {
      const isTakenBack = isUndoing && model.getAlternativeVersionId() === empty;
      if (isTakenBack && !(role in saved.value.texts)) closeFile(role);
    });
  }

  /** As one step that can be undone. */
  function applyEdits(role: FileRole, edits: readonly TextEdit[]): void {
    const model = models.value[role];
    if (model) editModel(model, edits);
  }

  /** `undefined` removes the field. */
  function setManifestField(path: (string | number)[], value: unknown): Promise<void> {
    // In turn, or two quick changes would both start from the same text.
    const edit = manifestEdits.then(async () =>
      setText('manifest', await runQuery('project.editManifest', { path, value })),
    );
    manifestEdits = edit.catch(() => undefined);
    return edit;
  }

  /** Each name is without its folder. */
  async function renameFiles(wanted: Partial<Record<FileRole, string>>): Promise<void> {
    const renamed = await request('renameFiles', wanted);
    name.value = renamed.name;
    fileNames.value = renamed.fileNames;
    const { manifest } = renamed;
    if (manifest !== undefined && manifest !== texts.value.manifest) setText('manifest', manifest);
    // Answers that name a file are out of date.
    codeVersion.value++;
  }

  /** Adds cases, or replaces those of the same name. Like all edits, they are written by Save. */
  function putCases(sources: readonly CaseSource[]): void {
    const plain = sources.map(({ name, program, expected, intended }) => ({
      name,
      program,
      expected,
      intended,
    }));
    change({ cases: plain });
  }

  /** Replaces none: a name that is taken gets a number. Returns the cases as they were added. */
  function addCases(sources: readonly CaseSource[]): CaseSource[] {
    const names = new CaseNames(casesByName.value.keys());
    const added = sources.map((source) => ({ ...source, name: names.take(source.name) }));
    putCases(added);
    return added;
  }

  function removeCases(names: readonly string[]): void {
    change({ removedCases: [...names] });
  }

  /** Opens a file's editor and selects a range of it, as a jump that Go Back takes back. */
  function reveal(file: FileRole, range: Range, { focus = true } = {}): void {
    useHistory().leaveFor(file);
    useLayout().show(file);
    revealRequest.value = { file, range: { start: range.start, end: range.end }, focus };
  }

  return {
    name,
    folder,
    isMissing,
    fileNames,
    doubts,
    lexerCommand,
    codeVersion,
    saved,
    base,
    current,
    models,
    revealRequest,
    texts,
    cases,
    casesByName,
    isDirty,
    isFileDirty: (role: FileRole): boolean => texts.value[role] !== saved.value.texts[role],
    isCaseDirty: (name: string): boolean =>
      !isSameCase(casesByName.value.get(name), saved.value.cases.get(name)),
    load,
    acknowledge,
    roleOf,
    setText,
    setTexts,
    closeFile,
    inOneStep,
    applyEdits,
    setManifestField,
    renameFiles,
    putCases,
    addCases,
    removeCases,
    reveal,
  };
});
