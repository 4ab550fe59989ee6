import { expect, test } from '../support/app';
import { SETTINGS_FILES } from '../support/settings';

test('a line break is a named chip in Tokens, Tree, Steps and Why', async ({ launch, folder }) => {
  const app = await launch({ project: folder(SETTINGS_FILES) });
  const pane = await app.show('playground');
  await app.setText(pane, 'set a = " "\nset b = 2\n= 3\n');
  await pane.getByRole('button', { name: /Why\?/ }).first().click();
  const names = app.view('why').locator('.chip.generic');
  await expect(names.first()).toContainText('end of line');

  for (const view of ['Tokens', 'Tree']) {
    await app.tab(view).click();
    const list = pane.getByRole('listbox', { name: view });
    await expect(list.locator('.chip.generic')).toContainText(['space', 'end of line']);
    await expect(list.locator('.chip', { hasNotText: /\S/ })).toHaveCount(0);
    await app.checkLooks(`names-${view.toLowerCase()}`);
  }
  await app.tab('Steps').click();
  await expect(pane.getByRole('listbox', { name: 'Steps' })).toContainText('<space>');
});
