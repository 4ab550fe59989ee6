import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, screen } from 'electron';
import { loadPage } from './page';
import { settings, updateSettings } from './settings';

export function createWindow(): BrowserWindow {
  nativeTheme.themeSource = settings.theme;
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Emend',
    width: Math.min(settings.window.width, room.width),
    height: Math.min(settings.window.height, room.height),
    minWidth: 900,
    minHeight: 560,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1d23' : '#ffffff',
    webPreferences: {
      preload: join(app.getAppPath(), 'out/preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (settings.window.isMaximized) window.maximize();
  window.on('close', () => {
    const { width, height } = window.getNormalBounds();
    updateSettings({ window: { width, height, isMaximized: window.isMaximized() } });
  });

  const { webContents } = window;
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.session.setPermissionRequestHandler((_contents, permission, decide) =>
    decide(permission.startsWith('clipboard')),
  );

  const developmentServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;
  if (developmentServer) void window.loadURL(developmentServer);
  else void loadPage(webContents);
  return window;
}
