import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import type { AppDriver } from '../support/app-driver';
import { assignmentFiles } from '../support/assignments';

const CASES = {
  'extra.let': 'let a = 1 2; let b = 3;\n',
  'extra.let.intended': 'let a = 1; let b = 3;\n',
  'missing.let': 'let a = 1 let b = 2;\n',
  'missing.let.intended': 'let a = 1; let b = 2;\n',
  'valid.let': 'let a = 1;\n',
};
const INSERTION = '0 X 1 2 3 ';

const list = ({ page }: AppDriver) => page.getByRole('listbox', { name: 'Cases' });
const rows = (app: AppDriver) => list(app).getByRole('option');
const chosen = ({ page }: AppDriver) => page.getByRole('region', { name: 'The chosen case' });
const card = (app: AppDriver, name: string) =>
  chosen(app).getByRole('region', { name, exact: true });
const changes = ({ page }: AppDriver) => page.getByRole('group', { name: 'Changes' });

test('open Pascal, delete a model, see a case change, accept it, save and reopen', async ({
  launch,
  folder,
}) => {
  const app = await launch({ example: 'pascal' });
  await expect(app.statusBar).toContainText(/\d+ cases · score/);
  await app.select('spec', '0 X 1 2 3 ');
  await app.page.keyboard.press('ControlOrMeta+Shift+K');
  await expect(app.statusBar).toContainText(/\d+ changed.*\d+ worse/);

  await rows(app).filter({ hasText: 'missing-comma.pas' }).click();
  await expect(card(app, 'saved').locator('ins')).toHaveText(',');
  await expect(card(app, 'now')).toContainText('worse: exact → ');
  const diff = card(app, 'Accepted against current diagnostics');
  await expect(diff.locator('del').first()).toContainText('missing ","');
  const current = await diff.locator('ins').first().innerText();
  await app.checkLooks('bench');
  await chosen(app).getByRole('button', { name: 'Accept' }).click();
  await expect(chosen(app).getByRole('group', { name: 'Case' })).toContainText('same');
  await expect(diff).toBeHidden();

  const saved = join(folder(), 'mine');
  await app.answerFileDialog(saved);
  await app.page.keyboard.press('ControlOrMeta+S');
  await expect(changes(app)).toContainText('0 worse');
  const totals = await app.statusBar.getByTitle('Show the test bench').innerText();
  await app.close();
  const stored = readFileSync(join(saved, 'cases/missing-comma.pas.expected.json'), 'utf8');
  expect(current).toContain(JSON.parse(stored).diagnostics[0].message);

  const again = await launch({ project: saved });
  await expect(again.statusBar).toContainText(totals);
  await again.page.getByRole('textbox', { name: 'Filter cases' }).fill('missing-comma');
  await expect(rows(again)).toHaveText([/missing-comma.pas\s*same/]);
});

test('edits are compared with the saved version or a pinned one', async ({ launch, folder }) => {
  const cases = {
    'extra.let': CASES['extra.let'],
    'extra.let.intended': CASES['extra.let.intended'],
    'missing.let': CASES['missing.let'],
    'valid.let': CASES['valid.let'],
    'valid.let.intended': CASES['valid.let'],
  };
  const app = await launch({ project: folder(assignmentFiles(cases)) });
  await expect(app.statusBar).toContainText('3 cases · 3 new · score 75.0');
  await app.replace('spec', INSERTION, `-- ${INSERTION}`);
  await expect(changes(app)).toContainText(/1 better\s*0 worse\s*1 different\s*since saved/);
  await expect(chosen(app).getByRole('heading', { level: 2 })).toHaveText('extra.let');

  await app.command('Pin This Version');
  await expect(changes(app)).toContainText(/0 better\s*0 worse\s*0 different\s*since pinned/);
  await app.focusEditor('spec');
  await app.page.keyboard.press('ControlOrMeta+Z');
  await changes(app).getByRole('button', { name: '1 worse' }).click();
  await expect(rows(app)).toHaveText([/extra.let/]);
  await expect(card(app, 'pinned')).toContainText('exact');
  await expect(card(app, 'now')).toContainText('clean');
  await expect(app.view('bench').getByRole('img', { name: /^The score/ })).toHaveAccessibleName(
    /: 75.0, 100.0, 75.0$/,
  );
  await rows(app).click();
  await app.command('Go Back to the Best Score');
  await app.page.getByRole('button', { name: 'Go Back' }).click();
  await expect(card(app, 'now')).toContainText('exact');

  await app.replace('spec', 'Forced_Insertion', 'Forced_');
  await expect(app.view('bench')).toContainText('Out of date');
  await expect(card(app, 'now')).toContainText('exact');
});

