import { DANGLING_ELSE } from '../engine/explain/grammars';
import { expect, test } from '../support/app';

const danglingElse = { 'g.y': DANGLING_ELSE.grammar, 'g.l': DANGLING_ELSE.lexer };
const PROGRAM = 'if a then if b then c else d\n';

const LONG_NAMES = `%token TOKEN_IF "if" TOKEN_ELSE "else" TOKEN_IDENTIFIER "x"
%%
attributed_statement: selection_statement | assignment_expression ';' ;
selection_statement
  : TOKEN_IF '(' assignment_expression ')' attributed_statement
  | TOKEN_IF '(' assignment_expression ')' attributed_statement TOKEN_ELSE attributed_statement ;
assignment_expression: TOKEN_IDENTIFIER ;
`;

test('an example is copied, and opened over a program that Undo brings back', async ({
  launch,
  folder,
}) => {
  const project = folder(danglingElse);
  const earlier = await launch({ project });
  await earlier.setText('playground', 'if mine then kept');
  await earlier.show('conflicts');
  await earlier.close();

  // The playground has a text, and has not been shown yet.
  const app = await launch({ project });
  const card = (await app.show('conflicts')).getByRole('figure').first();
  await card.getByRole('button', { name: 'Copy the example' }).click();
  await expect.poll(() => app.inMain(({ clipboard }) => clipboard.readText())).toBe(PROGRAM);
  await card.getByRole('button', { name: 'Open in the Playground' }).click();
  const playground = app.view('playground');
  await expect(playground.locator('.view-lines')).toHaveText(PROGRAM);
  await expect(playground.getByRole('tab', { name: 'Diagnostics' })).toHaveText('Diagnostics 0');
  await app.page.keyboard.press('ControlOrMeta+Z');
  expect(await app.text(playground)).toBe('if mine then kept');
});

test('an example that the lexer cannot read says so', async ({ launch, folder }) => {
  const lexer = DANGLING_ELSE.lexer.replace(/.*ELSE.*\n/, '');
  const app = await launch({ project: folder({ ...danglingElse, 'g.l': lexer }) });
  const pane = await app.show('conflicts');
  await pane.getByRole('button', { name: 'Open in the Playground' }).first().click();
  await expect(app.notices).toContainText('no text was found that the lexer reads as ELSE');
  await expect(pane).toBeVisible();
});

test('trees of long names fit their cards, with the token in conflict', async ({
  launch,
  folder,
}) => {
  const app = await launch({ project: folder({ 'g.y': LONG_NAMES }) });
  const trees = (await app.show('conflicts')).getByRole('group', { name: 'Derivation' });
  await expect(trees).toHaveCount(2);
  for (const tree of await trees.all()) {
    await expect(tree.locator('.lookahead')).toContainText('else');
    await expect.poll(() => tree.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
    await expect(tree.locator('.lookahead')).toBeInViewport({ ratio: 1 });
  }
  await app.checkLooks('conflicts-long-names');
});
