import { expect, test } from '../support/app';
import { includingFiles } from '../support/including';

test('the playground and the bench read includes, and name the file of an error', async ({
  launch,
  folder,
}) => {
  const files = { 'lib/a': '\nlet shared = = 1;', 'cases/one.let': 'use "../lib/a"\nlet b = 2' };
  const app = await launch({ project: folder({ ...includingFiles(), ...files }) });
  const pane = await app.show('playground');
  await app.setText(pane, 'use "lib/a"\n# 40 "gen.src"\nlet c 3;');
  const list = pane.getByRole('list', { name: 'Diagnostics' });
  await expect(list).toContainText(/1:1.*lib\/a:2:\d+: extra "=".*3:\d.*gen.src:40:\d+: missing/);
  await app.checkLooks('includes');
  await list.getByRole('button', { name: 'Apply' }).click();
  await expect(list).not.toContainText('gen.src');
  await app.tab('Tokens').click();
  await expect(pane.getByRole('listbox', { name: 'Tokens' })).toContainText('shared');

  const bench = await app.show('bench');
  await bench.getByRole('option', { name: /one.let/ }).click();
  await expect(bench).toContainText(/lib\/a:2:\d+: extra "="/);
  await app.checkLooks('includes-bench');
});
