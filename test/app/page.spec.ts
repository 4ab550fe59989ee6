import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '../support/app';
import { SUMS } from '../support/sums';

test('a file: URL opens its project', async ({ launch, folder }) => {
  const project = folder({ 'é #1/sums.y': SUMS['sums.y'] });
  const app = await launch({ project: pathToFileURL(join(project, 'é #1/sums.y')).href });
  await expect(app.tab('sums.y')).toBeVisible();
});

test('the page’s scheme serves its own files and no others', async ({ launch }) => {
  const app = await launch();
  expect(app.page.url()).toBe('emend://workbench/index.html');
  const paths = ['workbench/index.html', 'workbench/..%2Fmain%2Fcli.js', 'other/index.html'];
  const statuses = await app.inMain(
    ({ net }, paths) =>
      Promise.all(paths.map(async (path) => (await net.fetch(`emend://${path}`)).status)),
    paths,
  );
  expect(statuses).toEqual([200, 404, 404]);
});

test('what the first release stored is all there', async ({ launch, folder }) => {
  const project = folder({ ...SUMS, 'cases/gone.txt': '+', 'cases/edited.txt': '1' });
  const origin = { kind: 'path', path: project };
  // Its page was loaded from a file, and only Chromium can write that origin's storage.
  const earlier = await launch({ isUnpackaged: true });
  await earlier.inMain(
    async ({ BrowserWindow }, { page, key }) => {
      const { webContents } = new BrowserWindow({ show: false });
      await webContents.loadFile(page);
      await webContents.executeJavaScript(`localStorage.setItem(${key}, '1 + 41')`);
      webContents.session.flushStorageData();
      webContents.close();
    },
    {
      page: join(folder({ 'index.html': '' }), 'index.html'),
      key: JSON.stringify(`playground ${project}`),
    },
  );
  await earlier.close();
  const store = (name: string, value: object) =>
    writeFileSync(join(earlier.profile, name), JSON.stringify(value));
  const window = { width: 1000, height: 700, isMaximized: false };
  store('settings.json', { theme: 'dark', window, recent: [project], last: origin });
  mkdirSync(join(earlier.profile, 'backups'), { recursive: true });
  const key = createHash('sha256').update(JSON.stringify(origin)).digest('hex').slice(0, 16);
  store(`backups/${key}.json`, {
    name: 'sums',
    fileNames: { grammar: 'sums.y', lexer: 'sums.l', manifest: 'emend.json' },
    savedTexts: { grammar: SUMS['sums.y'], lexer: SUMS['sums.l'], manifest: SUMS['emend.json'] },
    unsaved: {
      texts: { grammar: `/* unsaved */\n${SUMS['sums.y']}` },
      cases: [{ name: 'edited.txt', program: '1 2' }],
      removedCases: ['gone.txt'],
    },
  });

  const app = await launch();
  expect(await app.text('playground')).toBe('1 + 41');
  await expect(app.page.getByRole('navigation')).toContainText(/cases\D*1/);
  await app.menu('project.save');
  await expect(app.statusBar).toContainText('Saved');
  expect(readFileSync(join(project, 'sums.y'), 'utf8')).toContain('unsaved');
  expect(readFileSync(join(project, 'cases/edited.txt'), 'utf8')).toBe('1 2');
});
