import { expect, test } from '../support/app';
import { assignmentFiles } from '../support/assignments';
import { SETTINGS_FILES } from '../support/settings';

test('a state that no case reaches gets a program, and then all do', async ({ launch, folder }) => {
  const app = await launch({ project: folder(assignmentFiles({ 'a.let': 'let a 1;' })) });
  const pane = await app.show('coverage');
  await expect(pane).toContainText('Cases reach 1 of the 10 states');
  await pane.getByRole('option', { name: /let ID = \( •/ }).click();
  await expect(pane.getByRole('region', { name: /^A shortest program/ })).toContainText(
    /let x = \(.*\);/,
  );
  await app.checkLooks('coverage');
  await pane.getByRole('button', { name: 'Make It a Case' }).click();
  await expect(pane).toContainText('Cases reach 2 of');
  await pane.getByRole('button', { name: 'Make All 8' }).click();
  await expect(pane).toContainText('Every state is reached');

  await app.tab('All').click();
  await pane.getByRole('option', { name: /let ID •/ }).click();
  await pane.getByRole('button', { name: 'a.let' }).click();
  await expect(app.view('bench').getByRole('heading', { name: 'a.let' })).toBeVisible();
});

test('the states inside a string of several tokens get programs too', async ({
  launch,
  folder,
}) => {
  const app = await launch({ project: folder(SETTINGS_FILES) });
  const pane = await app.show('coverage');
  await pane.getByRole('option', { name: /= " text •/ }).click();
  await expect(pane.getByRole('region', { name: /^A shortest program/ })).toContainText(
    'set x = "',
  );
  await expect(pane.getByRole('option', { name: /<end of line> •/ })).toBeVisible();
  await app.checkLooks('coverage-string');
  await pane.getByRole('button', { name: /^Make All/ }).click();
  await expect(pane).toContainText('Every state is reached');
});
