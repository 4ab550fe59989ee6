import { expect, test } from '../support/app';
import type { AppDriver } from '../support/app-driver';
import { assignmentFiles } from '../support/assignments';

const CASES = {
  'missing.let': 'let a = 1 let b = 2;\n',
  'missing.let.intended': 'let a = 1;\nlet b = (2);\n',
  'class/one.let': 'let pupil = 1 let b = 2;\n',
  'class/one.let.intended': 'let pupil = 1; let b = 2;\n',
};

const rows = ({ page }: AppDriver) =>
  page.getByRole('listbox', { name: 'Cases' }).getByRole('option');
const chosen = ({ page }: AppDriver) => page.getByRole('region', { name: 'The chosen case' });
const scores = ({ page }: AppDriver) =>
  page.getByRole('group', { name: 'Score by folder' }).getByRole('button');

test('an intended program that the grammar no longer takes is a problem', async ({
  launch,
  folder,
}) => {
  const app = await launch({ project: folder(assignmentFiles(CASES)) });
  await expect(app.statusBar).toContainText('score 75.0');
  await app.replace('grammar', " | '(' value ')'", " | '(' '(' value ')'");
  await expect(app.statusBar.getByLabel('1 error, 0 warnings')).toBeVisible();
  await expect(app.view('bench')).toContainText('1 intended program does not parse');
  const marked = rows(app).filter({
    has: app.page.getByLabel('its intended program does not parse'),
  });
  await expect(marked).toHaveText([/missing.let/]);
  await marked.click();
  await expect(chosen(app)).toContainText(/Line 2 of the intended program: .*"2"/);
  await app.checkLooks('bench-intended');

  await app.view('bench').getByRole('button', { name: 'Show Problems' }).click();
  const problem = app.view('problems').getByRole('option').filter({ hasText: 'invalid-intended' });
  await expect(problem).toHaveText([/does not parse: .*"2".*missing.let.intended:2:10/]);
  await app.checkLooks('problems-intended');
  await problem.click();
  await expect(chosen(app).locator('.squiggly-error')).toBeVisible();
  await app.checkLooks('bench-intended-editor');
  // The offending token is selected, so typing replaces it.
  await app.page.keyboard.type('(2');
  await expect(app.statusBar.getByLabel('0 errors, 0 warnings')).toBeVisible();
  await expect(marked).toHaveCount(0);
  await expect(chosen(app)).not.toContainText('Line 2');
});

test('each folder has its score, and slips come from the folders that are ticked', async ({
  launch,
  folder,
}) => {
  const project = folder({
    ...assignmentFiles(CASES),
    'emend.json': '{"valid": ["examples", "library"]}',
    'examples/a.let': 'let sample = 1 + (2 + 3);\nlet sample = sample + 4;\n',
    'library/b.let': 'let shelf = 1 + (2 + 3);\n',
  });
  const app = await launch({ project });
  const { page } = app;
  const dialog = page.getByRole('dialog', { name: 'Generate cases' });
  const expectSlips = async (pattern: RegExp) => {
    for (const row of await rows(app).all()) {
      await row.click();
      await expect(chosen(app).getByRole('heading', { level: 2 })).toHaveText(
        /slips\/\S+/.exec(await row.innerText())![0],
      );
      await expect(chosen(app)).toContainText(pattern);
    }
  };
  await expect(scores(app)).toHaveText([/cases\s*50.0/, /cases\/class\s*100.0/]);

  await app.command('Generate Cases');
  await dialog.getByRole('combobox').selectOption('The project’s valid programs');
  await dialog.getByRole('checkbox', { name: 'library' }).uncheck();
  await dialog.getByRole('checkbox', { name: 'examples' }).uncheck();
  await expect(dialog.getByRole('button', { name: 'Generate' })).toBeDisabled();
  await dialog.getByRole('checkbox', { name: 'examples' }).check();
  await dialog.getByRole('spinbutton', { name: 'Cases' }).fill('4');
  await dialog.getByRole('button', { name: 'Generate' }).click();
  await expect(scores(app)).toHaveText([/cases\s*50.0/, /class\s*100.0/, /cases\/slips.*4 cases/]);
  await scores(app).last().click();
  await expect(rows(app)).toHaveCount(4);
  await expectSlips(/sample/);

  await app.select('spec', '0 X 1 2 3 ');
  await page.keyboard.press('ControlOrMeta+Shift+K');
  await expect(scores(app).nth(1)).toContainText('−');
  await app.checkLooks('bench-folders');

  await app.command('Generate Cases');
  await expect(dialog.getByRole('checkbox', { name: 'cases/class' })).toBeChecked();
  await expect(dialog.getByRole('checkbox', { name: 'cases/slips' })).not.toBeChecked();
  await app.checkLooks('bench-generate-folders');
});
