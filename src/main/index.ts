import { app, ipcMain } from 'electron';
import { setMenu } from './app/menu';
import { registerPageScheme } from './app/page';
import { projectArgument } from './app/project-argument';
import { settings } from './app/settings';
import { startState } from './app/start-state';
import { createWindow } from './app/window';
import type { Workbench } from './app/workbench';

function start(): void {
  setMenu([], () => undefined);
  registerPageScheme();
  const window = app.whenReady().then(createWindow);
  // Most of the code is loaded when it is first needed, so the welcome page does not wait for it.
  let loading: Promise<Workbench> | undefined;
  const workbench = (): Promise<Workbench> =>
    (loading ??= window.then(async (created) => {
      const { Workbench } = await import('./app/workbench');
      return new Workbench(created, firstProject);
    }));
  const open = async (path?: string): Promise<void> => (await workbench()).openFromOutside(path);

  if (firstProject || settings.last) void workbench();
  ipcMain.handle('request', async (event, name, input) =>
    name === 'start' && !loading
      ? { value: startState() }
      : (await workbench()).answer(event, name, input),
  );
  app.on('second-instance', (_event, _argv, _folder, data) => {
    void open((data as { project?: string }).project);
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void open(path);
  });
  app.on('window-all-closed', () => app.quit());
}

const firstProject = projectArgument(process.argv, app.isPackaged);
if (app.requestSingleInstanceLock({ project: firstProject })) start();
else app.quit();
