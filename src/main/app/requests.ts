/** Everything that the window may ask of the main process. No request names a path of its choice. */
import { findExample } from '../project/examples';
import { nativeTheme, shell } from 'electron';
import { z } from 'zod';
import { difference, EMPTY_SNAPSHOT, FILE_ROLES } from '../../common/snapshot';
import { diffTexts } from '../engine/bench/cases/line-diff';
import { GRAMMAR_EXTENSIONS } from '../project/file-kinds';
import { RENAMABLE_ROLES } from '../project/renaming';
import { decodeText } from '../project/text-file';
import { UserError } from '../project/user-error';
import { pickCorpus, pickFiles, pickPaths, saveFile, saveFiles } from './file-dialogs';
import { MENUS, setMenu } from './menu';
import { save, saveAs } from './saving';
import { settings, updateSettings } from './settings';
import { startState, type StartState } from './start-state';
import { addValidFolder, forgetValidFolder, outsideFolders } from './valid-folders';
import type { Workbench } from './workbench';

export interface Request<Input extends z.ZodType, Output> {
  input: Input;
  run(input: z.output<Input>, workbench: Workbench): Output;
}

function request<Input extends z.ZodType, Output>(
  input: Input,
  run: Request<Input, Output>['run'],
): Request<Input, Output> {
  return { input, run };
}

const nothing = z.object({});
const title = z.string();
const fileName = z.string().regex(/^(?!\.\.?$)[^/\\\0]+$/);
const commandLine = z
  .string()
  .max(1000)
  .regex(/^[^\p{Cc}\p{Cf}]*$/u, 'a command is one line of visible text');
const exportedFile = z.union([
  z.object({ name: fileName, text: z.string() }),
  z.object({ name: fileName, bytes: z.custom<Uint8Array>((it) => it instanceof Uint8Array) }),
]);
const filters = z.array(z.object({ name: z.string(), extensions: z.array(z.string()) })).optional();
const menuItem = z.object({
  id: z.string(),
  label: z.string(),
  menu: z.enum(MENUS),
  group: z.string(),
  shortcut: z.string().optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
});
const patch = z.object({
  texts: z.partialRecord(z.enum(FILE_ROLES), z.string().nullable()),
  cases: z.array(
    z.object({
      name: z.string(),
      program: z.string(),
      expected: z.string().optional(),
      intended: z.string().optional(),
    }),
  ),
  removedCases: z.array(z.string()),
});

const GRAMMAR_FILTERS = [
  { name: 'Bison grammars', extensions: GRAMMAR_EXTENSIONS },
  { name: 'All files', extensions: ['*'] },
];

