import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '../support/app';
import { SUMS } from '../support/sums';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

test('an example opens as a copy, which is saved and found among the recent', async ({
  launch,
  folder,
}) => {
  const original = read('grammars/calc/calc.y');
  const target = join(folder(), 'mon été');
  const app = await launch();
  await app.checkLooks('welcome');
  await app.ready({ example: 'calc' });
  await expect(app.statusBar).toContainText('Scratch copy');
  await app.replace('grammar', '%%', '/* mine */\n%%');
  await app.answerFileDialog(target);
  await app.page.keyboard.press('ControlOrMeta+S');
  await expect(app.statusBar).toContainText('Saved');
  expect(read(target, 'calc.y')).toBe(original.replace('%%', '/* mine */\n%%'));
  expect(readdirSync(join(target, 'cases'))).toEqual(readdirSync('grammars/calc/cases'));
  expect(read('grammars/calc/calc.y')).toBe(original);

  await app.menu('project.close');
  await app.page.getByRole('button', { name: /^mon été/ }).click();
  await expect(app.statusBar).toContainText('Saved');
  expect(await app.text('grammar')).toContain('/* mine */');
});

test('a new project works at once, and Save As overwrites nothing', async ({ launch, folder }) => {
  const taken = folder({ 'language.l': 'precious' });
  const app = await launch();
  await app.page.getByRole('button', { name: 'New Project' }).click();
  await expect(app.statusBar).toContainText('No conflicts');
  await app.answerFileDialog(taken);
  await app.menu('project.saveAs');
  await expect(app.notices).toContainText('language.l already exists');
  expect(readdirSync(taken)).toEqual(['language.l']);
  expect(read(taken, 'language.l')).toBe('precious');
});

test('Save keeps a file’s encoding and line ends', async ({ launch, folder }) => {
  const asSaved = (text: string) =>
    Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const project = folder({ ...SUMS, 'sums.y': asSaved(SUMS['sums.y']) });
  const app = await launch();
  await app.answerFileDialog(join(project, 'sums.y'));
  await app.menu('project.open');
  await app.replace('grammar', '%%', '/* é */\n%%');
  await expect(app.page).toHaveTitle('● sums – Emend');
  await app.menu('project.save');
  await expect(app.page).toHaveTitle('sums – Emend');
  expect(readFileSync(join(project, 'sums.y'))).toEqual(
    asSaved(SUMS['sums.y'].replace('%%', '/* é */\n%%')),
  );
});

test('closing with unsaved work asks first', async ({ launch, folder }) => {
  const project = folder(SUMS);
  const first = await launch({ project });
  await first.replace('grammar', '%%', '/* kept */\n%%');
  const question = await first.answerQuestion('Cancel');
  await first.askToClose();
  expect(await question.asked()).toBe('Save your changes to sums?');
  await expect(first.statusBar).toContainText('Unsaved changes');
  await first.answerQuestion('Save');
  await first.close();
  expect(read(project, 'sums.y')).toContain('kept');

  const second = await launch();
  await second.replace('grammar', 'kept', 'dropped');
  await second.answerQuestion('Don’t Save');
  await second.close();
  const third = await launch();
  expect(await third.text('grammar')).toContain('kept');
});

test('a second start hands its project to the open window', async ({ launch, folder }) => {
  const app = await launch({ example: 'calc' });
  await app.launchAgain([join(folder(SUMS), 'sums.l')]);
  await expect(app.tab('sums.y')).toBeVisible();
});

test('what cannot be opened gets a message, and the open project stays', async ({
  launch,
  folder,
}) => {
  const bad = folder({
    'binary.y': Buffer.from(Array.from({ length: 4096 }, (_, i) => (i * 7919) % 256)),
    'empty/notes.txt': '',
    'newer/sums.y': SUMS['sums.y'],
    'newer/emend.json': '{ "version": 99 }',
  });
  const app = await launch({ project: join(bad, 'missing.y') });
  await expect(app.notices).toContainText('missing.y: there is no such file');
  await app.page.getByRole('button', { name: 'New Project' }).click();
  await app.replace('grammar', '%%', '/* unsaved */\n%%');
  for (const [name, message] of [
    ['binary.y', 'it is a binary file'],
    ['empty', 'holds no grammar'],
    ['newer', 'from a newer Emend'],
  ]) {
    await app.answerFileDialog(join(bad, name));
    await app.menu('project.open');
    await expect(app.notices).toContainText(message);
  }
  await app.checkLooks('notices');
  expect(await app.text('grammar')).toContain('/* unsaved */');
});

