import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import { ASSIGNMENTS } from '../support/assignments';

/** With no spec, its strategy is `search`. */
const projectWith = (files: Record<string, string>) => ({
  'let.y': ASSIGNMENTS.grammar,
  'let.l': ASSIGNMENTS.lexer,
  ...files,
});

test('a catalogue is added, written with suggestions, checked, renamed in and saved', async ({
  launch,
  folder,
}) => {
  const project = folder(projectWith({ 'cases/a.let': 'let = 1;\n' }));
  const app = await launch({ project });
  const { page } = app;
  const suggestions = page.locator('.suggest-widget');
  const take = async (typed: string, label: string) => {
    await page.keyboard.type(typed);
    await expect(suggestions.locator('.focused .label-name')).toHaveText(label);
    await page.keyboard.press('Tab');
  };
  await page.getByRole('navigation').getByRole('button', { name: 'Messages' }).click();
  await expect(app.view('messages').getByRole('textbox').first()).toBeFocused();
  await take('\n[na', '[names]');
  await take('val', 'value');
  await take('a sum\n\n[se', '[sentences]');
  await page.keyboard.type('extra-');
  await expect(suggestions).toContainText('extra {tokens}');
  await page.screenshot({ path: 'test-results/screens/messages-sentences.png' });
  await take('token', 'extra-token');
  await page.keyboard.press('End');
  await take('\n\n[e', '[error]');
  await take('let = 1;\nmes', 'message');
  await take('a name goes before {fo', '{found}');
  await take('\nco', 'code');
  await take('E101\nhel', 'help');
  await page.keyboard.type('no {fuond} here');
  await expect(await app.show('problems')).toContainText('did you mean found?');
  await app.checkLooks('messages-editor');
  await app.select('messages', 'fuond');
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').getByText('Change to found')).toBeVisible();
  await page.keyboard.press('Enter');
  const bench = await app.show('bench');
  await expect(bench).toContainText(/E101\s*a name goes before "="/);
  await expect(bench).toContainText('help: no "=" here');

  await app.select('messages', 'valu');
  await page.keyboard.press('F12');
  await expect(app.view('grammar').getByRole('textbox').first()).toBeFocused();
  await page.keyboard.press('F2');
  await page.getByRole('textbox', { name: /Rename input/ }).fill('sum');
  await page.keyboard.press('Enter');
  await expect(app.notices).toContainText('Renamed in let.y, let.messages.');
  await app.menu('project.save');
  const saved = () => readFileSync(join(project, 'let.messages'), 'utf8');
  await expect(() => expect(saved()).toContain('[names]\nsum: a sum\n')).toPass();
});

test('a message is written from the bench and from Coverage, and one undo takes it back', async ({
  launch,
  folder,
}) => {
  const cases = {
    'cases/a.let': 'let a = 1;\nlet total = (tax + 2;\nlet c = 3;\n',
    'cases/b.let': 'let a = 1;\nlet b = (1 + (2 + a);\nlet c = 3;\nlet d = 4;\n',
    'cases/c.let': 'let = 1;\n',
  };
  const app = await launch({ project: folder(projectWith(cases)) });
  const { page } = app;
  const dialog = page.getByRole('dialog');
  const message = dialog.getByRole('textbox', { name: 'Message' });
  const write = app.view('bench').getByRole('button', { name: 'Write a Message…' });
  await write.click();
  await expect(message).toBeFocused();
  await expect(message).not.toHaveValue('');
  await page.keyboard.type('close this {sum} before {found}');
  await dialog.getByRole('textbox', { name: 'Code' }).fill('E 7');
  await expect(dialog.getByRole('alert')).toContainText('A code is one word');
  await dialog.getByRole('textbox', { name: 'Code' }).fill('E7');
  await expect(dialog.getByRole('group', { name: 'How it reads here' })).toContainText(
    /E7\s*close this \{sum\} before ";"/,
  );
  await expect(dialog.getByRole('group', { name: 'The edit' })).toContainText(
    'example: let total = (tax + 2;',
  );
  await expect(dialog.getByRole('option', { name: /\.let/ })).toHaveCount(2);
  await app.checkLooks('messages-write');
  await dialog.getByRole('textbox', { name: 'Help' }).pressSequentially('add a ")"\n');
  await expect(app.view('bench')).toContainText('help: add a ")"');
  await expect(app.view('messages')).toBeVisible();
  await app.checkLooks('messages-written');

  await write.click();
  await expect(message).toHaveValue('close this {sum} before {found}');
  await expect(dialog).toContainText('An entry applies here already');
  await page.keyboard.press('Escape');
  await app.menu('edit.undo');
  await expect(app.tab('let.messages')).toHaveCount(0);
  await expect(app.view('bench')).not.toContainText('close this');

  const coverage = await app.show('coverage');
  await coverage.getByRole('tab', { name: 'Without a message' }).click();
  await expect(coverage.getByRole('option')).toHaveText([/2 errors$/, /1 error$/]);
  await app.checkLooks('messages-coverage');
  await coverage.getByRole('button', { name: 'Write a Message…' }).click();
  await message.fill('unclosed');
  await page.keyboard.press('Enter');
  await expect(coverage).toContainText('Your messages cover 2 of the 3 errors');
  await expect(coverage.getByRole('option')).toHaveText([/1 error$/]);
});

test('under search, another repair is preferred, found from the intended program, or kept', async ({
  launch,
  folder,
}) => {
  const cases = {
    'cases/a.let': 'let a = b c;\n',
    'cases/a.let.intended': 'let a = b + (c);\n',
    'cases/b.let': 'let x = 1;\nlet y = x c;\n',
  };
  const app = await launch({ project: folder(projectWith(cases)) });
  const { page } = app;
  const [bench, why, dialog] = [app.view('bench'), app.view('why'), page.getByRole('dialog')];
  const undo = async () => {
    await app.notices.getByRole('button', { name: 'Undo' }).last().click();
    await expect(app.tab('let.messages')).toHaveCount(0);
    await expect(why).not.toContainText('Known mistake');
  };
  await bench.getByRole('button', { name: /^warning|^error/ }).click();
  await expect(why).toContainText('syntax/');
  await app.checkLooks('messages-why');

  await why
    .getByRole('button', { name: /^Prefer: / })
    .first()
    .click();
  await expect(dialog.getByRole('radio')).toHaveCount(3);
  await expect(dialog.getByRole('group', { name: 'The edit' })).toContainText('[mistake]');
  await app.checkLooks('messages-prefer');
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(why).toContainText('Known mistake');
  await undo();

  await why.getByRole('button', { name: 'Repair as meant…' }).click();
  await expect(dialog.getByRole('radio').first()).toHaveAccessibleName(/1 better/);
  await page.keyboard.press('Enter');
  await expect(app.statusBar).toContainText('score 100.0');
  await undo();

  await why
    .getByRole('button', { name: /^Always Repair It Like This: / })
    .first()
    .click();
  await expect(dialog.getByRole('textbox', { name: 'Message' })).toHaveValue('');
  await dialog.getByRole('textbox', { name: 'Message' }).fill('a known slip');
  await dialog.getByRole('combobox', { name: 'Applies' }).selectOption({ index: 1 });
  await expect(dialog.getByRole('group', { name: 'The edit' })).toContainText('match: anywhere');
  await app.checkLooks('messages-always');
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(why.getByRole('heading', { name: 'a known slip' })).toBeVisible();
});
