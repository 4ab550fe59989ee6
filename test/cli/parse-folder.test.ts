import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { emend, scratch } from '../support/cli';

test('a folder stands for its programs, by name', () => {
  const folder = scratch({
    'b.json': '[1 2]',
    'b.json.expected.json': '{',
    'b.json.intended': '[1, 2]',
    'a/deep/z.json': '[]',
    'c.json': '{}',
    'picture.png': Buffer.from([0x89, 0x50, 0, 0, 0, 1, 2, 0xff]),
    '.hidden': '[',
    '.git/config': '[',
  });
  symlinkSync(folder, join(folder, 'loop'));
  const { status, stdout, stderr } = emend(['parse', 'grammars/json', folder, '--format', 'json']);
  const lines = stdout.trim().split('\n');
  const files = lines.map((line) => relative(folder, JSON.parse(line).file));
  expect(files).toEqual([join('a', 'deep', 'z.json'), 'b.json', 'c.json']);
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
});

test('a listing names each file of a folder', () => {
  const folder = scratch({ 'a.json': '[]' });
  expect(emend(['parse', 'grammars/json', folder, '--format', 'listing']).stdout).toContain(
    `${join(folder, 'a.json')}:\n`,
  );
});

test('a folder without programs is an error, and the other arguments are still parsed', () => {
  const empty = scratch({ '.hidden': '[]' });
  const { status, stdout, stderr } = emend(['parse', 'grammars/json', empty, '-'], '[1 2]');
  expect({ status, stderr }).toEqual({ status: 2, stderr: `emend: ${empty} holds no programs\n` });
  expect(stdout).toContain('<stdin>:1:');
});