test('a save that fails loses nothing', async ({ launch, folder }) => {
  const project = folder(SUMS);
  const copy = join(folder(), 'copy');
  chmodSync(join(project, 'sums.y'), 0o444);
  const app = await launch({ project });
  await app.replace('grammar', '%%', '/* mine */\n%%');
  await app.menu('project.save');
  await expect(app.notices).toContainText('sums.y: it is read-only');
  await app.answerFileDialog(join(project, 'sums.l', 'inside'));
  await app.menu('project.saveAs');
  await expect(app.notices).toContainText('is not a folder');
  expect(read(project, 'sums.y')).toBe(SUMS['sums.y']);

  await app.answerFileDialog(copy);
  await app.menu('project.saveAs');
  await expect(app.statusBar).toContainText('Saved');
  expect(read(copy, 'sums.y')).toContain('/* mine */');
});

test('a lexer is written for a grammar that has none', async ({ launch, folder }) => {
  const project = folder(SUMS);
  rmSync(join(project, 'sums.l'));
  const app = await launch({ project });
  await app.page.getByRole('navigation').getByRole('button', { name: 'Lexer' }).click();
  await app.page.getByRole('button', { name: 'Write a New One' }).click();
  await expect(app.view('lexer')).toContainText('return NUMBER;');
  await expect(await app.show('problems')).toContainText('No problems');
  await app.menu('project.save');
  await expect(app.statusBar).toContainText('Saved');
  expect(read(project, 'sums.l')).toMatch(/^"\+" +return '\+';$/m);
});

test('Export Parser writes the parser of the text in the editors', async ({ launch, folder }) => {
  const target = folder();
  const app = await launch({ project: folder(SUMS) });
  await app.answerFileDialog(target);
  await app.replace('grammar', "'+' NUMBER", "'+' sum2");
  await app.menu('project.export');
  await expect(app.notices).toContainText('sums.y, line 3: sum2');
  await app.replace('grammar', 'sum2', "'+' NUMBER");
  await app.menu('project.export');
  await expect(app.notices).toContainText('Wrote parser.mjs and parser.d.mts');
  const { parse } = await import(pathToFileURL(join(target, 'parser.mjs')).href);
  expect(parse('1 + + 2').diagnostics).toEqual([]);
  expect(parse('1 + 2').diagnostics).toHaveLength(1);
});

test('Export C Library writes what the command line does', async ({ launch, folder }) => {
  const project = folder({ ...SUMS, 'emend.json': '{"strategy": "search"}' });
  const target = folder();
  const app = await launch({ project });
  await app.answerFileDialog(target);
  await app.menu('project.exportLibrary');
  await expect(app.notices).toContainText('Wrote emend.c and emend.h');
  await app.checkLooks('export-c-library');
  const check = ['out/main/cli.js', 'export', project, '--target', 'c', '--out', target, '--check'];
  expect(execFileSync(process.execPath, check, { encoding: 'utf8' })).toContain('up to date');
});

test('Export C Library says which strategies it can hold', async ({ launch, folder }) => {
  const app = await launch({ project: folder(SUMS) });
  await app.menu('project.exportLibrary');
  await expect(app.notices).toContainText('search or models, but not stop');
});

test('Export Parser asks before it replaces someone’s file', async ({ launch, folder }) => {
  const target = folder({ 'parser.mjs': '// Mine.\n' });
  const app = await launch({ project: folder(SUMS) });
  await app.answerFileDialog(target);
  const question = await app.answerQuestion('Cancel');
  await app.menu('project.export');
  expect(await question.asked()).toBe('Replace parser.mjs?');
  expect(read(target, 'parser.mjs')).toBe('// Mine.\n');
  await app.answerQuestion('Replace');
  await app.menu('project.export');
  await expect(app.notices).toContainText('Wrote parser.mjs');
});
