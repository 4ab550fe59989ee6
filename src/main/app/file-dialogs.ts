/** Outside the open project, the window reaches only the files that the user picks here. */
import { basename, join } from 'node:path';
import { app, dialog, type FileFilter, type OpenDialogOptions } from 'electron';
import type { CaseSource, SourceFile } from '../engine/compile/sources';
import { type Exported, writeExport } from '../export/exported-file';
import { readCorpus } from '../project/cases';
import { isForeignFile } from '../project/foreign-file';
import { readTextFile, writeTextFile } from '../project/text-file';
import type { Workbench } from './workbench';

export async function pickPaths(
  { window, project }: Workbench,
  options: OpenDialogOptions,
): Promise<string[]> {
  const picked = await dialog.showOpenDialog(window, { defaultPath: project?.folder, ...options });
  return picked.canceled ? [] : picked.filePaths;
}

export async function pickFiles(
  workbench: Workbench,
  options: { title: string; filters?: FileFilter[]; multiple?: boolean },
): Promise<SourceFile[]> {
  const paths = await pickPaths(workbench, {
    title: options.title,
    filters: options.filters,
    properties: options.multiple ? ['openFile', 'multiSelections'] : ['openFile'],
  });
  return paths.map((path) => ({ name: basename(path), text: readTextFile(path).text }));
}

export async function pickCorpus(
  workbench: Workbench,
  title: string,
): Promise<{ name: string; cases: CaseSource[]; skipped: string[] } | undefined> {
  const [folder] = await pickPaths(workbench, { title, properties: ['openDirectory'] });
  if (!folder) return undefined;
  const skipped: string[] = [];
  const cases = readCorpus(folder, (error) => skipped.push(error.message));
  return { name: basename(folder), cases, skipped };
}

/** Returns the path, unless the user cancels. */
export async function saveFile(
  { window, project }: Workbench,
  { title, name, text, filters }: SourceFile & { title: string; filters?: FileFilter[] },
): Promise<string | undefined> {
  const defaultPath = join(project?.folder ?? app.getPath('home'), name);
  const picked = await dialog.showSaveDialog(window, { title, defaultPath, filters });
  if (picked.canceled) return undefined;
  writeTextFile(picked.filePath, text);
  return picked.filePath;
}

/** Returns the folder, unless the user cancels. */
export async function saveFiles(
  workbench: Workbench,
  { title, files }: { title: string; files: Exported[] },
): Promise<string | undefined> {
  const [folder] = await pickPaths(workbench, {
    title,
    properties: ['openDirectory', 'createDirectory'],
  });
  if (!folder) return undefined;
  const foreign = files.map(({ name }) => name).filter((name) => isForeignFile(join(folder, name)));
  if (foreign.length > 0 && !(await mayReplace(workbench, folder, foreign))) return undefined;
  writeExport(folder, files);
  return folder;
}

async function mayReplace(
  { window }: Workbench,
  folder: string,
  names: string[],
): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Replace ${names.join(' and ')}?`,
    detail: `Emend did not write what is there now, in ${folder}.`,
    buttons: ['Cancel', 'Replace'],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}
