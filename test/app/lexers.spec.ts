import { expect, test } from '../support/app';

const FILES = {
  'g.y': '%token LOGIC NAME\n%%\ns: %empty | s LOGIC NAME | s NAME;\n',
  'g.l': `%{
#include "dialect.h"
%}
%%
logic   return is_modern() ? LOGIC : NAME;
[a-z]+  return NAME;
!       { for (;;) ; }
[ \\t\\n]
`,
  'dialect.h': 'extern int year;\nstatic inline int is_modern(void) { return year >= 2005; }\n',
  'emend.json': '{\n  "version": 1\n}\n',
};

test('the C of a header decides tokens, once the manifest states its option', async ({
  launch,
  folder,
}) => {
  const app = await launch({ project: folder(FILES) });
  const { page } = app;
  const problems = await app.show('problems');
  await expect(problems).toContainText('can state year');
  await expect(problems).toContainText('g.l:7 does not end');
  await app.checkLooks('lexer-problems');

  const playground = await app.show('playground');
  await app.setText(playground, 'logic');
  await expect(playground).toContainText('missing');

  await app.select('manifest', '1');
  await page.keyboard.press('End');
  await page.keyboard.type('\n"vari');
  await expect(page.locator('.suggest-widget .focused .label-name')).toHaveText('variables');
  await page.keyboard.press('Tab');
  await page.keyboard.type('"');
  await expect(page.locator('.suggest-widget .focused .label-name')).toHaveText('year');
  await page.keyboard.press('Escape');
  await app.setText('manifest', '{ "variables": { "year": 1995 } }');
  await expect(await app.show('problems')).not.toContainText('can state year');
  await expect(await app.show('playground')).not.toContainText('missing');

  await app.setText(playground, 'logic !');
  await expect(playground).toContainText("the lexer's C at g.l:7");
  await app.checkLooks('lexer-fault');
});
