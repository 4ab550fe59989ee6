import { app, ipcMain } from 'electron';
import { type Launch, readLaunch } from './app/launch';
import { setMenu } from './app/menu';
import { registerPageScheme } from './app/page';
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
      return new Workbench(created, firstLaunch);
    }));
  const open = async ({ project, command }: Launch): Promise<void> =>
    (await workbench()).openFromOutside(project, command);

  if (firstLaunch.project || settings.last) void workbench();
  ipcMain.handle('request', async (event, name, input) =>
    name === 'start' && !loading
      ? { value: startState() }
      : (await workbench()).answer(event, name, input),
  );
  app.on('second-instance', (_event, _argv, _folder, data) => {
    void open(data as Launch);
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void open({ project: path });
  });
  app.on('window-all-closed', () => app.quit());
}

const firstLaunch = readLaunch(process.argv, app.isPackaged);
if (app.requestSingleInstanceLock(firstLaunch)) start();
else app.quit();
