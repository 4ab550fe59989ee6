import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import type { AppDriver } from '../support/app-driver';
import { SUMS } from '../support/sums';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const question = (app: AppDriver) => app.page.getByRole('dialog', { name: /on disk$/ });
const answer = (app: AppDriver, name: string) =>
  question(app).getByRole('button', { name }).click();
const comment = (project: string, text: string) =>
  writeFileSync(join(project, 'sums.y'), `/* ${text} */\n${SUMS['sums.y']}`);

test('a change on disk is taken in, or asked about if both sides changed', async ({
  launch,
  folder,
}) => {
  const project = folder(SUMS);
  const app = await launch({ project });
  const grammar = await app.show('grammar');
  comment(project, 'first');
  await expect(grammar).toContainText('first');
  await expect(app.statusBar).toContainText('Saved');

  await app.replace('grammar', 'first', 'mine');
  comment(project, 'second');
  await answer(app, 'Keep Mine');
  await expect(grammar).toContainText('mine');
  comment(project, 'third');
  await answer(app, 'Reload from Disk');
  await expect(grammar).toContainText('third');
  await expect(app.statusBar).toContainText('Saved');
  await app.menu('edit.undo');
  await expect(grammar).toContainText('mine');
});

test('a question that a kill cut short comes again, with the differences', async ({
  launch,
  folder,
}) => {
  const project = folder(SUMS);
  const killed = await launch({ project });
  await killed.replace('grammar', '%token', '/* mine */\n%token');
  await expect(killed.statusBar).toContainText('Unsaved changes');
  comment(project, 'theirs');
  await expect(question(killed).getByRole('button', { name: 'Keep Mine' })).toBeEnabled();
  await killed.kill();

  const app = await launch();
  await expect(question(app).locator('del')).toHaveText('/* mine */');
  await expect(question(app).locator('ins')).toHaveText('/* theirs */');
  await expect(question(app).getByRole('button', { name: 'Keep Mine' })).toBeEnabled();
  await app.checkLooks('changed-on-disk');
  await answer(app, 'Decide Later');
  await app.menu('project.save');
  await expect(question(app)).toBeVisible();
  expect(read(project, 'sums.y')).toContain('theirs');
  await answer(app, 'Keep Mine');
  await app.menu('project.save');
  await expect.poll(() => read(project, 'sums.y')).toContain('mine');
});

test('no key that is typed as the question appears answers it', async ({ launch, folder }) => {
  const project = folder(SUMS);
  const app = await launch({ project });
  const { keyboard } = app.page;
  await app.replace('grammar', '%token', '/* mine */\n%token');
  await expect(app.statusBar).toContainText('Unsaved changes');
  comment(project, 'theirs');
  while (!(await question(app).isVisible())) await keyboard.type('a ');
  const keepMine = question(app).getByRole('button', { name: 'Keep Mine' });
  const keys = ['Space', 'Enter', 'Tab', 'Tab', 'Space', 'Escape', 'Tab', 'Enter'];
  for (const key of keys) await keyboard.press(key);
  await expect(keepMine).toBeEnabled();
  // Nor after a pause for thought.
  for (const key of keys) await keyboard.press(key);
  await expect(keepMine).toBeEnabled();

  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await keyboard.press(key);
  await expect(app.view('grammar')).toContainText('theirs');
});

test('a save after the folder was renamed warns, and offers a choice', async ({
  launch,
  folder,
}) => {
  const project = folder({ ...SUMS, 'cases/a.txt': '1 +' });
  const moved = `${project}-moved`;
  const app = await launch({ project });
  await app.replace('grammar', '%token', '/* mine */\n%token');
  renameSync(project, moved);
  await expect(app.statusBar).toContainText('Moved or deleted');
  await app.checkLooks('moved-folder');
  const warning = await app.answerQuestion('Cancel');
  await app.menu('project.save');
  expect(await warning.asked()).toBe(`sums.y is no longer in ${project}`);

  await app.answerQuestion('Find the Folder…');
  await app.answerFileDialog(moved);
  await app.menu('project.save');
  await expect(app.statusBar).toContainText('Saved');
  expect(read(moved, 'sums.y')).toContain('mine');
  expect(existsSync(project)).toBe(false);

  rmSync(moved, { recursive: true });
  await expect(app.statusBar).toContainText('Moved or deleted');
  await app.answerQuestion('Write It Back');
  await app.menu('project.save');
  await expect(app.statusBar).toContainText('Saved');
  expect([read(moved, 'sums.l'), read(moved, 'cases/a.txt')]).toEqual([SUMS['sums.l'], '1 +']);
});

