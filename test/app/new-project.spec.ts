import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import type { AppDriver } from '../support/app-driver';
import { SETTINGS, SETTINGS_FILES } from '../support/settings';

async function startRenaming(app: AppDriver, names: Record<string, string>) {
  await app.page.getByRole('button', { name: 'Rename Files' }).click();
  const dialog = app.page.getByRole('dialog');
  for (const [name, value] of Object.entries(names)) {
    await dialog.getByRole('textbox', { name }).fill(value);
  }
  return dialog;
}

test('a new project is not compared with the starter, and is named', async ({ launch, folder }) => {
  const first = await launch();
  await first.page.getByRole('button', { name: 'New Project' }).click();
  await first.setText('grammar', SETTINGS.grammar);
  await first.setText('lexer', SETTINGS.lexer);
  const playground = await first.show('playground');
  await first.setText(playground, 'set a = 12px\n');
  await expect(playground).toContainText('a number takes no unit');
  await first.checkLooks('lexer-message');
  await playground.getByRole('button', { name: 'Save as Case' }).click();
  const bench = await first.show('bench');
  await expect(bench).toContainText('Nothing saved to compare with');
  await expect(first.statusBar).not.toContainText(/better|worse|different/);
  await first.checkLooks('new-project-bench');

  const dialog = await startRenaming(first, { Grammar: 'settings.y' });
  await expect(dialog.getByRole('textbox', { name: 'Lexer' })).toHaveValue('settings.l');
  await first.page.keyboard.press('Enter');
  await expect(first.page).toHaveTitle('● settings – Emend');
  await expect(first.tab('settings.l')).toBeVisible();
  await first.kill();

  const app = await launch();
  await expect(app.page).toHaveTitle('● settings – Emend');
  const target = join(folder(), 'mine');
  await app.answerFileDialog(target);
  await app.menu('project.save');
  await expect(app.statusBar).toContainText('Saved');
  expect(readdirSync(target)).toEqual(['cases', 'emend.json', 'settings.l', 'settings.y']);
  expect(readFileSync(join(target, 'settings.y'), 'utf8')).toBe(SETTINGS.grammar);
  await expect(await app.show('bench')).toContainText(/0 different\s*since saved/);
});

test('renaming on disk keeps the manifest right, and every edit', async ({ launch, folder }) => {
  const manifest = '{ "strategy": "stop" }';
  const project = folder({ ...SETTINGS_FILES, 'emend.json': manifest, 'taken.l': '' });
  const read = (name: string) => readFileSync(join(project, name), 'utf8');
  const app = await launch({ project });
  await app.replace('grammar', '%%', '/* mine */\n%%');
  await app.replace('manifest', 'stop', 'panic');

  const dialog = await startRenaming(app, { Grammar: 'conf.y', Lexer: 'taken.l' });
  await dialog.getByRole('button', { name: 'Rename' }).click();
  await expect(dialog.getByRole('alert')).toContainText('"taken.l" already exists');
  await app.checkLooks('rename-refused');
  await dialog.getByRole('textbox', { name: 'Lexer' }).fill('scan.l');
  await app.checkLooks('rename');
  await dialog.getByRole('button', { name: 'Rename' }).click();
  await expect(app.tab('conf.y')).toBeVisible();
  expect(readdirSync(project)).toEqual(['conf.y', 'emend.json', 'scan.l', 'taken.l']);
  expect(read('conf.y')).toBe(SETTINGS.grammar);
  expect(JSON.parse(read('emend.json'))).toEqual({ strategy: 'stop', files: { lexer: 'scan.l' } });
  await expect(app.statusBar).toContainText('Unsaved changes');

  await app.menu('project.save');
  await expect(app.statusBar).toContainText('Saved');
  expect(read('conf.y')).toContain('/* mine */');
  expect(JSON.parse(read('emend.json'))).toEqual({ strategy: 'panic', files: { lexer: 'scan.l' } });
  await app.focusEditor('grammar');
  await app.menu('edit.undo');
  expect(await app.text('grammar')).toBe(SETTINGS.grammar);
  await expect(await app.show('problems')).toContainText('scan.l:4:1');
});
