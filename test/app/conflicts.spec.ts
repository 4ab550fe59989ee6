import { DANGLING_ELSE } from '../engine/explain/grammars';
import { expect, test } from '../support/app';

const danglingElse = { 'g.y': DANGLING_ELSE.grammar, 'g.l': DANGLING_ELSE.lexer };

test('a conflict is explained, and followed to its rules and its state', async ({
  launch,
  folder,
}) => {
  const app = await launch({ project: folder(danglingElse) });
  const marks = (await app.show('grammar')).locator('.conflict-mark');
  await expect(marks).toHaveCount(2);
  await marks.first().click();

  const pane = app.view('conflicts');
  await expect(pane.getByRole('option').first()).toContainText('stmt has an optional ending');
  const [shift, reduce] = [0, 1].map((side) => pane.getByRole('figure').nth(side));
  await expect(shift).toContainText('chosen');
  await expect(shift.locator('mark')).toHaveText('if b then c • else d');
  await expect(reduce.locator('mark')).toHaveText('if b then c •');
  const [left, right] = [(await shift.boundingBox())!, (await reduce.boundingBox())!];
  expect(right.y).toBe(left.y);
  await app.checkLooks('conflicts');

  await reduce.getByRole('button', { name: 'stmt', exact: true }).first().click();
  await expect(app.statusBar).toContainText('Ln 4');
  await pane.getByRole('button', { name: /^state \d+$/ }).click();
  await expect(app.view('states')).toContainText('stmt: IF expr THEN stmt • ELSE stmt');

  await app.show('conflicts');
  await app.replace('grammar', '%%', '%precedence THEN\n%precedence ELSE\n%%');
  await expect(pane).toContainText('No conflicts');
  await expect(marks).toHaveCount(0);
  await pane.getByRole('button', { name: 'Show 1 Choice Settled by Precedence' }).click();
  await expect(pane).toContainText('ELSE binds tighter than the rule');
  await app.replace('grammar', '%precedence THEN', '');
  await expect(pane).toContainText('the rule has no precedence');
});

test('many conflicts are walked by the keyboard', async ({ launch, folder }) => {
  const grammar = "%%\ne: e '+' e | e '-' e | e '*' e | e '/' e | a | b ;\na: 'n' ;\nb: 'n' ;\n";
  const app = await launch({ project: folder({ 'g.y': grammar }) });
  const pane = await app.show('conflicts');
  await expect(pane.getByRole('option')).toHaveCount(2);
  await pane.getByRole('listbox').focus();
  for (const key of ['End', 'ArrowRight', 'End']) await app.page.keyboard.press(key);
  await expect(pane.getByRole('option', { selected: true })).toContainText("'/'");
  await expect(pane.locator('mark').last()).toHaveText('n / n •');
  await app.page.keyboard.press('ArrowLeft');
  await expect(pane.getByRole('option')).toHaveCount(2);
});

test('quick fixes make a grammar LL(1), from the pane and from the editor', async ({
  launch,
  folder,
}) => {
  const grammar =
    "%%\ne: e '+' t /* sum */ | t // term\n;\nt: 'n' /* bare */ | 'n' '!' /* loud */ ;\n";
  const app = await launch({
    project: folder({ 'g.y': grammar, 'emend.json': '{"tables":"ll1"}' }),
  });
  const pane = await app.show('conflicts');
  await expect(pane.getByRole('figure')).toHaveCount(2);
  await app.checkLooks('conflicts-ll1');
  await pane.getByRole('button', { name: 'Remove the left recursion of e' }).click();
  await expect(pane.getByRole('option').first()).toContainText('Rules of t begin alike');

  await app.select('grammar', "'!'");
  await app.page.keyboard.press('ControlOrMeta+.');
  await expect(app.page.locator('.action-widget').first()).toContainText('Explain this conflict');
  await expect(app.page.locator('.action-widget .focused')).toContainText('Factor out');
  await app.page.keyboard.press('Enter');
  await expect(pane).toContainText('No conflicts');
  const fixed = await app.text('grammar');
  expect(fixed).toMatch(/e_tail[^]*t_rest/);
  for (const comment of ['/* sum */', '// term', '/* bare */', '/* loud */']) {
    expect(fixed).toContain(comment);
  }
});
