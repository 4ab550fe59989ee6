import { readdirSync } from 'node:fs';
import { expect, test } from '../support/app';

test('the welcome page shows every example without scrolling', async ({ launch }) => {
  const app = await launch();
  await app.resize(1280, 720);
  const cards = app.page.getByRole('region', { name: 'Try an example' }).getByRole('button');
  await expect(cards).toHaveCount(readdirSync('grammars').length);
  await app.checkLooks('welcome-small');
  const overflow = await app.page
    .getByRole('main')
    .evaluate((it) => it.scrollHeight - it.clientHeight);
  expect(overflow).toBe(0);
});

const SHOWPIECES = [
  ['sql', 'forward-move', 'missing-select', 'missing "select" before "avg" on line 3'],
  ['schema', 'll-panic', 'pasted-row', 'unexpected "17"'],
  ['formula', 'phrase', 'semicolons', 'separate arguments with ","'],
  ['circuit', 'search', 'misspelt-wire', 'did you mean "partial"?'],
];

for (const [example, strategy, name, message] of SHOWPIECES) {
  test(`the ${example} example opens, and shows what it is there for`, async ({ launch }) => {
    const app = await launch({ example });
    await expect(app.statusBar).toContainText('No conflicts');
    await expect(app.statusBar).toContainText(strategy);
    const bench = await app.show('bench');
    await bench.getByRole('textbox').first().fill(name);
    await expect(bench.getByRole('group', { name: 'Repairs' })).toContainText(message);
    await app.checkLooks(`example-${example}`);
  });
}
