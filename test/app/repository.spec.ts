import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import { SUMS } from '../support/sums';

const [GRAMMAR, LEXER] = [SUMS['sums.y'], SUMS['sums.l']];
const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

test('a repository opens with its grammar and lexer, and gets a manifest at its top', async ({
  launch,
  folder,
}) => {
  const project = folder({ 'src/parse.y': GRAMMAR, 'src/scan.l': LEXER });
  const app = await launch({ project });
  await expect(app.tab('scan.l')).toBeVisible();
  await app.menu('create.manifest');
  await expect(app.tab('emend.json')).toBeVisible();
  await app.menu('project.save');
  await expect(app.statusBar).toContainText('Saved');
  expect(readJson(project, 'emend.json').files).toEqual({ grammar: 'src/parse.y' });
});

test('of several grammars one is chosen, and declining keeps the open project', async ({
  launch,
  folder,
}) => {
  const tests = Array.from({ length: 11 }, (_, index) => [`test/t${index}.y`, '%%\ns: ;\n']);
  const project = folder({ 'src/main.y': GRAMMAR, ...Object.fromEntries(tests) });
  const app = await launch({ project });
  const dialog = app.page.getByRole('dialog', { name: 'Choose a grammar' });
  await expect(dialog).toContainText('holds 12 grammars');
  await app.checkLooks('choose-grammar');
  await dialog.getByRole('button', { name: /^src\/main\.y/ }).click();
  await expect(app.tab('main.y')).toBeVisible();

  await app.answerFileDialog(project);
  await app.menu('project.openFolder');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(app.tab('main.y')).toBeVisible();
  await app.menu('project.openFolder');
  await dialog.getByRole('textbox').fill('t7');
  await app.page.keyboard.press('Enter');
  await expect(app.tab('t7.y')).toBeVisible();
  await expect((await app.show('playground')).getByRole('note')).toContainText('No lexer');
});

test('each of two grammars in a folder keeps the lexer that was chosen for it', async ({
  launch,
  folder,
}) => {
  const project = folder({ 'a.y': GRAMMAR, 'b.y': GRAMMAR, 'x.l': LEXER, 'y.l': LEXER });
  const app = await launch({ project: join(project, 'a.y') });
  const note = (await app.show('playground')).getByRole('note');
  await expect(note).toContainText('Several lexers fit (x.l, y.l)');
  await app.checkLooks('rival-lexers');
  await app.notices.getByRole('button', { name: 'Choose…' }).click();
  await app.page.getByRole('button', { name: 'Use x.l' }).click();
  await expect(app.tab('x.l')).toBeVisible();
  await expect(note).toBeHidden();

  await app.answerFileDialog(join(project, 'b.y'));
  await app.menu('project.open');
  await expect(app.tab('b.y')).toBeVisible();
  await app.notices.getByRole('button', { name: 'Choose…' }).click();
  await app.page.getByRole('button', { name: 'Use y.l' }).click();
  await expect(app.tab('y.l')).toBeVisible();
  expect(readJson(project, 'a.emend.json').files).toEqual({ grammar: 'a.y', lexer: 'x.l' });
  expect(readJson(project, 'b.emend.json').files).toEqual({ grammar: 'b.y', lexer: 'y.l' });
});

test('a grammar that reads another’s manifest can get its own', async ({ launch, folder }) => {
  const theirs = { files: { grammar: 'other.y' }, tables: 'lr1' };
  const project = folder({ ...SUMS, 'other.y': GRAMMAR });
  writeFileSync(join(project, 'emend.json'), JSON.stringify(theirs));
  const app = await launch({ project: join(project, 'sums.y') });
  await app.notices.getByRole('button', { name: 'Keep Them Apart' }).click();
  await expect(app.page.getByRole('navigation')).toContainText('sums.emend.json');
  expect(readJson(project, 'sums.emend.json').tables).toBe('lr1');
  expect(readJson(project, 'emend.json')).toEqual(theirs);
});

test('the window hears when a header of the lexer changes on disk', async ({ launch, folder }) => {
  const lexer = `%{\n#include "words.h"\n%}\n${LEXER}`;
  const project = folder({ 'g.y': GRAMMAR, 'g.l': lexer, 'words.h': '' });
  const app = await launch({ project });
  await expect(app.statusBar).toContainText('No conflicts');
  const heard = await app.page.evaluateHandle(() => {
    const events: null[] = [];
    window.emend.on('codeChanged', (event) => events.push(event));
    return events;
  });
  writeFileSync(join(project, 'words.h'), 'int depth;\n');
  await expect.poll(() => heard.jsonValue()).toHaveLength(1);
});

test('Save As takes along a lexer from the next folder', async ({ launch, folder }) => {
  const project = folder({ 'parse/g.y': GRAMMAR, 'lex/scan.l': LEXER });
  const copy = join(folder(), 'copy');
  const app = await launch({ project: join(project, 'parse') });
  await expect(app.tab('../lex/scan.l')).toBeVisible();
  await app.answerFileDialog(copy);
  await app.menu('project.saveAs');
  await expect(app.tab('../lex/scan.l')).toBeHidden();
  await expect(app.tab('scan.l')).toBeVisible();
  expect(readFileSync(join(copy, 'scan.l'), 'utf8')).toBe(LEXER);
});
