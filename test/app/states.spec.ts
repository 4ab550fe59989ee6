import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';

test('a state is found, read, left and come back to', async ({ launch }) => {
  const app = await launch({ example: 'calc' });
  const pane = await app.show('states');
  const region = (name: string) => pane.getByRole('region', { name });
  const heading = pane.getByRole('heading', { level: 3 });
  const search = pane.getByRole('textbox', { name: 'Search states' });
  await expect(region('Shortest input')).toContainText('parsing starts here');

  await search.fill("expr '+' expr .");
  await search.press('Enter');
  await expect(pane.getByRole('option')).toHaveCount(1);
  await expect(region('Shortest input').locator('code')).toHaveText(['ε', 'print', 'a', '+', 'b']);
  await expect(region('Kernel')).toContainText("expr: expr '+' expr •");
  await expect(region('Actions')).toContainText("Reduce by expr: expr '+' expr");
  const sum = (await heading.textContent())!;
  await search.fill('');
  await app.checkLooks('states');

  await expect(region('Predecessors')).toContainText("expr: expr '+' • expr");
  await region('Predecessors').getByRole('button').click();
  await expect(region('Closure')).toContainText('expr: • NUMBER');
  await pane.getByRole('button', { name: /^Back/ }).click();
  await expect(heading).toHaveText(sum);
  await app.page.keyboard.press('Alt+ArrowRight');
  await expect(region('Kernel')).toContainText("expr: expr '+' • expr");

  await search.fill('no such thing');
  await expect(pane).toContainText('No state matches');
});

test('a state’s items and actions are filtered', async ({ launch }) => {
  const app = await launch({ example: 'calc' });
  const pane = await app.show('states');
  const region = (name: string) => pane.getByRole('region', { name });
  const filter = pane.getByRole('textbox', { name: 'Filter items and actions' });
  const search = pane.getByRole('textbox', { name: 'Search states' });
  await search.fill("expr '+' . expr");
  await search.press('Enter');
  await expect(region('Kernel')).toContainText("expr: expr '+' • expr");

  await filter.fill('NUMBER');
  await expect(region('Closure').locator('.rule')).toHaveText(['expr: • NUMBER']);
  await expect(region('Actions').locator('.names')).toHaveText(['NUMBER']);
  await expect(region('Kernel')).toHaveCount(0);
  await app.checkLooks('states-filter');
  await filter.fill('no such thing');
  await pane.getByRole('button', { name: 'Clear the Filter' }).click();
  await expect(region('Kernel')).toBeVisible();
});

test('the graph on screen is exported with its conflicts', async ({ launch, folder }) => {
  const app = await launch({ project: folder({ 'g.y': "%%\ne: e '+' e | '(' e ')' | 'n' ;\n" }) });
  const pane = await app.show('states');
  await pane.getByRole('option', { name: "e: e '+' e •" }).click();
  await pane.getByRole('tab', { name: 'Graph' }).click();
  await expect(pane.locator('.centre')).toContainText("! conflict on '+'");
  await app.checkLooks('states-graph-conflict');
  const drawn = await pane.locator('.node .title').allTextContents();

  const output = folder();
  async function exported(choice: string, name: string): Promise<string> {
    await app.answerFileDialog(join(output, name));
    await pane.getByRole('button', { name: 'Export' }).click();
    await app.page.getByRole('menuitem', { name: choice }).click();
    await expect(app.notices).toContainText(name);
    await app.page.getByRole('button', { name: 'Dismiss' }).click();
    return readFileSync(join(output, name), 'utf8');
  }
  for (const format of ['DOT', 'SVG']) {
    const text = await exported(`This Graph as ${format}`, `part.${format}`);
    expect(text.match(/State \d+/g)).toEqual(drawn);
    expect(text).toContain("! e: e • '+' e");
    expect(text).toContain("reduce by rule 1 on $end, '+' and ')'");
  }
  const whole = await exported('Whole Automaton as DOT', 'whole.dot');
  expect(whole.match(/State \d+/g)).toHaveLength(9);
});

test('the graph is zoomed and walked', async ({ launch }) => {
  const app = await launch({ example: 'json' });
  const pane = await app.show('states');
  await pane.getByRole('option').nth(1).click();
  await pane.getByRole('tab', { name: 'Graph' }).click();
  const graph = pane.getByRole('group', { name: 'neighbourhood' });
  const start = graph.getByRole('button', { name: 'State 0', exact: true });
  const width = async () => (await start.boundingBox())!.width;
  const before = await width();
  await pane.getByRole('button', { name: 'Zoom out' }).click();
  await expect.poll(width).toBeLessThan(before);

  await start.click();
  await expect(pane.getByRole('heading', { level: 3 })).toHaveText('State 0');
  await expect(graph.locator('.centre')).toContainText('$accept: •');
  await app.checkLooks('states-graph');
});

test('long names are not broken across lines', async ({ launch, folder }) => {
  const [first, second] = ['TOKEN_UNSIGNED_LONG_CONSTANT', 'TOKEN_DOUBLE_PRECISION_CONSTANT'];
  const grammar = `%token ${first} ${second}\n%%\nconstant_expression: ${first} | ${second} ;\n`;
  const app = await launch({ project: folder({ 'g.y': grammar }) });
  const pane = await app.show('states');
  await expect(pane.getByRole('region', { name: 'Actions' })).toContainText(second);
  const lineCounts = await pane.getByRole('article').evaluate((article) => {
    const texts = document.createTreeWalker(article, NodeFilter.SHOW_TEXT);
    const counts: number[] = [];
    for (let text = texts.nextNode(); text; text = texts.nextNode()) {
      for (const { 0: name, index } of text.textContent!.matchAll(/\w+_\w+/g)) {
        const range = document.createRange();
        range.setStart(text, index);
        range.setEnd(text, index + name.length);
        counts.push(range.getClientRects().length);
      }
    }
    return counts;
  });
  expect(new Set(lineCounts)).toEqual(new Set([1]));
});
