import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';

const SUMS = {
  'g.y': "%left '+'\n%left '*'\n%%\ne: e '+' e | e '*' e | '(' e ')' | 'n' ;\n",
  'cases/a': 'n n',
  'cases/a.intended': 'n * n',
};

test('strategies are compared, and one click makes one the project’s', async ({ launch }) => {
  const app = await launch({ example: 'pascal' });
  const pane = await app.show('compare');
  const row = (name: string) =>
    pane.getByRole('row').filter({ has: app.page.getByRole('rowheader', { name, exact: true }) });
  await expect(row('min-distance')).toContainText(' ms', { timeout: 60_000 });
  await expect(pane.getByRole('rowheader')).toHaveCount(14);
  await expect(row('models')).toContainText('in use');
  await expect(row('least-cost')).toContainText('Does not fit. Not LL(1)');
  await app.checkLooks('compare');

  await pane.getByRole('combobox', { name: 'Chart' }).selectOption('Tokens skipped');
  await expect(row('models').getByRole('img', { name: 'Tokens skipped: 0' })).toBeAttached();
  await pane.getByRole('button', { name: 'Use forward-move' }).click();
  await expect(app.statusBar).toContainText('forward-move');
  await expect(row('forward-move')).toContainText('in use');
  await app.menu('edit.undo');
  await expect(row('models')).toContainText('in use');

  await pane.getByRole('tab', { name: 'One case' }).click();
  await pane.getByRole('combobox', { name: 'Case' }).selectOption('missing-if.pas');
  const card = (name: string) => pane.getByRole('region', { name, exact: true });
  await expect(card('forward-move').locator('ins')).toHaveText(/if/);
  await expect(card('panic')).toContainText('unexpected');
  await expect(card('least-cost')).toHaveCount(0);
  await card('forward-move')
    .getByRole('button', { name: /missing "if"/ })
    .click();
  await expect(app.view('why')).toContainText('possible parses');
  await app.resize(1920, 1080);
  await app.checkLooks('compare-case-large');
});

test('options and costs are edited with live replay and undo', async ({ launch, folder }) => {
  const project = folder(SUMS);
  const app = await launch({ project });
  const choose = async (role: 'menuitem' | 'menuitemcheckbox', name: string) => {
    await app.statusBar.getByTitle(/^The recovery strategy/).click();
    await app.page.getByRole(role, { name, exact: true }).click();
  };
  await choose('menuitemcheckbox', 'forward-move');
  await expect(app.statusBar).toContainText('forward-move');
  await choose('menuitem', 'Options and Costs');
  const pane = app.view('strategy');
  const summary = pane.getByRole('status', { name: 'On the bench' });
  await expect(summary).toContainText('Score 50.0');

  const cost = pane.getByRole('spinbutton', { name: 'Cost to insert *' });
  await expect(cost).toHaveAttribute('placeholder', '10');
  await cost.fill('2');
  await cost.press('Enter');
  await expect(summary).toContainText(/Score 100\.0.*1 better/);
  await expect(app.statusBar).toContainText('score 100.0');
  await pane.getByRole('button', { name: 'Undo' }).click();
  await expect(summary).toContainText('Score 50.0');
  await expect(cost).toHaveValue('');
  await app.menu('edit.redo');
  await expect(cost).toHaveValue('2');

  const insertions = pane.getByRole('spinbutton', { name: 'Insertions' });
  await insertions.fill('3');
  await insertions.press('Enter');
  await expect(insertions).toHaveAttribute('aria-invalid', 'true');
  await pane.getByRole('checkbox', { name: 'Panic early' }).check();
  await pane.getByRole('button', { name: 'Remove +' }).click();
  await expect(pane.getByRole('button', { name: 'Reset Synchronising tokens' })).toBeVisible();
  await app.menu('project.save');
  const saved = () => JSON.parse(readFileSync(join(project, 'emend.json'), 'utf8'));
  await expect(() =>
    expect(saved()).toEqual({
      version: 1,
      strategy: 'forward-move',
      strategies: {
        'forward-move': { costs: { insert: { '*': 2 } }, panic: true, syncTokens: ['*', ')'] },
      },
    }),
  ).toPass({ timeout: 20_000 });

  await pane.getByRole('combobox', { name: 'Strategy' }).selectOption('least-cost');
  await expect(pane.getByRole('alert')).toContainText('Not LL(1)');
});