export const requests = {
  start: request(nothing, (_, { project, notices, grammarChoice }): StartState => ({
    ...startState(!!project, notices.splice(0)),
    grammarChoice,
  })),
  setTheme: request(z.enum(['system', 'light', 'dark']), (theme) => {
    nativeTheme.themeSource = theme;
    updateSettings({ theme });
  }),
  setMenu: request(z.array(menuItem), (items, { emit }) =>
    setMenu(items, (id) => emit('command', id)),
  ),

  newProject: request(nothing, (_, workbench) => workbench.open({ kind: 'new' })),
  openExample: request(z.string(), (name, workbench) => workbench.open({ kind: 'example', name })),
  openRecent: request(z.string(), (path, workbench) => {
    if (!settings.recent.includes(path)) throw new UserError(`${path} is not a recent project`);
    return workbench.open({ kind: 'path', path });
  }),
  forgetRecent: request(z.string(), (path) =>
    updateSettings({ recent: settings.recent.filter((other) => other !== path) }),
  ),
  openPicked: request(z.enum(['file', 'folder']), async (kind, workbench) => {
    const [path] = await pickPaths(
      workbench,
      kind === 'file'
        ? { title: 'Open a grammar', filters: GRAMMAR_FILTERS, properties: ['openFile'] }
        : { title: 'Open a project’s folder', properties: ['openDirectory'] },
    );
    if (path) await workbench.open({ kind: 'path', path });
  }),
  chooseGrammar: request(z.string().nullable(), (name, workbench) => workbench.chooseGrammar(name)),
  closeProject: request(nothing, (_, workbench) => workbench.open()),

  readProject: request(nothing, (_, workbench) => {
    const project = (workbench.shownProject = workbench.requireProject());
    const { name, folder, isMissing, fileNames, doubts, saved, base, current } = project;
    const contents = {
      saved: difference(EMPTY_SNAPSHOT, saved),
      base: difference(saved, base),
      unsaved: difference(saved, current),
    };
    const notices = project.notices.splice(0);
    const lexerCommand = workbench.requireCommand().allowed?.line;
    return { name, folder, isMissing, fileNames, doubts, lexerCommand, ...contents, notices };
  }),
  edit: request(patch, (change, { shownProject }) => shownProject?.edit(change)),
  acknowledge: request(patch, (seen, { shownProject }) => shownProject?.acknowledge(seen)),
  save: request(nothing, (_, workbench) => save(workbench)),
  saveAs: request(nothing, (_, workbench) => saveAs(workbench)),
  takeOwnManifest: request(z.object({ lexer: z.string().optional() }), ({ lexer }, workbench) => {
    const { origin, work } = workbench.requireProject().takeOwnManifest(lexer);
    workbench.reopen(origin, work);
  }),
  renameFiles: request(
    z.partialRecord(z.enum(RENAMABLE_ROLES), z.string()),
    (wanted, workbench) => {
      workbench.renameFiles(wanted);
      const { name, fileNames, current } = workbench.requireProject();
      return { name, fileNames, manifest: current.texts.manifest };
    },
  ),
  showFolder: request(nothing, async (_, { project }) => {
    if (project?.folder) await shell.openPath(project.folder);
  }),

  lexerCommandFolder: request(nothing, (_, workbench) => workbench.requireCommand().folder),
  /** The user is asked outside the page, and sees all of the line. */
  proposeLexerCommand: request(commandLine, (line, workbench) => {
    const command = workbench.requireCommand();
    return command.propose({ line, folder: command.folder });
  }),
  forgetLexerCommand: request(nothing, (_, workbench) => workbench.requireCommand().forget()),

  query: request(
    z.object({ id: z.int(), name: z.string(), input: z.unknown(), background: z.boolean() }),
    (call, workbench) => {
      const project = workbench.requireProject();
      const { origin } = project;
      const folders = {
        example: origin.kind === 'example' ? findExample(origin.name).folder : undefined,
        project: project.folder,
        borrowsManifest: !!project.doubts.manifestOwner,
        valid: outsideFolders(project),
      };
      const command = workbench.requireCommand().allowed;
      return workbench.engine.run({ ...call, folders }, { ...project.engineInput, command });
    },
  ),
  cancelQuery: request(z.int(), (id, { engine }) => engine.cancel(id)),

  pickFiles: request(
    z.object({ title, filters, multiple: z.boolean().optional() }),
    (options, workbench) => pickFiles(workbench, options),
  ),
  pickCorpus: request(z.object({ title }), (options, workbench) =>
    pickCorpus(workbench, options.title),
  ),
  pickValidFolder: request(nothing, async (_, workbench) => {
    const options = { title: 'Add a folder of valid programs' };
    const [path] = await pickPaths(workbench, { ...options, properties: ['openDirectory'] });
    return path ? addValidFolder(workbench.requireProject(), path) : undefined;
  }),
  outsideValidFolders: request(nothing, (_, workbench) =>
    outsideFolders(workbench.requireProject()),
  ),
  forgetValidFolder: request(z.string(), (path, workbench) =>
    forgetValidFolder(workbench.requireProject(), path),
  ),
  saveFile: request(
    z.object({ title, name: fileName, text: z.string(), filters }),
    (file, workbench) => saveFile(workbench, file),
  ),
  saveFiles: request(z.object({ title, files: z.array(exportedFile) }), (options, workbench) =>
    saveFiles(workbench, options),
  ),
  diffTexts: request(z.array(z.object({ before: z.string(), after: z.string() })), (pairs) =>
    pairs.map(({ before, after }) => diffTexts(before, after)),
  ),
  decodeText: request(
    z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) }),
    ({ name, bytes }) => decodeText(Buffer.from(bytes), name).text,
  ),
};

export type Requests = typeof requests;
