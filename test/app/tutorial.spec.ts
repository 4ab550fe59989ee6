// Follows docs/tutorial.md to the letter. Every name, key and figure is checked against its text.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Locator } from '@playwright/test';
import { expect, test } from '../support/app';
import type { AppDriver } from '../support/app-driver';
import { TutorialStep } from '../support/tutorial-text';

interface Reader {
  app: AppDriver;
  bench: Locator;
  dialog: Locator;
  /** Empty until step 6 saves into it. */
  folder: string;
}

const STEPS = [
  changeOneLine,
  startAgain,
  askWhy,
  repairAsMeant,
  getMoreCases,
  keepIt,
  writeAMessage,
];

test('the tutorial does what it says', async ({ launch, folder }) => {
  expect(TutorialStep.sections()).toHaveLength(STEPS.length + 1);
  const introduction = new TutorialStep(0);
  const app = await launch({ example: introduction.name('pascal') });
  await expectScore(app, introduction, 'scores 88.6');
  const [bench, dialog] = [app.view('bench'), app.page.getByRole('dialog')];
  const reader = { app, bench, dialog, folder: folder() };
  for (const [index, follow] of STEPS.entries()) {
    const text = new TutorialStep(index + 1);
    await test.step(text.title, () => follow(reader, text));
    expect(text.unusedNames, `not followed in "${text.title}"`).toEqual([]);
  }
});

async function changeOneLine({ app, bench }: Reader, text: TutorialStep): Promise<void> {
  const box = app.page
    .getByRole('tabpanel', { name: text.name('Designer') })
    .getByRole('listitem', { name: new RegExp(`^${text.says('0 X 1 2 3')}:`) })
    .getByRole('checkbox');
  await box.click();
  const rows = bench.getByRole('option');
  await expect(rows.first()).toHaveAccessibleName(/worse/);
  await expect(bench.getByRole('region', { name: /^(saved|now)$/ })).toHaveCount(2);
  await app.page.keyboard.press(text.key('F4'));
  await expect(rows.nth(1)).toHaveAttribute('aria-selected', 'true');
  await box.click();
  await expect(app.statusBar).not.toContainText(/worse|changed/);
}

async function startAgain({ app, bench }: Reader, text: TutorialStep): Promise<void> {
  text.key('Ctrl+Shift+P');
  await app.command(text.name('Start Again from the Standard Spec'));
  await expectScore(app, text, 'drops to 75.0');
  await app.command(text.name('Pin This Version to Compare With'));
  await expect(bench).toContainText('since pinned');
  await click(bench.getByRole('group', { name: 'Grades' }), text.name('clean'));
  await expect(bench.getByRole('option').filter({ hasNotText: /clean$/ })).toHaveCount(0);
}

async function askWhy(reader: Reader, text: TutorialStep): Promise<void> {
  text.key('W');
  await explain(reader, text.says('semicolon-before-else.pas'));
  const why = reader.app.page.getByRole('tabpanel', { name: text.name('Why This Repair') });
  await expect(why).toContainText(text.says('"else" should be ";"'));
  const meant = why.getByRole('listitem').filter({ hasText: /^delete ";"/ });
  await expect(meant).toContainText(text.says('outranked'));
}

async function repairAsMeant(reader: Reader, text: TutorialStep): Promise<void> {
  const { app, bench, dialog } = reader;
  const propose = () => click(app.view('why'), text.name('Repair as meant'));
  await propose();
  const first = dialog.getByRole('radio').first();
  const title = text.says('Move 1 2 3 4 above 0 X 2 3 4');
  await expect(first).toHaveAccessibleName(new RegExp(`^${title} .*slips: \\d+ better, 0 worse`));
  // The bench alone would put this one first, and it spoils the repair of a missing ";".
  await expect(dialog.getByRole('radio').nth(1)).toHaveAccessibleName(
    /^Add ";".* to Dont_Insert.*slips: \d+ better, [1-9]\d* worse 3 better 0 worse/,
  );
  await click(dialog, text.name('Apply'));
  await expectScore(app, text, 'rises to 79.5');

  await click(bench.getByRole('group', { name: 'Grades' }), text.name('clean'));
  for (const name of text.all(/`(\S+\.pas)`/g)) {
    await explain(reader, name);
    await propose();
    await click(dialog, 'Apply');
    await expect(bench.getByRole('option', { name })).toContainText('exact');
  }
  await expectScore(app, text, 'back at 88.6');
  await expect(bench.getByRole('group', { name: 'Changes' })).toContainText(/\D0\s*worse/);
}

