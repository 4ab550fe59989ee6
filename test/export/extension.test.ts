import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import type { DocumentSymbol } from 'vscode-languageserver';
import { BLOCKS } from '../support/blocks-language';
import { emend, scratch } from '../support/cli';
import { startNode } from '../support/lsp';

const exportTo = (out: string, project: string, ...flags: string[]) =>
  emend(['export', project, '--target', 'vscode', '--out', out, ...flags]);

function unpacked(project: string, name: string, ...flags: string[]) {
  const out = scratch();
  expect(exportTo(out, project, ...flags).status).toBe(0);
  const entries = Object.entries(unzipSync(readFileSync(join(out, name))));
  const files = Object.fromEntries(entries.map(([path, bytes]) => [path, strFromU8(bytes)]));
  return { files, json: (path: string) => JSON.parse(files[`extension/${path}`]) };
}

test.each([
  ['pascal', ['.pas'], { blockComment: ['{', '}'] }, '() []'],
  ['c', ['.c'], { lineComment: '//', blockComment: ['/*', '*/'] }, '() [] {}'],
])('%s brings its extensions, comments and brackets', (name, extensions, comments, brackets) => {
  const { json } = unpacked(`grammars/${name}`, `${name}.vsix`);
  expect(json('package.json').contributes.languages).toMatchObject([{ id: name, extensions }]);
  const configuration = json('language-configuration.json');
  expect(configuration.comments).toEqual(comments);
  expect(configuration.brackets.map((pair: string[]) => pair.join('')).join(' ')).toBe(brackets);
});

test('the manifest has the last word, and its text stays text', () => {
  const editor = {
    name: 'Blöcke <&> "2"',
    extensions: ['.b'],
    lineComment: 'REM',
    version: '2.0.1',
  };
  const project = scratch({ ...BLOCKS, 'emend.json': JSON.stringify({ editor }) });
  const { files, json } = unpacked(project, 'blocke-2.vsix');
  expect(json('package.json')).toMatchObject({
    displayName: editor.name,
    version: '2.0.1',
    contributes: { languages: [{ extensions: ['.b'] }] },
  });
  expect(json('language-configuration.json').comments.lineComment).toBe('REM');
  expect(files['extension.vsixmanifest']).toContain('>Blöcke &#60;&#38;&#62; "2"<');

  writeFileSync(join(project, 'emend.json'), '{"editor": {"id": "../up"}}');
  const { status, stderr } = exportTo(scratch(), project);
  expect([status, stderr]).toEqual([1, expect.stringContaining('editor.id is not valid')]);
});

test('without cases, the extensions are those of the valid programs', () => {
  const project = scratch({
    ...BLOCKS,
    'emend.json': '{"valid": ["a/*.{b,blk}", "*.txt", "c/**"]}',
  });
  const { json } = unpacked(project, 'blocks.vsix');
  expect(json('package.json').contributes.languages[0].extensions).toEqual(['.b', '.blk']);
});

test('the server inside runs on its own, without the project', async () => {
  const { files } = unpacked(scratch(BLOCKS), 'blocks.vsix');
  const client = await startNode([join(scratch(files), 'extension/server.cjs'), '--stdio']);
  const found = await client.open('untitled:a', 'var a = 1;\npritn a;\nprint b;\n');
  expect(found.map(({ range }) => range.start.line)).toEqual([1, 2]);
  expect(await client.ask<DocumentSymbol[]>('documentSymbol', 'untitled:a')).toMatchObject([
    { name: 'a' },
  ]);
});

test('an export replaces its own archive but no other, and can be checked', () => {
  const out = scratch({ 'calc.vsix': Buffer.from('PK\x03\x04\0\0 of someone else') });
  expect(exportTo(out, 'grammars/calc').stderr).toContain('Emend did not write');
  expect(exportTo(out, 'grammars/calc', '--force').stdout).toContain('It serves .calc files.');
  expect(exportTo(out, 'grammars/calc', '--check').status).toBe(0);
  expect(exportTo(out, 'grammars/calc', '--check', '--strategy', 'stop').status).toBe(1);
  expect(exportTo(out, 'grammars/calc', '--strategy', 'stop').status).toBe(0);
});
