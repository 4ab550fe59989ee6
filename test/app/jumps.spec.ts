import { DANGLING_ELSE } from '../engine/explain/grammars';
import { expect, test } from '../support/app';

const danglingElse = { 'g.y': DANGLING_ELSE.grammar, 'g.l': DANGLING_ELSE.lexer };
const [BACK, FORWARD] = ['Left', 'Right'].map(
  (arrow) => `${process.platform === 'darwin' ? 'Meta+' : ''}Alt+Arrow${arrow}`,
);

test('jumps in and between files are taken back, though the text has moved', async ({ launch }) => {
  const app = await launch({ example: 'calc' });
  const { keyboard } = app.page;
  const expectAt = async (view: string, line: number) => {
    await expect(app.view(view).locator('.monaco-editor.focused')).toBeVisible();
    await expect(app.statusBar).toContainText(`Ln ${line},`);
  };
  await app.select('grammar', 'K_PRINT expr');
  await keyboard.press('ArrowLeft');
  await expectAt('grammar', 20);
  await keyboard.press('F12');
  await expect(app.statusBar).not.toContainText('Ln 20,');
  await keyboard.press('F12');
  await expect(app.view('lexer')).toBeVisible();

  await keyboard.press(BACK);
  await expect(app.view('grammar').locator('.monaco-editor.focused')).toBeVisible();
  await keyboard.press('ControlOrMeta+Home');
  await keyboard.press('Enter');
  await keyboard.press(BACK);
  await expectAt('grammar', 21);
  await keyboard.press(FORWARD);
  await expectAt('grammar', 2);
  await keyboard.press(FORWARD);
  await expect(app.view('lexer')).toBeVisible();
  await expect(app.page.getByRole('button', { name: /^Forward/ })).toBeDisabled();

  await keyboard.press('ControlOrMeta+Home');
  await keyboard.press('Control+G');
  await keyboard.type('12');
  await keyboard.press('Enter');
  await expectAt('lexer', 12);
  await app.page.getByRole('button', { name: /^Back/ }).click();
  await expectAt('lexer', 1);
});

test('links from panes are taken back', async ({ launch, folder }) => {
  const app = await launch({ project: folder(danglingElse) });
  await app.focusEditor('grammar');
  const conflicts = await app.show('conflicts');
  await conflicts.getByRole('button', { name: /^state \d+$/ }).click();
  await app
    .view('states')
    .getByRole('button', { name: /^Reduce by/ })
    .first()
    .click();
  await expect(app.statusBar).toContainText('Ln 3,');
  await app.page.keyboard.press(BACK);
  await expect(app.statusBar).toContainText('Ln 1,');
  await app.page.keyboard.press(BACK);
  await expect(conflicts.getByRole('listbox')).toBeFocused();
  await app.menu('history.forward');
  await expect(app.view('states').getByRole('region', { name: 'Kernel' })).toContainText('• ELSE');
});

test('a pane takes the keyboard the first time that it is shown', async ({ launch, folder }) => {
  const app = await launch({ project: folder(danglingElse) });
  for (const [title, role] of [
    ['Conflicts', 'listbox'],
    ['States', 'listbox'],
    ['Tables', 'grid'],
  ] as const) {
    await app.focusEditor('grammar');
    await app.command(`Show ${title}`);
    await expect(app.view(title.toLowerCase()).getByRole(role)).toBeFocused();
  }
});

test('a pane that fills late leaves the keyboard where the writer took it', async ({
  launch,
  folder,
}) => {
  const app = await launch({ project: folder({ 'g.y': '%%\ns: missing ;\n' }) });
  const pane = await app.show('tables');
  await expect(pane).toBeFocused();
  await app.replace('grammar', 'missing', "'n'");
  await expect(pane.getByRole('grid')).toBeVisible();
  await expect(app.view('grammar').locator('.monaco-editor.focused')).toBeVisible();
});

test('a text is found in all files and cases, and followed', async ({ launch, folder }) => {
  const project = folder({ ...danglingElse, 'cases/one.txt': 'if a then b\nelse elsewhere\n' });
  const app = await launch({ project });
  const { keyboard } = app.page;
  await app.select('grammar', 'ELSE');
  await keyboard.press('ControlOrMeta+Shift+F');
  const pane = app.view('search');
  const field = pane.getByRole('textbox');
  const tally = pane.getByRole('group', { name: 'Search' }).getByRole('status');
  await expect(field).toBeFocused();
  await expect(field).toHaveValue('ELSE');
  await expect(tally).toHaveText('7 matches in 3 files');
  await app.checkLooks('search');
  await pane.getByRole('button', { name: 'Match whole words' }).click();
  await expect(tally).toHaveText('6 matches in 3 files');

  await field.press('Enter');
  await expect(pane.getByRole('listbox')).toBeFocused();
  for (const key of ['ArrowLeft', 'ArrowDown', 'ArrowDown', 'Enter']) await keyboard.press(key);
  await expect(app.view('lexer').locator('.monaco-editor.focused')).toBeVisible();
  await keyboard.press(BACK);
  await expect(app.view('grammar')).toBeVisible();

  await pane.getByRole('option').last().click();
  await expect(app.view('bench').locator('.monaco-editor.focused')).toBeVisible();
  await keyboard.type('other');
  await keyboard.press(BACK);
  await expect(tally).toHaveText('5 matches in 2 files');

  await pane.getByRole('button', { name: 'Use a regular expression' }).click();
  await field.fill('(THEN|other');
  await expect(pane).toContainText('Unterminated group');
  await field.fill('^oth.r');
  await expect(pane.getByRole('option').last()).toHaveText('2other elsewhere');
});
