import { symlinkSync, truncateSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import {
  globForFolder,
  manifestGlobs,
  MAX_VALID_PROGRAMS,
  readValidPrograms,
} from '../../src/main/project/valid-programs';
import { scratch } from '../support/cli';

function read(root: string, valid: string[]) {
  const manifest = { name: 'emend.json', text: JSON.stringify({ valid }, null, 2) };
  const { programs, faults } = readValidPrograms(manifestGlobs(root, manifest, valid));
  return { names: programs.map(({ name }) => relative(root, name)), programs, faults };
}

test('files, folders and globs add up, and ! takes away', () => {
  const names = ['a/1.p', 'a/bad/2.p', 'a/.hidden', 'b/3.p', 'b/4.q', 'c/[x].p'];
  const root = scratch(Object.fromEntries(names.map((name) => [name, ''])));
  expect(read(root, ['c/[x].p', 'a', '**/{1,3}.p', '!a/bad', '!none'])).toMatchObject({
    names: ['a/1.p', 'b/3.p', 'c/[x].p'],
    faults: [],
  });
});

test('every encoding reads alike, and a binary file is a fault', () => {
  const root = scratch({
    'a.p': '\ufeffé\r\n',
    'b.p': Buffer.from('\ufeffé\n', 'utf16le'),
    'c.p': Buffer.from('é\n', 'latin1'),
    'd.p': Buffer.from([0x7f, 0x45, 0, 0, 0, 1, 2, 0, 0, 0, 0]),
  });
  const { programs, faults } = read(root, ['*.p']);
  expect(programs.map(({ text }) => text)).toEqual(['é\n', 'é\n', 'é\n']);
  expect(faults).toEqual([expect.stringMatching(/d\.p: it is a binary file/)]);
});

test('a manifest reaches nothing outside its folder', () => {
  const top = scratch({ 'project/in/a.p': '', 'out/b.p': '' });
  const root = join(top, 'project');
  symlinkSync(join(top, 'out'), join(root, 'link'));
  symlinkSync(root, join(root, 'in/loop'));
  const escapes = ['../out', '{..,in}/*/*.p', join(top, 'out'), 'link', 'link/b.p', 'link/*.p'];
  const { names, faults } = read(root, ['**/*.p', ...escapes]);
  expect(names).toEqual(['in/a.p']);
  expect(faults.map((fault) => fault.split(' ')[0])).toEqual(
    escapes.map((_, index) => `emend.json:${index + 4}:`),
  );
});

test('too many files or bytes are refused', () => {
  const many = Array.from({ length: MAX_VALID_PROGRAMS + 1 }, (_, index) => [`${index}.p`, '']);
  const root = scratch({ ...Object.fromEntries(many), 'huge.q': '' });
  truncateSync(join(root, 'huge.q'), 300 * 2 ** 20);
  expect(() => read(root, ['*.p'])).toThrow('past the limit of 10,000 valid programs');
  expect(() => read(root, ['*.q'])).toThrow('limit of 256 MB');
});

test('a folder stands for the files with its commonest extension', () => {
  const root = scratch({ 'x (old)/a.p': '', 'x (old)/deep/b.p': '', 'x (old)/README.md': '' });
  const glob = globForFolder(root, join(root, 'x (old)'));
  expect(read(root, [glob]).names).toEqual(['x (old)/a.p', 'x (old)/deep/b.p']);
  expect(() => globForFolder(root, scratch())).toThrow('holds no programs');
});
