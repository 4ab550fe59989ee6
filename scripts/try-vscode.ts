// Installs an exported extension in code-server, uses it in Chromium, and takes the manual's picture.
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { expect as expectAtOnce, type Page } from '@playwright/test';
import { findChromium, findProgram, launchChromium } from './chromium';

const PICTURE = 'docs/images/vscode.png';
const PROGRAM = `program squares(output);
var i, total: integer;

{ Adds up the first ten squares. }
begin
  total := 0;
  i := 1;
  while i <= 10 do
  begin
    total := total + i * i;
    i := i + 1
  end;
  if total > 0 tehn writeln('The total is ', total)
end.
`;
const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'breadcrumbs.enabled': false,
  'editor.minimap.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'telemetry.telemetryLevel': 'off',
};

const expect = expectAtOnce.configure({ timeout: 40_000 });
const [chromium, codeServer] = [findChromium(), findProgram('code-server')];
if (!chromium || !codeServer) {
  console.error('This needs code-server and chromium on the path.');
  process.exit(2);
}

const home = mkdtempSync(join(tmpdir(), 'emend-vscode-'));
const file = join(home, 'work/squares.pas');
for (const [path, text] of [
  [file, PROGRAM],
  [join(home, 'data/User/settings.json'), JSON.stringify(SETTINGS)],
  [join(home, 'config.yaml'), 'auth: none\nbind-addr: 127.0.0.1:0\n'],
]) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
// It needs a newer Node than Emend does, and conda-forge's has one beside it.
const PATH = [dirname(codeServer), process.env.PATH].join(delimiter);
// An empty gallery keeps it off the network.
const env = { ...process.env, PATH, XDG_DATA_HOME: home, EXTENSIONS_GALLERY: '{}' };
const flags = [
  ...['--config', join(home, 'config.yaml'), '--user-data-dir', join(home, 'data')],
  ...['--extensions-dir', join(home, 'extensions')],
  ...['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust'],
];

async function use(page: Page, address: string): Promise<void> {
  await page.goto(`${address}?${new URLSearchParams({ folder: dirname(file) })}`);
  await page.getByRole('treeitem', { name: 'squares.pas' }).dblclick({ timeout: 90_000 });
  const squiggle = page.locator('.squiggly-warning, .squiggly-error');
  await expect(squiggle).toHaveCount(1);
  // The text lies over it, and takes the click.
  await squiggle.click({ force: true });
  await page.keyboard.press('Control+B');
  await expect(page.locator('.monaco-editor [class*="lightbulb" i]:visible')).toHaveCount(1);
  await page.keyboard.press('Control+.');
  await expect(page.locator('.action-widget').first()).toContainText(/Fix: .*then/);
  await page.screenshot({ path: PICTURE });
  await page.keyboard.press('Enter');
  await expect(squiggle).toHaveCount(0);

  await page.keyboard.press('Control+Home');
  await page.keyboard.press('End');
  await page.keyboard.type('\ncon');
  await expect(page.locator('.suggest-widget .focused')).toContainText('const');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Control+/');
  await page.keyboard.press('Control+S');
  const mended = PROGRAM.replace('tehn', 'then').replace('\n', '\n{ const }\n');
  await expect.poll(() => readFileSync(file, 'utf8')).toBe(mended);
}

try {
  const exporting = ['export', 'grammars/pascal', '--target', 'vscode', '--out', home];
  execFileSync(process.execPath, ['out/main/cli.js', ...exporting], { stdio: 'inherit' });
  const installing = ['--install-extension', join(home, 'pascal.vsix')];
  execFileSync(codeServer, [...flags, ...installing], { env, stdio: 'inherit' });

  // In a group of its own, so that its children end with it.
  const server = spawn(codeServer, flags, { env, detached: true });
  const stop = (): void => void (server.pid && process.kill(-server.pid));
  process.once('SIGINT', stop);
  try {
    let said = '';
    server.stdout.on('data', (chunk) => (said += chunk));
    const address = (): string | undefined => /listening on (http:\S+)/.exec(said)?.[1];
    await expect.poll(address).toBeDefined();
    const browser = await launchChromium(chromium);
    try {
      await use(await browser.newPage({ viewport: { width: 860, height: 480 } }), `${address()}`);
    } finally {
      await browser.close();
    }
  } finally {
    stop();
  }
  console.log(`The extension shows, fixes, completes and comments out. The picture is ${PICTURE}.`);
} finally {
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
}
