import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { MERGED } from '../engine/explain/grammars';
import { expect, test } from '../support/app';
import type { AppDriver } from '../support/app-driver';

const GRAMMAR = `%token IF "if" THEN "then" ELSE "else" NAME
%%
stmt
  : IF expr THEN stmt           /* short */
  | IF expr THEN stmt ELSE stmt /* long */
  | NAME '=' expr
  ;
expr: expr '+' expr | expr '*' expr | NAME ;
`;
const LEXER = `%%
"if" return IF;
"then" return THEN;
"else" return ELSE;
[a-z]+ return NAME;
[ \\t\\n]+ ;
. return yytext[0];
`;
const FILES = { 'g.y': GRAMMAR, 'g.l': LEXER };
const POSTGRES = resolve(process.env.EMEND_SHARED ?? '../shared', 'real-grammars/postgres.y');

/** Saves, and expects Bison to find nothing to say, where it is installed. */
async function expectBisonToAgree(app: AppDriver, project: string) {
  const text = await app.text('grammar');
  await app.page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => readFileSync(join(project, 'g.y'), 'utf8')).toBe(text);
  const run = spawnSync('bison', ['-o', 'g.c', 'g.y'], { cwd: project, encoding: 'utf8' });
  if (!run.error) expect(run).toMatchObject({ status: 0, stderr: '' });
  return text;
}

test('with fixes alone, operators and a dangling else go to no conflicts', async ({
  launch,
  folder,
}) => {
  const project = folder(FILES);
  const app = await launch({ project });
  const pane = await app.show('conflicts');
  const card = (action: string) => pane.getByRole('figure', { name: action });
  const keep = async (action: string, left: string) => {
    await card(action).getByRole('button', { name: 'Keep This Reading' }).click();
    await expect(app.statusBar).toContainText(left);
    await expect(pane.locator(':scope:focus-within')).toHaveCount(1);
  };

  await expect(card('shift ELSE')).toContainText(
    '1 conflict gone, 0 new; the parser acts the same',
  );
  await expect(card('reduce')).toContainText('programs are lost: if x then x = x else x = x');
  await app.checkLooks('fix-cards');
  await card('reduce').getByRole('button', { name: 'Preview' }).click();
  const dialog = app.page.getByRole('dialog', { name: 'Keep This Reading' });
  await expect(dialog.locator('ins')).toHaveText(['%precedence ELSE', '%precedence THEN']);
  await app.checkLooks('fix-preview');
  await app.page.keyboard.press('Escape');

  await keep('shift ELSE', '4 conflicts');
  await expect(app.statusBar).toContainText('Same language');
  await app.page.keyboard.press('ControlOrMeta+Z');
  await expect(app.statusBar).toContainText('5 conflicts');
  await expect(app.statusBar).not.toContainText('Same language');
  await keep('shift ELSE', '4 conflicts');
  await expect(pane.getByRole('option').first()).toContainText('known');
  await keep("reduce by expr: expr '+' expr", '3 conflicts');
  await keep("shift '*'", '1 conflict');
  await keep("reduce by expr: expr '*' expr", 'No conflicts');
  await expect(pane).toContainText('5 conflicts gone, 0 new; programs are grouped differently');

  const changes = await app.show('changes');
  await expect(
    changes.getByRole('figure').first().getByRole('group', { name: 'Derivation' }),
  ).toHaveCount(2);
  await app.checkLooks('changes');
  const levels = "%precedence THEN\n%precedence ELSE\n%left '+'\n%left '*'\n%%";
  expect(await expectBisonToAgree(app, project)).toBe(GRAMMAR.replace('%%', levels));
  await expect(changes).toContainText('Nothing to compare');
});

test('a wrong fix is not applauded, also against a pinned version', async ({ launch, folder }) => {
  const app = await launch({ project: folder({ 'g.y': "%%\ne: e '+' e | 'n' ;\n" }) });
  const pane = await app.show('conflicts');
  await app.replace('grammar', '%%', "%nonassoc '+'\n%%");
  await expect(pane).toContainText('No conflicts, but programs are lost');
  await expect(pane).toContainText('1 conflict gone, 0 new; programs are lost: n + n + n');
  await app.checkLooks('changes-banner');
  await app.statusBar.getByRole('button', { name: 'Programs lost' }).click();
  const changes = app.view('changes');
  await expect(changes.getByRole('region', { name: 'After' }).first()).toContainText('"+"');
  await app.checkLooks('changes-lost');

  await changes.getByRole('button', { name: 'Pin This One' }).click();
  await app.replace('grammar', '%nonassoc', '%left');
  await expect(changes).toContainText('Programs are gained');
  await app.replace('grammar', '%left', '%lft');
  await expect(changes).toContainText('The project has errors');
  await expect(changes).not.toContainText('gained');
  await app.replace('grammar', '%lft', '%left');
  await changes.getByRole('button', { name: 'Open in the Playground' }).first().click();
  expect(await app.text('playground')).toBe('n + n + n');
});

