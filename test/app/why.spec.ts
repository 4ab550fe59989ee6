import { expect, test } from '../support/app';
import { assignmentFiles } from '../support/assignments';

const CASES = {
  'extra.let': 'let a = 1 2; let b = 3;\n',
  'extra.let.intended': 'let a = 1; let b = 3;\n',
  'plus.let': 'let a = b c; let b = 3;\n',
  'plus.let.intended': 'let a = b + c; let b = 3;\n',
  'tangle.let': 'let a = 1; let b = = = ) 2; let c = 3;\n',
};

test('a candidate is preferred once its effect on the bench has been seen', async ({
  launch,
  folder,
}) => {
  const app = await launch({ project: folder(assignmentFiles(CASES)) });
  const why = app.view('why');
  await app
    .view('bench')
    .getByRole('button', { name: /missing "\+" before "2"/ })
    .click();
  await expect(why.locator('.chosen')).toContainText('insert "+"');
  await expect(why.getByRole('listitem').filter({ hasText: /^delete "2"/ })).toContainText(
    /meant\s*outranked/,
  );
  await why
    .getByRole('button', { name: /rejected/ })
    .first()
    .click();
  await expect(why.locator('.rejected').first()).toContainText('does not fit');
  await app.checkLooks('why');

  const spec = await app.text('spec');
  await why.getByRole('button', { name: 'Prefer: delete "2"' }).click();
  const dialog = app.page.getByRole('dialog');
  await dialog
    .getByRole('radio', { name: /^Move 0 2 3 4 above 0 X 1 2 3 .* 1 better 1 worse/ })
    .check();
  await expect(dialog.getByRole('region', { name: 'with the edit' })).toContainText('extra "c"');
  await app.checkLooks('why-prefer');
  await expect(app.statusBar).not.toContainText('better');
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(app.statusBar).toContainText(/1 better\s*1 worse/);
  await expect(why.locator('.chosen')).toContainText('delete "2"');
  await app.focusEditor('spec');
  await app.page.keyboard.press('ControlOrMeta+Z');
  expect(await app.text('spec')).toBe(spec);

  await why.getByRole('button', { name: 'Repair as meant…' }).click();
  await expect(dialog.getByRole('radio').first()).toBeFocused();
  await app.page.keyboard.press('Escape');
  await why.getByRole('button', { name: 'This was meant: insert "+"' }).click();
  await expect(app.statusBar).toContainText('score 100.0');

  await why.getByRole('button', { name: '0 2 3 4', exact: true }).click();
  await expect(app.view('spec').getByRole('textbox').first()).toBeFocused();
  await app.page.keyboard.type('--');
  expect(await app.text('spec')).toMatch(/^ +-- +; "extra/m);
});

test('a global recovery says what it skipped, and its stack leads to the states', async ({
  launch,
  folder,
}) => {
  const app = await launch({ project: folder(assignmentFiles(CASES)) });
  await app.replace('spec', 'Key_Terminals = {}', 'Key_Terminals = {";"}');
  await expect(app.statusBar).toContainText('1 better');
  await app
    .view('bench')
    .getByRole('option', { name: /tangle/ })
    .click();
  await app.page.keyboard.press('w');
  const why = app.view('why');
  const recovery = why.getByRole('listitem').filter({ hasText: 'Global recovery' });
  await expect(recovery).toContainText(/skip .*"\)"/);
  await expect(recovery.locator('.chosen')).toBeInViewport();
  await app.checkLooks('why-global');
  const entry = why.getByRole('button', { name: /^=, state/ });
  const state = /\d+/.exec((await entry.getAttribute('aria-label'))!)![0];
  await entry.click();
  await expect(app.view('states').getByRole('heading', { name: `State ${state}` })).toBeVisible();
});
