import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { expect, test } from '../support/app';
import { BLOCKS } from '../support/blocks-language';

/** Waits until the word is drawn in the colour `--syntax-NAME`. */
async function expectColour(within: Locator, word: string, name: string) {
  const colour = await within.evaluate((element, variable) => {
    const probe = element.ownerDocument.body.appendChild(document.createElement('i'));
    probe.style.color = `var(${variable})`;
    const { color } = getComputedStyle(probe);
    probe.remove();
    return color;
  }, `--syntax-${name}`);
  await expect(within.getByText(word, { exact: true }).first()).toHaveCSS('color', colour);
}

test('the playground colours a program, and follows the grammar', async ({ launch, folder }) => {
  const app = await launch({ project: folder(BLOCKS) });
  const pane = await app.show('playground');
  await app.page.keyboard.insertText(
    '/* Two\nlines. */\nfun twice(n) { print n + 12; }\nprint "😀" + twice(pi); show 1;',
  );
  const lines = pane.locator('.view-lines').first();
  await expectColour(lines, 'print', 'keyword');
  await expectColour(lines, '12', 'number');
  await expectColour(lines, '"😀"', 'string');
  await expectColour(lines, 'lines. */', 'comment');
  await expectColour(lines, 'twice', 'rule');
  await app.checkLooks('playground-colours');

  await app.tab('Repaired').click();
  await expectColour(pane.locator('.view-lines').last(), 'fun', 'keyword');
  await app.replace('lexer', 'print return', 'print|show return');
  await expectColour(lines, 'show', 'keyword');
});

test('the bench colours its cases', async ({ launch }) => {
  const app = await launch({ example: 'pascal' });
  const pane = await app.show('bench');
  await pane.getByRole('option').first().click();
  await expectColour(pane.locator('.repaired-source').first(), 'begin', 'keyword');
  await app.checkLooks('bench-colours');
});

test('Export writes the extension that the command line would', async ({ launch, folder }) => {
  const [project, target, other] = [folder({ ...BLOCKS, 'cases/a.blk': '' }), folder(), folder()];
  const app = await launch({ project });
  await app.answerFileDialog(target);
  await app.menu('project.exportExtension');
  await expect(app.notices).toContainText(/Wrote blocks\.vsix.* It serves \.blk files\./);
  execFileSync(process.execPath, [
    'out/main/cli.js',
    'export',
    project,
    '--target',
    'vscode',
    '--out',
    other,
  ]);
  const [ours, theirs] = [target, other].map((it) => readFileSync(join(it, 'blocks.vsix')));
  expect(ours.equals(theirs)).toBe(true);
});
