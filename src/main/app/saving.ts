/** Save and Save As, with the dialogs that they may need. Each is false if nothing was saved. */
import { join, relative } from 'node:path';
import { app, dialog } from 'electron';
import { pickPaths } from './file-dialogs';
import type { Workbench } from './workbench';

export async function save(workbench: Workbench): Promise<boolean> {
  const project = workbench.requireProject();
  if (!project.folder) return saveAs(workbench);
  if (project.save()) return true;
  return project.isMissing && saveMissing(workbench, project.folder);
}

export async function saveAs(workbench: Workbench): Promise<boolean> {
  const project = workbench.requireProject();
  const { canceled, filePath } = await dialog.showSaveDialog(workbench.window, {
    title: 'Save the project as a new folder',
    nameFieldLabel: 'Folder',
    defaultPath: project.folder
      ? `${project.folder} copy`
      : join(app.getPath('home'), project.name),
    properties: ['createDirectory'],
  });
  if (canceled) return false;
  if (filePath === project.folder) return project.isMissing ? project.writeBack() : project.save();
  project.saveAs(filePath);
  workbench.remember(project.origin);
  return true;
}

async function saveMissing(workbench: Workbench, folder: string): Promise<boolean> {
  const project = workbench.requireProject();
  const choices: Record<string, () => boolean | Promise<boolean>> = {
    Cancel: () => false,
    'Find the Folder…': () => saveInMovedFolder(workbench, folder),
    'Save As…': () => saveAs(workbench),
    'Write It Back': () => project.writeBack(),
  };
  const { response } = await dialog.showMessageBox(workbench.window, {
    type: 'warning',
    message: `${project.fileNames.grammar} is no longer in ${folder}`,
    detail: 'It was moved, renamed or deleted. Nothing is saved yet.',
    buttons: Object.keys(choices),
    // The user may have typed on after the key that saves.
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return Object.values(choices)[response]();
}

async function saveInMovedFolder(workbench: Workbench, oldFolder: string): Promise<boolean> {
  const [folder] = await pickPaths(workbench, {
    title: 'Where is the project now?',
    defaultPath: join(oldFolder, '..'),
    properties: ['openDirectory'],
  });
  const { origin, work } = workbench.requireProject();
  if (!folder || origin.kind !== 'path') return false;
  workbench.reopen({ kind: 'path', path: join(folder, relative(oldFolder, origin.path)) }, work);
  return workbench.requireProject().save();
}
