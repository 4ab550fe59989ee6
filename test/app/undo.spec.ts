import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import type { AppDriver } from '../support/app-driver';
import { assignmentFiles } from '../support/assignments';
import { SUMS } from '../support/sums';

const rows = ({ page }: AppDriver) =>
  page.getByRole('listbox', { name: 'Cases' }).getByRole('option');
const undoInNotice = (app: AppDriver) => app.notices.getByRole('button', { name: 'Undo' }).click();

test('going back to the best score shows what it restores, and is one undo', async ({
  launch,
  folder,
}) => {
  const files = assignmentFiles({
    'a.let': 'let a = 1 ) ; let b = 2;\n',
    'a.let.intended': 'let a = 1; let b = 2;\n',
  });
  const app = await launch({ project: folder(files) });
  const bench = await app.show('bench');
  const chart = bench.getByRole('img', { name: /^The score/ });
  await expect(app.statusBar).toContainText('score 100.0');
  await app.replace('grammar', 'operand: ID', "operand: '(' ')' | ID");
  await app.menu('project.save');
  await expect(app.statusBar).toContainText('Saved');
  await expect(app.statusBar).toContainText('19 states');
  await expect(app.statusBar).toHaveAttribute('aria-busy', 'false');
  await app.replace('spec', '0 2 3 4 ', '-- 0 2 3 4 ');
  await expect(chart).toHaveAccessibleName(/: 100.0, \d\d?\.\d$/);
  await app.replace('lexer', '[0-9]+', '[0-9][0-9]*');

  await app.command('Go Back to the Best Score');
  const preview = app.page.getByRole('dialog', { name: 'Go back to the score of 100.0?' });
  await expect(preview.getByRole('heading', { level: 3 })).toHaveText(['let.l', 'let.recor']);
  await expect(preview.locator('del').first()).toContainText('[0-9][0-9]*');
  await app.checkLooks('best-score');
  await preview.getByRole('button', { name: 'Go Back' }).click();
  await expect(app.statusBar).toContainText('score 100.0');
  await expect(app.statusBar).toContainText('Saved');
  await app.page.keyboard.press('ControlOrMeta+Z');
  expect(await app.text('spec')).toContain('-- 0 2 3 4 ');
  expect(await app.text('lexer')).toContain('[0-9][0-9]*');
  expect(await app.text('grammar')).toContain("'(' ')'");
});

test('a rename is undone and redone in all its files', async ({ launch }) => {
  const app = await launch({ example: 'calc' });
  const { keyboard } = app.page;
  const filesWithNewName = async () => {
    const files = [];
    for (const file of ['spec', 'lexer', 'grammar']) {
      if ((await app.text(file)).includes('NUMERAL')) files.push(file);
    }
    return files;
  };
  await app.select('grammar', 'NUMBER "');
  await keyboard.press('ArrowLeft');
  await keyboard.press('F2');
  const field = app.page.getByRole('textbox', { name: /^Rename input/ });
  await expect(field).toBeFocused();
  await field.fill('NUMERAL');
  await field.press('Enter');
  await expect(app.notices).toContainText('Renamed in');
  await keyboard.press('ControlOrMeta+Z');
  expect(await filesWithNewName()).toEqual([]);
  await keyboard.press('ControlOrMeta+Shift+Z');
  expect(await filesWithNewName()).toEqual(['spec', 'lexer', 'grammar']);

  await app.replace('lexer', '%%', '/* later */\n%%');
  await app.focusEditor('grammar');
  await keyboard.press('ControlOrMeta+Z');
  await expect(app.notices).toContainText('That step also changed calc.l');
  expect(await filesWithNewName()).toEqual(['lexer']);
  expect(await app.text('lexer')).toContain('/* later */');
});

test('a deleted case comes back beside a new one that took its name', async ({
  launch,
  folder,
}) => {
  const project = folder({ ...SUMS, 'cases/case.txt': '1 +' });
  const app = await launch({ project });
  await rows(app).click();
  await app.page.keyboard.press('Delete');
  await app.page.keyboard.press('ControlOrMeta+Alt+N');
  await app.setText(app.page.getByRole('region', { name: 'Program' }), '+ 2');
  await undoInNotice(app);
  await expect(app.notices).toContainText('the case is back as case-2.txt');
  await app.menu('project.save');
  await expect(app.statusBar).toContainText('Saved');
  const read = (name: string) => readFileSync(join(project, 'cases', name), 'utf8');
  expect([read('case.txt'), read('case-2.txt')]).toEqual(['+ 2', '1 +']);
});

test('a name that some system cannot store is refused as it is typed', async ({
  launch,
  folder,
}) => {
  const app = await launch({ project: folder({ ...SUMS, 'cases/a.txt': '1 +' }) });
  await rows(app).click();
  await app.page.keyboard.press('F2');
  const dialog = app.page.getByRole('dialog', { name: 'Rename the case' });
  for (const [name, reason] of [
    ['a'.repeat(254), 'at most 241 bytes'],
    ['CON', 'for a device'],
    ['a:b', 'allows no ":"'],
  ]) {
    await dialog.getByRole('textbox').fill(name);
    await expect(dialog.getByRole('alert')).toContainText(reason);
    await expect(dialog.getByRole('button', { name: 'Rename' })).toBeDisabled();
    await app.page.keyboard.press('Enter');
  }
  await app.checkLooks('case-name');
  await expect(app.statusBar).toContainText('Saved');

  await dialog.getByRole('textbox').fill('a'.repeat(241));
  await app.page.keyboard.press('Enter');
  await expect(rows(app)).toContainText('aaaa');
  await rows(app).click();
  await app.page.keyboard.press('a');
  await expect(rows(app)).toContainText('same');
  await app.menu('project.save');
  await expect(app.statusBar).toContainText('Saved');
});

test('looking at another kind of table changes nothing', async ({ launch, folder }) => {
  const project = folder({ 'g.y': SUMS['sums.y'] });
  const app = await launch({ project });
  const pane = await app.show('tables');
  const kind = pane.getByRole('combobox', { name: 'Table kind' });
  await kind.selectOption({ label: 'LL(1)' });
  await expect(pane.getByRole('grid', { name: 'LL(1) table' })).toBeVisible();
  await expect(app.statusBar).toContainText('LALR(1)');
  await kind.selectOption({ label: 'LALR(1)' });
  await expect(pane.getByText('GOTO')).toBeVisible();
  await expect(app.statusBar).toContainText('Saved');

  await kind.selectOption({ label: 'SLR(1)' });
  await pane.getByRole('button', { name: 'Use for the Project' }).click();
  await expect(app.statusBar).toContainText(/SLR\(1\).*Unsaved changes/);
  await app.focusEditor('manifest');
  await app.menu('file.revert');
  await expect(app.statusBar).toContainText(/LALR\(1\).*Saved/);
  expect(readdirSync(project)).toEqual(['g.y']);
});
