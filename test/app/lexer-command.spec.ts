import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import type { AppDriver } from '../support/app-driver';
import { commandFor, GRAMMAR, lexerScript, VALID } from '../support/hand-lexed';

const BROKEN = VALID.replace(' then', '');
const FILES = {
  'g.y': GRAMMAR,
  'lex.cjs': lexerScript(`fs.writeFileSync('ran', ''); if (/boom/.test(text)) process.exit(3)`),
  'emend.json': '{ "valid": ["good"] }',
  'good/a.txt': VALID,
  'cases/a.txt': BROKEN,
  'cases/a.txt.intended': VALID,
};
const LINE = commandFor('lex.cjs');
const SLOW = { timeout: 60_000 };

const dialogOf = ({ page }: AppDriver) => page.getByRole('dialog', { name: 'Lexer command' });
const settingsPath = ({ profile }: AppDriver) => join(profile, 'settings.json');
const settingsOf = (app: AppDriver) => JSON.parse(readFileSync(settingsPath(app), 'utf8'));

async function propose(app: AppDriver, line: string, answer: string) {
  const question = await app.answerQuestion(answer);
  await dialogOf(app).getByRole('textbox').fill(line);
  await dialogOf(app).getByRole('button', { name: 'Use…' }).click();
  expect(await question.asked()).toBe('Run this command as the lexer of g?');
}

async function allow(app: AppDriver, line = LINE) {
  await app.menu('lexerCommand.edit');
  await propose(app, line, 'Run');
  await expect(dialogOf(app)).toBeHidden();
}

test('a command runs once it is allowed, is remembered, and can be forgotten', async ({
  launch,
  folder,
}) => {
  const project = folder(FILES);
  const app = await launch({ project });
  const playground = await app.show('playground');
  await playground.getByRole('button', { name: 'Add a Lexer…' }).click();
  await app.checkLooks('lexer-command-offer');
  await app.page.getByRole('button', { name: 'Run a Command…' }).click();
  await propose(app, LINE, 'Don’t Run');
  await app.checkLooks('lexer-command-dialog');
  expect(existsSync(join(project, 'ran'))).toBe(false);

  await propose(app, LINE, 'Run');
  await expect(app.statusBar).toContainText('1 of 1', SLOW);
  await expect(playground).not.toContainText('No lexer was found');
  await app.setText(playground, BROKEN);
  await expect(playground).toContainText('missing "then"');
  await app.checkLooks('lexer-command-playground');
  await app.setText(playground, 'boom');
  await expect(playground).toContainText('lexer command failed with the status 3');
  await app.checkLooks('lexer-command-refusal');
  await app.close();

  const again = await launch();
  const bench = await again.show('bench');
  await expect(bench.getByRole('button', { name: /1\s*exact/ })).toBeVisible(SLOW);
  await again.statusBar.getByRole('button', { name: 'Lexer command' }).click();
  await dialogOf(again).getByRole('button', { name: 'Forget' }).click();
  await expect(again.statusBar).toContainText('0 of 1');
  expect(settingsOf(again).lexerCommands).toEqual({});
});

test('Why, Compare and Tune work on its tokens', async ({ launch, folder }) => {
  const app = await launch({ project: folder(FILES) });
  await allow(app);
  const bench = await app.show('bench');
  await expect(bench.getByRole('button', { name: /1\s*exact/ })).toBeVisible(SLOW);
  await bench.getByText('a.txt').first().click();
  await expect(await app.show('why')).toContainText('then');
  await app.checkLooks('lexer-command-why');
  await expect(await app.show('compare')).toContainText('forward-move', SLOW);
  await app.command('Tune…');
  const tune = app.page.getByRole('dialog', { name: 'Tune' });
  await tune.getByRole('button', { name: 'Tune' }).click();
  await expect(tune.getByRole('button', { name: 'Accept' })).toBeVisible(SLOW);
});

test('a command that hangs leaves the window alive, and a new build is noticed', async ({
  launch,
  folder,
}) => {
  const project = folder({ ...FILES, 'lex.cjs': 'setInterval(() => {}, 1000)' });
  const app = await launch({ project, env: { EMEND_LEXER_SECONDS: '2' } });
  await allow(app);
  const problems = await app.show('problems');
  await expect(problems).toContainText('was stopped after 2 seconds', SLOW);
  await app.checkLooks('lexer-command-problem');
  await app.statusBar.getByRole('button', { name: 'Lexer command fails' }).click();
  await expect(dialogOf(app).getByRole('alert')).toContainText('was stopped');
  await app.checkLooks('lexer-command-fault');
  await dialogOf(app).getByRole('textbox').fill('lex | sort');
  await app.page.keyboard.press('Enter');
  await expect(dialogOf(app).getByRole('alert')).toContainText('No shell reads');
  await app.page.keyboard.press('Escape');

  writeFileSync(join(project, 'lex.cjs'), lexerScript());
  await app.inMain(({ BrowserWindow }) => void BrowserWindow.getAllWindows()[0].emit('focus'));
  await expect(app.statusBar).toContainText('1 of 1', SLOW);
});

test('a command from the command line is asked about, and older settings stay whole', async ({
  launch,
  folder,
}) => {
  const project = folder(FILES);
  const first = await launch();
  await first.close();
  const window = { width: 1300, height: 800, isMaximized: false };
  const older = {
    theme: 'dark',
    window,
    recent: ['/elsewhere'],
    last: null,
    hasMovedStorage: true,
  };
  writeFileSync(settingsPath(first), JSON.stringify(older));

  const line = commandFor(join(project, 'lex.cjs'));
  writeFileSync(join(project, 'lex.cjs'), lexerScript());
  const app = await launch();
  const question = await app.answerQuestion('Run');
  await app.launchAgain([`--lexer-command=${line}`, project]);
  expect(await question.asked()).toContain('Run this command');
  await expect(app.statusBar).toContainText('1 of 1', SLOW);
  const command = { line, folder: process.cwd() };
  expect(settingsOf(app)).toMatchObject({ theme: 'dark', recent: [project, '/elsewhere'] });
  expect(settingsOf(app).lexerCommands).toEqual({ [join(project, 'g.y')]: command });

  await app.command('Rename Files…');
  await app.page.getByRole('dialog').getByRole('textbox').first().fill('h.y');
  await app.page.keyboard.press('Enter');
  await expect
    .poll(() => settingsOf(app).lexerCommands)
    .toEqual({ [join(project, 'h.y')]: command });
  await app.close();

  const again = await launch({ project, flags: ['--lexer-command', line] });
  await expect(again.statusBar).toContainText('1 of 1', SLOW);
});

test('nothing runs while the question at the start is open', async ({ launch, folder }) => {
  const project = folder({
    ...FILES,
    'lex.cjs': lexerScript(`fs.writeFileSync(__dirname + '/ran', '')`),
  });
  const app = await launch({
    project,
    flags: ['--lexer-command', commandFor(join(project, 'lex.cjs'))],
  });
  await expect(app.statusBar).toContainText('0 of 1');
  expect(existsSync(join(project, 'ran'))).toBe(false);
  expect(settingsOf(app).lexerCommands).toEqual({});
});
