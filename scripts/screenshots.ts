// Goes through docs/tutorial.md in the real window, and writes its pictures and the README's.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { AppDriver } from '../test/support/app-driver';
import { TutorialStep } from '../test/support/tutorial-text';
import { settle } from './bench/window/keystrokes';

/** Only the part that the text speaks of, if there is one: it is smaller, and can be read. */
async function shoot(app: AppDriver, name: string, part?: Locator): Promise<void> {
  const dismiss = app.notices.getByRole('button', { name: 'Dismiss' });
  await dismiss.evaluateAll((buttons) => buttons.forEach((one) => (one as HTMLElement).click()));
  await app.page.mouse.move(0, 0);
  await settle(app);
  await (part ?? app.page).screenshot({ path: `docs/images/${name}.png` });
  console.log(`docs/images/${name}.png`);
}

/** The cursor goes to the margin, where it highlights no word. */
async function showLine(app: AppDriver, text: string): Promise<void> {
  await app.select('spec', text);
  for (const key of ['ArrowRight', 'Home', 'Home']) await app.page.keyboard.press(key);
}

async function chooseCase(app: AppDriver, name: string): Promise<void> {
  await settle(app);
  await app.view('bench').getByRole('option', { name }).click();
}

async function switchOffAModel(app: AppDriver): Promise<void> {
  const model = app.view('designer').getByRole('listitem', { name: /^0 X 1 2 3:/ });
  await showLine(app, '0 X 1 2 3 ');
  await model.getByRole('checkbox').click();
  await shoot(app, 'tutorial-worse', app.view('bench'));
  await model.getByRole('checkbox').click();
}

async function tuneTheStandardSpec(app: AppDriver): Promise<void> {
  const { page } = app;
  await app.command('Start Again from the Standard Spec');
  await settle(app);
  await app.command('Pin This Version');
  await showLine(app, '0 S 2 ');
  await app
    .view('bench')
    .getByRole('button', { name: /clean$/ })
    .click();
  await chooseCase(app, 'semicolon-before-else');
  await page.keyboard.press('w');
  await app.resize(1440, 1260);
  await shoot(app, 'tutorial-why', app.view('why'));
  await app.resize(1280, 720);

  await repairAsMeant(app, 'tutorial-prefer');
  await page.getByRole('button', { name: /^Remove the filter/ }).click();

  await app.resize(1440, 900);
  await chooseCase(app, 'extra-parenthesis');
  await showLine(app, '0 X 1 2 3 ');
  await shoot(app, 'workbench');
  await app.resize(1280, 720);

  for (const name of new TutorialStep(4).all(/`(\S+\.pas)`/g)) {
    await chooseCase(app, name);
    await repairAsMeant(app);
  }
}

async function repairAsMeant(app: AppDriver, picture?: string): Promise<void> {
  const dialog = app.page.getByRole('dialog');
  await settle(app);
  await app.page.getByRole('button', { name: 'Repair as meant…' }).click();
  await dialog.getByRole('button', { name: 'Apply' }).waitFor();
  if (picture) await shoot(app, picture, dialog);
  await dialog.getByRole('button', { name: 'Apply' }).click();
}

async function writeAMessage(app: AppDriver): Promise<void> {
  const [text, dialog] = [new TutorialStep(7), app.page.getByRole('dialog')];
  await chooseCase(app, 'semicolon-before-else');
  await settle(app);
  await app.view('why').getByRole('button', { name: 'Write a Message…' }).click();
  await settle(app);
  for (const name of ['Message', 'Help', 'Code']) {
    await dialog.getByRole('textbox', { name }).fill(text.field(name));
  }
  await dialog.getByRole('combobox', { name: 'Applies' }).selectOption(text.all(/to `(.*?)`/g)[0]);
  await settle(app);
  await shoot(app, 'tutorial-message', dialog);
  await dialog.getByRole('button', { name: 'Cancel' }).click();
}

async function stepThroughAProgram(app: AppDriver): Promise<void> {
  await app.show('why');
  await app.menu('tab.close');
  await app.setText('playground', new TutorialStep(5).block('pascal'));
  await app.tab('Steps').click();
  await settle(app);
  await app.page.getByRole('button', { name: 'On to the next error' }).click();
  await shoot(app, 'tutorial-playground', app.view('playground'));
}

const profile = mkdtempSync(join(tmpdir(), 'emend-screenshots-'));
const app = await AppDriver.launch({ profile });
try {
  await app.ready({ example: 'pascal' });
  await app.setTheme('light');
  await switchOffAModel(app);
  await tuneTheStandardSpec(app);
  await writeAMessage(app);
  await stepThroughAProgram(app);
} finally {
  await app.kill();
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
}
