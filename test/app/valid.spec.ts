import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import type { AppDriver } from '../support/app-driver';
import { GUESSED_TOKEN, NOISY } from '../support/misread-projects';

/** As a file manager would, so that the page gets a real folder. */
async function dropOn(app: AppDriver, view: string, path: string): Promise<void> {
  const box = (await (await app.show(view)).boundingBox())!;
  const session = await app.page.context().newCDPSession(app.page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', {
      type,
      x: box.x + box.width / 2,
      y: box.y + box.height / 2,
      data: { items: [], files: [path], dragOperationsMask: 1 },
    });
  }
}

test('a dropped folder judges the project, and one click mends it', async ({ launch, folder }) => {
  const project = folder({ ...GUESSED_TOKEN, 'ok/README.md': '# Notes\n' });
  const app = await launch({ project });
  await dropOn(app, 'bench', join(project, 'ok'));
  await expect(app.statusBar).toContainText('1 of 3 valid programs parse');

  const pane = app.view('valid');
  await expect(pane.getByRole('option')).toHaveText([/more\.note/, /tagged\.note/]);
  await expect(pane).toContainText('3 of 3 valid programs parse with this added to emend.json');
  await expect(pane).toContainText('"@[a-z]+": "TAG"');
  await pane.getByRole('option', { name: /tagged/ }).click();
  await expect(pane.locator('mark')).toHaveText('@shop');
  await app.checkLooks('valid');
  await pane.getByRole('button', { name: 'g.l:3:1' }).click();
  await expect(app.view('lexer')).toBeVisible();

  await pane.getByRole('button', { name: 'Add to the Manifest' }).click();
  await expect(app.statusBar).toContainText('3 of 3 valid programs parse');
  await expect(pane).toContainText('Every valid program parses');
  await app.page.keyboard.press('ControlOrMeta+S');
  await expect(() =>
    expect(JSON.parse(readFileSync(join(project, 'emend.json'), 'utf8'))).toMatchObject({
      valid: ['ok/**/*.note'],
      tokens: { '@[a-z]+': 'TAG' },
    }),
  ).toPass();

  writeFileSync(join(project, 'ok/new.note'), 'a b c;\n');
  await pane.getByRole('button', { name: 'Read the programs again' }).click();
  await expect(app.statusBar).toContainText('3 of 4 valid programs parse');
  await expect(pane).toContainText('found no entry');
  await pane.getByRole('button', { name: 'Open in the Playground' }).click();
  await expect(app.view('playground')).toContainText('a b c;');
});

test('a folder outside the project counts without entering the manifest', async ({
  launch,
  folder,
}) => {
  const app = await launch({ example: 'json' });
  const pane = await app.show('valid');
  await app.checkLooks('valid-empty');
  await app.answerFileDialog(folder({ 'a.json': '[1]', 'b.json': '{}' }));
  await pane.getByRole('button', { name: 'Add a Folder…' }).click();
  await expect(app.statusBar).toContainText('2 of 2 valid programs parse');
  await expect(app.notices).toContainText('until the project is closed');
  await app.notices.getByRole('button', { name: 'Undo' }).click();
  await expect(app.statusBar).not.toContainText('valid programs');
});

test('a glob that names nothing is shown with its line', async ({ launch, folder }) => {
  const manifest = '{\n"valid": ["ok/plain.note",\n"gone/*"]}';
  const app = await launch({ project: folder({ ...GUESSED_TOKEN, 'emend.json': manifest }) });
  await app.statusBar.getByRole('button', { name: '1 of 1 valid program parses' }).click();
  await expect(app.view('valid')).toContainText('emend.json:3: "gone/*" names no valid program');
  await app.checkLooks('valid-fault');
});

test('repeated warnings fold into one row, and a code can be muted', async ({ launch, folder }) => {
  const app = await launch({ project: folder(NOISY) });
  const pane = await app.show('problems');
  const rows = pane.getByRole('option');
  await expect(rows).toHaveText([/no lexer rule returns LOST/, /6 warnings/]);
  await rows.last().click();
  await expect(rows).toHaveCount(8);
  await app.checkLooks('problem-groups');
  await app.page.keyboard.press('ArrowLeft');
  await expect(rows).toHaveCount(2);

  await pane.getByRole('button', { name: 'Mute unused-token' }).click();
  await expect(rows).toHaveText([/LOST/]);
  await expect(app.statusBar.getByRole('button', { name: '0 errors, 1 warning' })).toBeVisible();
  await pane.getByRole('button', { name: '6 muted' }).click();
  await app.page.getByRole('menuitem', { name: 'Unmute unused-token' }).click();
  await expect(rows).toHaveCount(2);

  await app.replace('grammar', 'LOST NAME ;', 'LOST missing ;');
  await rows.first().click();
  await expect(rows.first()).toContainText('undefined-symbol');
  await expect(pane.getByRole('button', { name: /^Mute/ })).toHaveCount(0);
});