test('cases are stepped through, judged, renamed and deleted with the keyboard', async ({
  launch,
  folder,
}) => {
  const project = folder(assignmentFiles(CASES));
  const app = await launch({ project });
  const { keyboard } = app.page;
  const name = chosen(app).getByRole('heading', { level: 2 });
  await expect(rows(app)).toHaveCount(3);
  await app.show('bench');
  await keyboard.press('ArrowDown');
  await expect(name).toHaveText('missing.let');
  await keyboard.press('1');
  await expect(rows(app).getByRole('img', { name: 'judged excellent' })).toBeVisible();
  await keyboard.press('a');
  await expect(app.statusBar).toContainText('2 new');

  await app.replace('spec', INSERTION, `-- ${INSERTION}`);
  await expect(chosen(app)).toContainText('“excellent” has lapsed');
  await keyboard.press('ControlOrMeta+Z');
  await expect(rows(app).getByRole('img', { name: 'judged excellent' })).toBeVisible();
  await keyboard.press('F4');
  await expect(name).toHaveText('valid.let');

  await list(app).press('F2');
  const field = app.page.getByRole('textbox', { name: 'Name' });
  await field.fill('Extra.let');
  await keyboard.press('Enter');
  await expect(app.page.getByRole('dialog')).toContainText('is taken');
  await field.fill('fine.let');
  await keyboard.press('Enter');
  await expect(name).toHaveText('fine.let');
  await list(app).press('Delete');
  await expect(rows(app)).toHaveCount(2);
  await app.notices.getByRole('button', { name: 'Undo' }).click();

  await app.page.getByRole('button', { name: 'Sort by…' }).click();
  await app.page.getByRole('menuitemcheckbox', { name: 'Poorest grade' }).click();
  await expect(rows(app)).toHaveText([/extra/, /missing/, /fine/]);
  await app.page.getByRole('button', { name: 'Show only…' }).click();
  await app.checkLooks('bench-filters');
  await app.page.getByRole('menuitemcheckbox', { name: 'new' }).click();
  await expect(rows(app)).toHaveText([/extra/, /fine/]);
  await app.page.getByRole('button', { name: 'Accept Listed' }).click();
  await expect(app.view('bench')).toContainText('No such case');

  await keyboard.press('ControlOrMeta+S');
  await expect.poll(() => existsSync(join(project, 'cases/fine.let.expected.json'))).toBe(true);
  expect(existsSync(join(project, 'cases/valid.let'))).toBe(false);
  expect(readFileSync(join(project, 'cases/missing.let.expected.json'), 'utf8')).toContain(
    '"excellent"',
  );
});

test('cases come by typing, pasting, dropping, importing and generating', async ({
  launch,
  folder,
}) => {
  const app = await launch({ project: folder(assignmentFiles()) });
  const { page } = app;
  await expect(app.view('bench')).toContainText('No cases yet');
  await app.checkLooks('bench-empty');
  await page.getByRole('button', { name: 'New Case' }).click();
  await expect(card(app, 'Program').getByRole('textbox')).toBeFocused();
  await page.keyboard.type('let a = 1 let b = 2;');
  await expect(card(app, 'Program').locator('.mark-inserted')).toHaveText([';']);
  await page.getByRole('button', { name: 'Start from the repair' }).click();
  await expect(app.statusBar).toContainText('1 case · 1 new · score 100.0');
  await app.checkLooks('bench-edit');
  await page.getByRole('button', { name: /^Edit the program/ }).click();

  await list(app).focus();
  await list(app).evaluate((element) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'let let c = 3;');
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(chosen(app)).toContainText('pasted.txt');

  const dataTransfer = await page.evaluateHandle(() => {
    const files = new DataTransfer();
    files.items.add(new File(['let d 4;'], 'd.broken.let'));
    files.items.add(new File(['let d = 4;'], 'd.fixed.let'));
    files.items.add(new File([new Uint8Array([0, 1, 2, 0, 0, 200])], 'a.out'));
    return files;
  });
  await list(app).dispatchEvent('drop', { dataTransfer });
  await expect(rows(app).filter({ hasText: 'd.let' })).toContainText('exact');
  await expect(app.notices).toContainText('a.out: it is a binary file');

  const corpus = folder({
    'class/1.broken.let': 'let e = (5;',
    'class/1.fixed.let': 'let e = (5);',
    'class/2.let': 'let f = ;',
    'class/3.let': 'let let c = 3;',
    'class/marks.csv': '1,2',
  });
  await app.answerFileDialog(join(corpus, 'class'));
  await app.command('Import a Folder of Cases');
  await expect(app.notices).toContainText(
    'Added 2 cases. pasted.txt is on the bench already. Left out marks.csv.',
  );
  await expect(rows(app).filter({ hasText: 'class/1.let' })).toContainText('exact');

  await app.command('Generate Cases');
  await page
    .getByRole('combobox', { name: 'Slip in' })
    .selectOption('Sentences that the grammar generates');
  await page.getByRole('spinbutton', { name: 'Cases' }).fill('600');
  await app.checkLooks('bench-generate');
  await page.getByRole('button', { name: 'Generate' }).click();
  await expect(app.statusBar).toContainText('605 cases');
  await list(app).press('End');
  await expect(rows(app).last()).toContainText(/slip-1-600.*(exact|clean|poor)/);
});

test('cases can be read while the spec is broken, and a broken expectation is left alone', async ({
  launch,
  folder,
}) => {
  const files = assignmentFiles({ ...CASES, 'valid.let.expected.json': '<<<<<<< HEAD' });
  const project = folder({ ...files, 'let.recor': `?${files['let.recor']}` });
  const app = await launch({ project });
  await expect(app.view('bench')).toContainText('let.recor, line 1');
  await rows(app).filter({ hasText: 'valid.let' }).click();
  await expect(chosen(app)).toContainText('let a = 1;');

  await app.setText('spec', files['let.recor']);
  await expect(changes(app)).toContainText('No parser to compare with');
  await expect(chosen(app).getByRole('alert')).toContainText(
    'valid.let.expected.json: it is not JSON',
  );
  await app.page.getByRole('button', { name: 'Accept All' }).click();
  await expect(app.statusBar).toContainText('3 cases · 1 unreadable');
  await app.page.keyboard.press('ControlOrMeta+S');
  await expect(changes(app)).toContainText('0 worse');
  expect(readFileSync(join(project, 'cases/valid.let.expected.json'), 'utf8')).toBe('<<<<<<< HEAD');
  await app.command('Move Panel Right');
  await list(app).press('Home');
  await list(app).press('w');
  await app.checkLooks('bench-at-the-right');

  await app.command('Delete All Listed Cases');
  await app.page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(app.view('bench')).toContainText('No cases yet');
});