test('operators are ranked by dragging, and by the keyboard', async ({ launch, folder }) => {
  const rules = "%%\ne: e '+' e | e '-' e | e '*' e | e '^' e | 'n' ;\n";
  const project = folder({ 'g.y': `%right '^' // power\n${rules}` });
  const app = await launch({ project });
  await (await app.show('conflicts')).getByRole('button', { name: 'Rank the Operators' }).click();
  const dialog = app.page.getByRole('dialog', { name: 'Rank the Operators' });
  const token = (name: string) => dialog.getByRole('button', { name: `'${name}'` });
  await expect(token('^')).toBeFocused();
  await token('+').dragTo(dialog.locator('.gap').first());
  await token('-').dragTo(dialog.getByRole('group', { name: 'Level 1' }));
  await token('*').focus();
  for (let step = 0; step < 3; step++) await app.page.keyboard.press('ArrowUp');
  await expect(dialog.getByRole('combobox', { name: 'level 2' })).toHaveValue('right');
  await dialog.getByRole('combobox', { name: 'level 2' }).selectOption('%left');
  await expect(dialog).toContainText('15 conflicts gone, 0 new; programs are grouped differently');
  await expect(dialog.locator('ins')).toHaveText(["%left '+' '-'", "%left '*'"]);
  await app.checkLooks('fix-ranking');
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(app.statusBar).toContainText('No conflicts');
  await expect(app.view('conflicts').locator(':scope:focus-within')).toHaveCount(1);
  expect(await expectBisonToAgree(app, project)).toBe(
    `%left '+' '-'\n%left '*'\n%right '^' // power\n${rules}`,
  );
});

test('inlining and %expect are offered, and any nonterminal can be inlined', async ({
  launch,
  folder,
}) => {
  const grammar = `%%
s
  : label 'n' { use($2); }
  | 'n' '=' value { set($1, $3); }
  ;
label: %empty | 'n' ':' ;
value: '(' 'n' ')' { $$ = $2; } ;
`;
  const project = folder({ 'g.y': grammar });
  const app = await launch({ project });
  const pane = await app.show('conflicts');
  await pane.getByRole('button', { name: 'Write %expect 1' }).scrollIntoViewIfNeeded();
  await app.checkLooks('fix-others');
  await pane.getByRole('button', { name: 'Write %expect 1' }).click();
  await expect(pane.getByRole('button', { name: 'Write %expect 1' })).toHaveCount(0);
  await pane.getByRole('button', { name: 'Inline label' }).click();
  await expect(app.statusBar).toContainText('No conflicts');

  await app.select('grammar', 'value');
  await app.command('Inline the Nonterminal');
  const dialog = app.page.getByRole('dialog', { name: 'Inline value' });
  await expect(dialog).toContainText('The parser acts the same');
  await app.checkLooks('fix-inline');
  await dialog.getByRole('button', { name: 'Apply' }).click();
  expect(await expectBisonToAgree(app, project)).toBe(`%expect 0
%%
s
  : 'n' { use($1); }
  | 'n' ':' 'n' { use($3); }
  | 'n' '=' '(' 'n' ')' { set($1, $4); }
  ;
`);
});

test('Use IELR is written where Bison reads it, and undone in one step', async ({
  launch,
  folder,
}) => {
  const manifest = '{ "tables": "lalr" }';
  const project = folder({ 'g.y': MERGED, 'emend.json': manifest });
  const app = await launch({ project });
  const pane = await app.show('conflicts');
  await expect(pane).toContainText('comes only from LALR merging');
  const use = pane.getByRole('button', { name: 'Use IELR(1)' });
  await use.click();
  await expect(pane).toContainText('No conflicts');
  await app.page.keyboard.press('ControlOrMeta+Z');
  expect([await app.text('manifest'), await app.text('grammar')]).toEqual([manifest, MERGED]);
  await use.click();
  await expect(app.statusBar).toContainText('IELR(1)');
  expect(await expectBisonToAgree(app, project)).toContain('%define lr.type ielr');
});

test('conflicts are filtered, and groups with one title fold apart', async ({ launch, folder }) => {
  const grammar =
    "%%\ns: 'p' a | 'q' a 'y' | e ;\na: 'm' | 'm' | 'n' | 'n' ;\ne: e '+' e | 'k' ;\n";
  const app = await launch({ project: folder({ 'g.y': grammar }) });
  const pane = await app.show('conflicts');
  const rows = pane.getByRole('option');
  await expect(rows).toHaveCount(8);
  await rows.filter({ hasText: 'Rules of a' }).first().click();
  await app.page.keyboard.press('ArrowLeft');
  await expect(rows).toHaveCount(6);
  const filter = pane.getByRole('textbox', { name: 'Filter conflicts' });
  await filter.fill('+');
  await expect(rows).toHaveCount(2);
  await expect(pane.getByRole('heading', { level: 3 })).toContainText("'+'");
  await filter.fill("a 'y'");
  await expect(pane.getByRole('heading', { level: 3 })).toContainText("'y'");
  await filter.fill('nothing');
  await pane.getByRole('button', { name: 'Clear the Filter' }).click();
  await expect(rows).toHaveCount(6);
});

test('a keyword that becomes a name in PostgreSQL is blamed for its conflicts', async ({
  launch,
  folder,
}) => {
  test.skip(!existsSync(POSTGRES), 'needs the shared folder');
  const app = await launch({ project: folder({ 'g.y': readFileSync(POSTGRES, 'utf8') }) });
  const pane = await app.show('conflicts');
  await expect(pane).toContainText('No conflicts');

  await app.replace('grammar', '| ASENSITIVE', '| OFFSET\n  | ASENSITIVE');
  await expect(pane.getByRole('option').first()).toContainText(
    /unreserved_keyword: OFFSET\s*new\s*544/,
  );
  await expect(pane).toContainText(
    '544 new conflicts come from the rule unreserved_keyword: OFFSET',
  );
  await expect(pane).toContainText('0 conflicts gone, 544 new; programs are lost');
  await expect(app.view('grammar')).toContainText('brings 544 new conflicts');
  await expect(pane.getByRole('button', { name: 'Preview' }).first()).toBeVisible({
    timeout: 60_000,
  });
  await app.checkLooks('changes-postgres');
});
