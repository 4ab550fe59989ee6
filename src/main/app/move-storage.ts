import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, WebContentsView, type WebContents } from 'electron';
import { updateSettings } from './settings';

/**
 * Storage belongs to an origin, and earlier releases loaded the page from a file. This copies the
 * layout and the Playground's programs from there to the origin of `page`.
 */
export async function moveStorage(page: WebContents): Promise<void> {
  try {
    const entries = JSON.stringify(await readFileStorage());
    await page.executeJavaScript(
      `for (const [key, value] of ${entries}) localStorage[key] ??= value;`,
    );
    page.session.flushStorageData();
    updateSettings({ hasMovedStorage: true });
  } catch {
    // The old storage is untouched, and the next start tries again.
  }
}

async function readFileStorage(): Promise<unknown> {
  const emptyFile = join(app.getPath('userData'), 'empty.html');
  writeFileSync(emptyFile, '');
  // Under a packaged app's fuses, a file has its storage only so. This one holds no code.
  const view = new WebContentsView({ webPreferences: { webSecurity: false } });
  try {
    await view.webContents.loadFile(emptyFile);
    return await view.webContents.executeJavaScript('Object.entries(localStorage)');
  } finally {
    view.webContents.close();
    rmSync(emptyFile, { force: true });
  }
}
