import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect as expectSoon } from '@playwright/test';
import { build } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findChromium, launchChromium } from '../../scripts/chromium';
import { emend, scratch } from '../support/cli';
import { lacks, recipe } from './support';

const chromium = findChromium();
const soon = expectSoon.configure({ timeout: 20_000 });
const PAGE = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="bundle.css">
  <div id="editor" style="height: 300px; margin-top: 80px"></div><script src="bundle.js"></script>`;

async function pageOf(heading: string) {
  const folder = scratch({ 'index.html': PAGE, 'main.js': recipe(heading) });
  expect(emend(['export', 'grammars/calc', '--out', folder]).status).toBe(0);
  await build({
    entryPoints: [join(folder, 'main.js')],
    outfile: join(folder, 'bundle.js'),
    nodePaths: [resolve('node_modules')],
    loader: { '.ttf': 'dataurl' },
    bundle: true,
    logLevel: 'error',
  });
  const browser = await launchChromium(chromium!);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  return page;
}

describe.skipIf(lacks('Chromium', chromium))('in a browser', { timeout: 120_000 }, () => {
  test('CodeMirror shows a diagnostic, applies its fix and completes a keyword', async () => {
    const page = await pageOf('CodeMirror');
    await page.locator('.cm-content').click();
    await page.keyboard.insertText('# 😀\npritn 1;\n');
    const squiggle = page.locator('.cm-lintRange');
    await soon(squiggle).toHaveText('pritn');
    await squiggle.hover();
    await page.locator('.cm-diagnosticAction', { hasText: 'Fix' }).click();
    await soon(squiggle).toHaveCount(0);

    await page.locator('.cm-line').last().click();
    await page.keyboard.type('le');
    await page.getByRole('option', { name: 'let' }).click();
    await soon(page.locator('.cm-line')).toHaveText(['# 😀', 'print 1;', 'let']);
  });

  test('Monaco does the same', async () => {
    const page = await pageOf('Monaco');
    const lines = page.locator('.view-lines');
    await lines.click();
    await page.keyboard.insertText('pritn 1;');
    const squiggle = page.locator('.squiggly-warning, .squiggly-error');
    await soon(squiggle).toHaveCount(1);
    await page.keyboard.press('Home');
    await page.keyboard.press('ControlOrMeta+.');
    await soon(page.locator('.action-widget').first()).toContainText('Fix:');
    await page.keyboard.press('Enter');
    await soon(squiggle).toHaveCount(0);

    await page.keyboard.press('End');
    await page.keyboard.type(' le');
    await soon(page.locator('.suggest-widget .focused')).toContainText('let');
    await page.keyboard.press('Tab');
    await soon(lines).toHaveText('print 1; let');
  });
});
