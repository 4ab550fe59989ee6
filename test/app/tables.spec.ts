import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';

const SUMS = "%%\ne: e '+' e | '(' e ')' | 'n' ;\n";

test('cells are read, filtered, followed and exported', async ({ launch, folder }) => {
  const app = await launch({ project: folder({ 'g.y': SUMS }) });
  const pane = await app.show('tables');
  const details = pane.getByRole('region', { name: 'The selected cell' });
  await expect(pane.getByRole('columnheader')).toHaveText([
    'State',
    "'+'",
    "'('",
    "')'",
    "'n'",
    '$end',
    'e',
  ]);
  await pane.getByRole('grid').focus();
  for (const key of ['ArrowRight', 'ArrowRight']) await app.page.keyboard.press(key);
  await expect(details).toContainText(/State 0 on '\('\s*Shift to state 1/);

  const output = folder();
  for (const [choice, name, content] of [
    ['Table as CSV', 'table.csv', '"8","s6/r1",,"r1",,"r1",\r\n\r\n"Rule","Text"\r\n'],
    ['Table as SVG', 'table.svg', '>s6/r1</text>'],
    ['Automaton as DOT', 'automaton.dot', `8 -> 6 [label = "'+'"]`],
    ['Automaton as SVG', 'automaton.svg', '>State 8</text>'],
  ]) {
    await app.answerFileDialog(join(output, name));
    await pane.getByRole('button', { name: 'Export' }).click();
    await app.page.getByRole('menuitem', { name: choice }).click();
    await expect(app.page.getByText(name)).toBeVisible();
    expect(readFileSync(join(output, name), 'utf8')).toContain(content);
    await app.page.getByRole('button', { name: 'Dismiss' }).click();
  }

  await pane.getByRole('gridcell', { name: 's6/r1' }).click();
  await expect(details).toContainText("Reduce by e: e '+' e");
  await app.checkLooks('tables');
  await pane.getByRole('button', { name: 'Only rows and columns with conflicts' }).click();
  await expect(pane.getByRole('gridcell')).toHaveText(['s6/r1']);
  await pane.getByRole('gridcell').click();
  await details.getByRole('button', { name: 'The parser shifts' }).click();
  await expect(app.view('conflicts')).toContainText('The grammar is ambiguous');
});

test('the kind is switched, and the sets are shown', async ({ launch }) => {
  const app = await launch({ example: 'calc' });
  const pane = await app.show('tables');
  await pane.getByRole('combobox', { name: 'Table kind' }).selectOption({ label: 'LL(1)' });
  await expect(pane.getByRole('grid', { name: 'LL(1) table' })).toContainText('K_PRINT expr');
  await app.checkLooks('tables-ll1');

  await pane.getByRole('tab', { name: 'FIRST and FOLLOW' }).click();
  await pane.getByRole('textbox', { name: 'Filter rows' }).fill('stat');
  await expect(pane.getByRole('gridcell')).toHaveText(['no', 'K_LET K_PRINT', "';'"]);
});

test('a large table draws only what is in sight, under headers that stay', async ({ launch }) => {
  const app = await launch({ example: 'pascal' });
  const pane = await app.show('tables');
  const grid = pane.getByRole('grid');
  await grid.focus();
  for (const key of ['Home', 'End', 'ControlOrMeta+End']) await app.page.keyboard.press(key);
  const last = String(Number(await grid.getAttribute('aria-rowcount')) - 2);
  await expect(grid.getByRole('rowheader', { name: last })).toBeInViewport();
  await expect(grid.getByRole('columnheader').last()).toBeInViewport();
  await expect(grid.getByText('GOTO')).toBeInViewport();
  expect(await grid.getByRole('row').count()).toBeLessThan(40);
});
