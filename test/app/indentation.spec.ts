import { expect, test } from '../support/app';

test('the script example shows its tokens without text by name', async ({ launch }) => {
  const app = await launch({ example: 'script' });
  await expect(app.statusBar).toContainText('4 of 4 valid programs parse');
  await expect(app.statusBar).toContainText('15 cases');
  await app.show('bench');
  await app.checkLooks('script-bench');

  const pane = await app.show('playground');
  await app.setText(pane, 'if x > 1\n    print("a {x + 1} b")\n        y = 2\n');
  const diagnostics = pane.getByRole('list', { name: 'Diagnostics' });
  await expect(diagnostics).toContainText('missing ":" after "1"');
  await expect(diagnostics).toContainText('unexpected indentation');
  await app.checkLooks('script-playground');

  await app.tab('Tokens').click();
  await expect(pane.getByRole('listbox', { name: 'Tokens' })).toContainText('end of line');
  await app.checkLooks('script-tokens');
  await app.tab('Tree').click();
  await expect(pane.getByRole('listbox', { name: 'Tree' })).toContainText('statement');
  await app.checkLooks('script-tree');
  await app.tab('Repaired').click();
  await expect(pane.locator('.view-lines').last()).toContainText('if x > 1:');

  await app.tab('Diagnostics').click();
  await pane.getByRole('button', { name: /Why\?/ }).last().click();
  await expect(app.view('why')).toContainText('No edit of tokens changes a margin');
  await app.checkLooks('script-why');

  await app.command('Generate Cases');
  await app.page.getByRole('spinbutton', { name: 'Cases' }).fill('30');
  await app.page.getByRole('button', { name: 'Generate' }).click();
  await expect(app.statusBar).toContainText('45 cases');
});
