import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import { assignmentFiles } from '../support/assignments';

/** The standard spec inserts an operator where each of these has a number too many. */
const CASES = Object.fromEntries(
  Array.from({ length: 35 }, (_, n) => [
    [`${n}.let`, `let a = ${n} ${n}; let b = 3;\n`],
    [`${n}.let.intended`, `let a = ${n}; let b = 3;\n`],
  ]).flat(),
);

test('a tuned spec is proposed, and changes nothing until accepted', async ({ launch, folder }) => {
  const app = await launch({ project: folder(assignmentFiles(CASES)) });
  const spec = await app.text('spec');
  const dialog = app.page.getByRole('dialog', { name: 'Tune' });
  const propose = async () => {
    await app.view('bench').getByRole('button', { name: 'Tune' }).click();
    await dialog.getByRole('button', { name: 'Tune' }).click();
    await expect(dialog.getByRole('status')).toContainText('35 got better and 0 worse', {
      timeout: 60_000,
    });
  };
  await propose();
  await expect(dialog.locator('ins').first()).toBeVisible();
  await app.checkLooks('tune-diff');
  await dialog.getByRole('tab', { name: /35 better, 0 worse/ }).click();
  await expect(dialog.getByRole('region', { name: 'with the edit' })).toContainText('extra');
  await app.checkLooks('tune-cases');
  await dialog.getByRole('button', { name: 'Discard' }).click();
  expect(await app.text('spec')).toBe(spec);

  await propose();
  await dialog.getByRole('button', { name: 'Accept' }).click();
  await expect(app.view('bench').getByRole('button', { name: /35\s*exact/ })).toBeVisible();
});

test('tuning search says what it needs to learn from', async ({ launch, folder }) => {
  const app = await launch({ project: folder(assignmentFiles({})) });
  await app.command('Tune…');
  const dialog = app.page.getByRole('dialog', { name: 'Tune' });
  await dialog.getByLabel('Strategy').selectOption({ index: 1 });
  await dialog.getByRole('button', { name: 'Tune' }).click();
  await expect(dialog.getByRole('alert')).toContainText('learns from valid programs');
  await app.checkLooks('tune-nothing');
});

test('tuning search can be cancelled, and then gives a profile', async ({ launch, folder }) => {
  const programs = Array.from({ length: 40 }, (_, n) => [
    `good/${n}.let`,
    `let a = ${n};\nlet b = a + ${n};\n`.repeat(100),
  ]);
  const manifest = { 'emend.json': '{"valid": ["good"]}' };
  const project = folder({ ...assignmentFiles({}), ...Object.fromEntries(programs), ...manifest });
  const app = await launch({ project });
  await app.command('Tune…');
  const dialog = app.page.getByRole('dialog', { name: 'Tune' });
  await dialog.getByLabel('Strategy').selectOption({ index: 1 });
  await app.checkLooks('tune-start');
  await dialog.getByRole('button', { name: 'Tune' }).click();
  await expect(dialog.getByRole('progressbar')).toBeVisible();
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await dialog.getByRole('button', { name: 'Tune' }).click();
  await expect(dialog).toContainText('from 40 valid programs', { timeout: 90_000 });
  await app.checkLooks('tune-profile');
  await dialog.getByRole('button', { name: 'Accept' }).click();
  await app.command('Save');
  await expect.poll(() => existsSync(join(project, 'let.profile.json'))).toBe(true);
  const strategy = () => JSON.parse(readFileSync(join(project, 'emend.json'), 'utf8')).strategy;
  await expect.poll(strategy).toBe('search');
});