test('a file that is removed on disk stays removed, unless it has edits', async ({
  launch,
  folder,
}) => {
  const project = folder(SUMS);
  const lexer = join(project, 'sums.l');
  const app = await launch({ project });
  await app.show('lexer');
  rmSync(lexer);
  await expect(app.tab('sums.l')).toBeHidden();
  await expect(app.notices).toContainText('sums.l is not on disk');
  await app.replace('grammar', '%token', '/* mine */\n%token');
  await app.menu('project.save');
  await expect.poll(() => read(project, 'sums.y')).toContain('mine');
  await expect(app.statusBar).toContainText('Saved');
  expect(existsSync(lexer)).toBe(false);

  writeFileSync(lexer, SUMS['sums.l']);
  await app.replace('lexer', '[0-9]', '[1-9]');
  await expect(app.statusBar).toContainText('Unsaved changes');
  rmSync(lexer);
  await expect(question(app)).toHaveAccessibleName('sums.l was removed on disk');
  await answer(app, 'Keep Mine');
  await app.menu('project.save');
  await expect.poll(() => existsSync(lexer) && read(lexer)).toContain('[1-9]');
});

test('cases that appear on disk join the bench, also in a new subfolder', async ({
  launch,
  folder,
}) => {
  const project = folder(SUMS);
  const app = await launch({ project });
  const cases = app.page.getByRole('navigation').getByRole('button', { name: /^cases/ });
  mkdirSync(join(project, 'cases/new/deep'), { recursive: true });
  writeFileSync(join(project, 'cases/a.txt'), '1 +');
  await expect(cases).toContainText('1');
  writeFileSync(join(project, 'cases/new/deep/b.txt'), '+ 1');
  await expect(cases).toContainText('2');
});

test('a save replaces no file that the window could not show', async ({ launch, folder }) => {
  const project = folder({ ...SUMS, 'cases/case.txt.intended': 'precious' });
  const app = await launch({ project });
  await app.menu('bench.new');
  await expect(app.statusBar).toContainText('Unsaved changes');
  await app.menu('project.save');
  await expect(app.notices).toContainText('case.txt.intended is in the way');
  expect(read(project, 'cases/case.txt.intended')).toBe('precious');
});

test('a manifest that names a missing file opens, with a problem', async ({ launch, folder }) => {
  const manifest = '{ "files": { "lexer": "sums.l" } }\n';
  const project = folder({ ...SUMS, 'emend.json': manifest });
  const first = await launch({ project });
  await first.replace('manifest', '"files"', '"version": 2, "files"');
  await first.menu('project.save');
  await expect(first.notices).toContainText('this manifest has format 2');
  await first.setText('manifest', manifest.replace('sums.l', 'smus.l'));
  await first.menu('project.save');
  await expect.poll(() => read(project, 'emend.json')).toContain('smus.l');
  await first.close();

  const app = await launch();
  const problems = await app.show('problems');
  await expect(problems).toContainText('files.lexer is "smus.l", which does not exist');
  await app.checkLooks('missing-lexer');
  writeFileSync(join(project, 'smus.l'), SUMS['sums.l']);
  await expect(app.tab('smus.l')).toBeVisible();
  await expect(app.statusBar.getByLabel('0 errors')).toBeVisible();
});

test('choosing a lexer writes the link, and no unsaved edit', async ({ launch, folder }) => {
  const [grammar, lexer] = [SUMS['sums.y'], SUMS['sums.l']];
  const project = folder({ 'g.y': grammar, 'x.l': lexer, 'y.l': lexer, 'emend.json': '{}' });
  const app = await launch({ project });
  await app.replace('grammar', '%token', '/* mine */\n%token');
  await app.setText('manifest', '{ "tables": "lr1" }');
  await app.notices.getByRole('button', { name: 'Choose…' }).click();
  await app.page.getByRole('button', { name: 'Use x.l' }).click();
  await expect(app.tab('x.l')).toBeVisible();
  const files = { grammar: 'g.y', lexer: 'x.l' };
  expect(JSON.parse(read(project, 'emend.json'))).toEqual({ files });
  expect(read(project, 'g.y')).toBe(grammar);
  expect(await app.text('grammar')).toContain('mine');
  expect(JSON.parse(await app.text('manifest'))).toEqual({ tables: 'lr1', files });
});