async function getMoreCases({ app, bench, dialog }: Reader, text: TutorialStep): Promise<void> {
  await expect(app.statusBar).toContainText(`${text.says('22')} cases`);
  await app.command(text.name('Generate Cases'));
  await click(dialog, text.name('Generate'));
  await expect(bench.getByRole('button', { name: text.says('cases/slips') })).toContainText(
    `${text.says('100')} cases`,
  );

  await app.tab(text.name('Playground')).click();
  const playground = app.view('playground');
  await app.setText(playground, text.block('pascal'));
  await expect(playground).toContainText(text.says('missing ";" before "writeln"'));
  await app.tab(text.name('Steps')).click();
  await expect(playground.getByRole('button', { name: 'On to the next error' })).toBeEnabled();
  await click(playground, text.name('Save as Case'));
  await expect(app.statusBar).toContainText('123 cases');
}

async function keepIt(reader: Reader, text: TutorialStep): Promise<void> {
  await reader.app.tab(text.name('Test Bench')).click();
  await reader.app.answerFileDialog(reader.folder);
  await acceptAndSave(reader, text);
  expect(shell(reader, text.block('sh'))).toMatchObject({ status: 0 });
}

async function writeAMessage(reader: Reader, text: TutorialStep): Promise<void> {
  const { app, bench, dialog, folder } = reader;
  await bench.getByRole('textbox', { name: 'Filter cases' }).fill(text.all(/Type `(.*?)`/g)[0]);
  await explain(reader, text.says('semicolon-before-else.pas'));
  await expect(app.view('why')).toContainText(text.says('extra ";" before "else"'));
  await click(app.view('why'), text.name('Write a Message'));
  await expect(dialog.getByRole('textbox', { name: 'Message' })).not.toHaveValue('');
  for (const name of ['Message', 'Help', 'Code']) {
    await dialog.getByRole('textbox', { name }).fill(text.field(name));
  }
  await expect(dialog.getByRole('option', { name: /missing-semicolon/ })).toBeAttached();
  await dialog
    .getByRole('combobox', { name: text.name('Applies') })
    .selectOption(text.says('at this place, if the same text is found'));
  await expect(dialog.getByRole('group', { name: 'The edit' })).toContainText('match: text');
  await expect(dialog.getByRole('option', { name: /\.pas/ })).toHaveText([/before-else/]);
  await click(dialog, text.name('Apply'));
  await expect(bench).toContainText(text.field('Message').replace('{found}', '"else"'));
  await save(app, text);
  expect(existsSync(join(folder, text.says('pascal.messages')))).toBe(true);
  const check = () => shell(reader, text.says('emend test .'));
  expect(check()).toEqual({ status: 1, output: expect.stringContaining('belongs to nothing') });
  await acceptAndSave(reader, text);
  expect(check()).toMatchObject({ status: 0 });

  const [command, ...output] = text.block('console').split('\n');
  expect(shell(reader, command.replace('$ ', '')).output).toBe(output.join('\n'));
}

/** The reader must be able to see the name: a bare icon will not do. */
async function click(scope: Locator, name: string): Promise<void> {
  const button = scope.getByRole('button', { name });
  await expect(button).toContainText(name, { useInnerText: true });
  await button.click();
}

/** `words` end with the score. */
async function expectScore(app: AppDriver, text: TutorialStep, words: string): Promise<void> {
  await expect(app.statusBar).toContainText(`score ${text.says(words).split(' ').at(-1)}`);
}

async function explain({ app, bench }: Reader, name: string): Promise<void> {
  await bench.getByRole('option', { name }).click();
  await app.page.keyboard.press('w');
  await expect(bench.getByRole('heading', { name })).toBeVisible();
  // The pane shows the last case until this one is traced.
  await expect(async () => {
    const message = await app.view('why').getByRole('heading').first().innerText();
    expect(await bench.getByRole('region', { name: 'now' }).innerText()).toContain(message);
  }).toPass({ timeout: 20_000 });
}

async function acceptAndSave({ app, bench }: Reader, text: TutorialStep): Promise<void> {
  await click(bench, text.name('Accept All'));
  await expect(app.statusBar).not.toContainText(/\d+ (changed|new)/);
  await save(app, text);
}

async function save(app: AppDriver, text: TutorialStep): Promise<void> {
  await app.page.keyboard.press(text.key('Ctrl+S'));
  await expect(app.statusBar).toContainText('Saved');
}

function shell({ folder }: Reader, command: string): { status: number | null; output: string } {
  const [program, ...args] = command.trim().split(' ');
  expect(program).toBe('emend');
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [resolve('out/main/cli.js'), ...args],
    {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: undefined },
    },
  );
  return { status, output: (stdout + stderr).replaceAll('\\', '/').replace(/ +$/gm, '') };
}