test('every strategy has a form', async ({ launch }) => {
  const app = await launch({ example: 'pascal' });
  const pane = await app.show('strategy');
  const select = pane.getByRole('combobox', { name: 'Strategy' });
  await select.selectOption('goto-panic');
  await expect(pane.getByRole('button', { name: 'Remove statement' })).toBeVisible();
  await expect(pane.getByRole('status')).toContainText('Score');
  await app.checkLooks('strategy');
  await select.selectOption('search');
  await pane.getByText('Costs by terminal').click();
  await pane.getByRole('button', { name: 'Set a Cost' }).click();
  await expect(pane.getByRole('spinbutton', { name: /^Cost to replace/ })).toHaveValue(/\d/);
  await select.selectOption('forward-move');
  await app.resize(1920, 1080);
  await pane.getByRole('spinbutton', { name: 'Cost to insert :=' }).fill('5');
  await app.page.keyboard.press('Enter');
  await expect(pane.getByRole('button', { name: 'Reset Costs' })).toBeVisible();
  await app.checkLooks('strategy-large');
});

test('the weights of search are in groups, and a filter finds one', async ({ launch }) => {
  const app = await launch({ example: 'c' });
  const pane = await app.show('strategy');
  const fields = pane.getByRole('spinbutton');
  const spelling = pane.getByRole('button', { name: /^Spelling/ });
  await expect(spelling).toBeVisible();
  await expect(fields).toHaveCount(1);
  await app.checkLooks('strategy-search');

  const filter = pane.getByRole('textbox', { name: 'Filter options' });
  await filter.fill('letters wrong');
  await expect(fields).toHaveAccessibleName('Wrong letters');
  await fields.fill('5');
  await fields.press('Enter');
  await expect(spelling).toContainText('1 set');
  await app.checkLooks('strategy-search-filter');
  await filter.fill('no such thing');
  await expect(pane).toContainText('No option matches');
  await filter.press('Escape');
  await spelling.click();
  await expect(pane.getByRole('spinbutton', { name: 'Wrong letters' })).toHaveValue('5');
  await app.resize(1920, 1080);
  await app.checkLooks('strategy-search-large');
});

test('a routine is written on an error entry of the table', async ({ launch, folder }) => {
  const app = await launch({ project: folder(SUMS) });
  const pane = await app.show('tables');
  await pane.getByRole('textbox', { name: 'Filter rows' }).fill('3');
  await pane.getByRole('textbox', { name: 'Filter columns' }).fill("'n'");
  await expect(pane.getByRole('columnheader')).toHaveText(['State', "'n'"]);
  await pane.getByRole('rowheader', { name: '3' }).click();
  await pane.getByRole('button', { name: 'Add a Routine' }).click();

  const dialog = app.page.getByRole('dialog');
  await expect(dialog.getByRole('status')).toContainText('needs the tokens to put in');
  await dialog.getByRole('combobox', { name: 'Item' }).fill("e: e . '+' e");
  const tokens = dialog.getByRole('group', { name: 'Tokens to put in' });
  await tokens.getByRole('button', { name: 'Add' }).click();
  await tokens.getByRole('button', { name: 'Add *' }).click();
  await dialog.getByRole('textbox', { name: 'Message' }).fill('missing operator');
  await expect(dialog.getByRole('status')).toContainText('It takes 4 error entries');
  await app.checkLooks('routine');
  await dialog.getByRole('button', { name: 'Add', exact: true }).last().click();
  await expect(pane.getByRole('gridcell')).toHaveText('e1');
  await app.notices.getByRole('button', { name: 'Use phrase' }).click();
  await expect(app.statusBar).toContainText(/score 100\.0/);

  await expect(pane).toContainText('e1 inserts "*" and says "missing operator"');
  await expect(await app.show('strategy')).toContainText('missing operator');
  await app.checkLooks('routine-table');
  await pane.getByRole('button', { name: 'Edit Routine' }).click();
  await dialog.getByRole('tab', { name: 'After sample input' }).click();
  await dialog.getByRole('textbox', { name: 'Sample input' }).fill('n )');
  await expect(dialog.getByRole('status')).toContainText('")" does not fit');
  await expect(dialog.getByRole('button', { name: 'Apply' })).toBeDisabled();
  await dialog.getByRole('button', { name: 'Remove', exact: true }).click();
  await expect(pane.getByRole('gridcell')).toHaveText('');
});
