import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadProject } from '../../src/main/project/load-project';
import { nameFrom } from '../../src/main/project/paths';
import { renameFiles } from '../../src/main/project/rename-files';
import { type FileNames, Renaming } from '../../src/main/project/renaming';
import { scratch } from '../support/cli';
import { SETTINGS } from '../support/settings';

const FILES = { 'a.y': SETTINGS.grammar, 'a.l': SETTINGS.lexer };

function open(files: Record<string, string>, path = '') {
  const folder = scratch(files);
  const project = loadProject(join(folder, path));
  const names = Object.entries(project.paths).map(([role, it]) => [role, nameFrom(folder, it)]);
  return {
    rename: (wanted: Partial<FileNames>) =>
      renameFiles(project, new Renaming(Object.fromEntries(names), wanted)),
    list: () => readdirSync(folder, { recursive: true }).sort(),
    named: (name = 'emend.json') => JSON.parse(readFileSync(join(folder, name), 'utf8')).files,
  };
}

test('files that keep one name need no manifest', () => {
  const { rename, list } = open(FILES);
  expect(rename({ grammar: 'b.y', lexer: 'b.l' }).sources.lexer?.text).toBe(SETTINGS.lexer);
  expect(list()).toEqual(['b.l', 'b.y']);
});

test('the manifest lists a file that is no longer named after the grammar', () => {
  const { rename, named } = open({ ...FILES, 'a.recor': '' });
  rename({ grammar: 'b.y', lexer: 'scan.l', spec: 'a.recor' });
  expect(named()).toEqual({ lexer: 'scan.l', recovery: 'a.recor' });
});

test('the manifest’s entries follow, and each file stays in its folder', () => {
  const files = { grammar: 'src/a.y', lexer: 'lex/a.l', cases: 'tests' };
  const { rename, named } = open({
    'src/a.y': SETTINGS.grammar,
    'lex/a.l': SETTINGS.lexer,
    'emend.json': JSON.stringify({ files }),
  });
  rename({ grammar: 'b.y', lexer: 'b.l' });
  expect(named()).toEqual({ grammar: 'src/b.y', lexer: 'lex/b.l', cases: 'tests' });
});

test('a grammar’s own manifest takes its new name', () => {
  const { rename, list } = open({ ...FILES, 'other.y': '%%\ns: ;', 'a.emend.json': '{}' }, 'a.y');
  expect(rename({ grammar: 'b.y', lexer: 'b.l' }).sources.manifest?.name).toBe('b.emend.json');
  expect(list()).toEqual(['b.emend.json', 'b.l', 'b.y', 'other.y']);
});

test.each([
  [{ 'b.l': 'mine' }, 'b.l', '"b.l" already exists'],
  [{ 'b.recor': '' }, 'b.l', '"b.recor" already exists'],
  [{ 'b.l': 'mine' }, 'b.lex', 'b.l would be taken in place of b.lex'],
  [{ 'emend.json': '{ "strategy": 1 }' }, 'scan.l', 'emend.json must change too'],
  [{ 'emend.json': '{}', 'other.y': '%%\ns: ;' }, 'scan.l', 'serves other grammars too'],
  [{}, '../b.l', 'cannot be the name of a file'],
  [{}, 'b', 'needs an extension such as .l'],
])('a refusal changes nothing: %j, %s', (more, lexer, message) => {
  const { rename, list } = open({ ...FILES, ...more }, 'a.y');
  const before = list();
  expect(() => rename({ grammar: 'b.y', lexer })).toThrow(message);
  expect(list()).toEqual(before);
});
