import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import type { AppDriver } from '../support/app-driver';
import { explodingGrammar, SUMS } from '../support/sums';

async function typeAndKill(app: AppDriver) {
  await app.replace('grammar', '%%', '/* unsaved */\n%%');
  const backups = join(app.profile, 'backups');
  const isBackedUp = () =>
    existsSync(backups) && readdirSync(backups).some((name) => name.endsWith('.json'));
  await expect.poll(isBackedUp).toBe(true);
  await app.kill();
}

test('unsaved text survives a kill', async ({ launch, folder }) => {
  const project = folder(SUMS);
  await typeAndKill(await launch({ project }));
  const app = await launch();
  await expect(app.notices).toContainText('Your unsaved changes were recovered');
  await expect(app.statusBar).toContainText('Unsaved changes');
  expect(await app.text('grammar')).toContain('/* unsaved */');
  expect(readFileSync(join(project, 'sums.y'), 'utf8')).toBe(SUMS['sums.y']);
});

test('so does that of an example that was never saved', async ({ launch }) => {
  await typeAndKill(await launch({ example: 'calc' }));
  expect(await (await launch()).text('grammar')).toContain('/* unsaved */');
});

test('so does that of a project whose folder is gone', async ({ launch, folder }) => {
  const project = folder(SUMS);
  await typeAndKill(await launch({ project }));
  rmSync(project, { recursive: true });
  const app = await launch();
  await expect(app.notices).toContainText('Use Save As');
  expect(await app.text('grammar')).toContain('/* unsaved */');
  expect(await app.text('lexer')).toBe(SUMS['sums.l']);
});

test('a page that crashes comes back with its text', async ({ launch, folder }) => {
  const app = await launch({ project: folder(SUMS) });
  await app.replace('grammar', '%%', '/* unsaved */\n%%');
  await expect(app.statusBar).toContainText('Unsaved changes');
  // Playwright gives up on a page that has crashed, so this reads it through the main process.
  const shown = await app.inMain(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    webContents.forcefullyCrashRenderer();
    await new Promise<void>((resolve) => webContents.once('did-finish-load', () => resolve()));
    return webContents.executeJavaScript(`new Promise((resolve) => setInterval(() => {
      if (document.querySelector('.view-line')) resolve(document.body.innerText);
    }, 50))`);
  });
  expect(shown).toContain('The window stopped and was restarted');
  expect(shown).toMatch(/\/\*\sunsaved\s\*\//);
});

test('an engine that dies is restarted', async ({ launch, folder }) => {
  const app = await launch({ project: folder(SUMS) });
  await expect(app.statusBar).toContainText('6 states');
  await app.inMain(() => {
    const { prototype } = process.getBuiltinModule('node:worker_threads').Worker;
    const { postMessage } = prototype;
    prototype.postMessage = function () {
      prototype.postMessage = postMessage;
      void this.terminate();
    };
  });
  await app.replace('grammar', ';', " | '+';");
  await expect(app.notices).toContainText('The engine stopped unexpectedly and was restarted');
  await expect(app.statusBar).toContainText('7 states');
});

test('an engine that runs out of memory is restarted', async ({ launch, folder }) => {
  const app = await launch({ project: folder(SUMS), env: { EMEND_ENGINE_MEMORY_MB: '32' } });
  await app.setText('grammar', explodingGrammar(13));
  await expect(app.notices).toContainText('The engine reached its memory limit of 32 MB');
  await expect(app.statusBar).toContainText('Not built');
  expect(await app.text('grammar')).toBe(explodingGrammar(13));
  await app.setText('grammar', SUMS['sums.y']);
  await expect(app.statusBar).toContainText('6 states');
});

test('a long table build can be cancelled', async ({ launch, folder }) => {
  const app = await launch({ project: folder(SUMS) });
  await expect(app.statusBar).toContainText('6 states');
  // The page clicks as soon as the button shows, so that no machine ends the build first.
  await app.statusBar.evaluate((bar) => {
    const observer = new MutationObserver(() => {
      const button = bar.querySelector<HTMLElement>('[title="Stop building the tables"]');
      if (button) observer.disconnect();
      button?.click();
    });
    observer.observe(bar, { childList: true, subtree: true });
  });
  await app.setText('grammar', explodingGrammar(20));
  await expect(app.statusBar).toContainText('Not built');
  await app.setText('grammar', SUMS['sums.y'].replace(';', " | '+';"));
  await expect(app.statusBar).toContainText('7 states');
});
