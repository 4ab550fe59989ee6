import { expect, test } from '../support/app';

const LEXER = `%%
"print"   { return PRINT; }
[a-z]+    { return NAME; }
[ \\n]+    ;
`;
const FILES = {
  'g.y': '%token PRINT NAME STOP\n%%\nstatement: PRINT NAME { show($3); } | STOP ;\n',
  'g.l': LEXER,
};
const MENDED = LEXER.replace('[a-z]', '"stop"    { return STOP; }\n[a-z]');

test('a token gets its lexer rule from the grammar’s editor, or from the list', async ({
  launch,
  folder,
}) => {
  const app = await launch({ project: folder(FILES) });
  const { keyboard } = app.page;
  const problems = await app.show('problems');
  await expect(problems).toContainText('no lexer rule returns STOP');
  await expect(problems).toContainText('$3 is out of range');
  await app.select('grammar', 'STOP');
  await keyboard.press('ControlOrMeta+.');
  await expect(app.page.locator('.action-widget').first()).toContainText('"stop" returns STOP');
  await keyboard.press('Enter');
  await expect(app.view('lexer')).toContainText('return STOP');
  await expect(problems).not.toContainText('no lexer rule');
  await app.checkLooks('missing-rule-added');
  await keyboard.press('ControlOrMeta+Z');
  await expect(problems).toContainText('no lexer rule returns STOP');
  expect(await app.text('lexer')).toBe(LEXER);

  await problems.getByRole('option').first().click();
  await problems.getByRole('button', { name: /^Add a lexer rule/ }).click();
  await expect(problems).not.toContainText('no lexer rule');
  expect(await app.text('lexer')).toBe(MENDED);
  expect(await app.text('grammar')).toBe(FILES['g.y']);
});
