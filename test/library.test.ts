import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import type * as Library from '../src/main/library';
import { emend, scratch } from './support/cli';
import { exported } from './support/exported';
import { INCLUDING } from './support/including';

const built = pathToFileURL(resolve('out/main/library.js')).href;
const library = (await import(/* @vite-ignore */ built)) as typeof Library;
const { compile, exportProject, loadProject } = library;

const PAIR = "%%\ns: '(' 'x' ')' ;\n";

/** A folder where `emend` is this checkout. */
function dependent(files: Record<string, string>) {
  const folder = scratch(files);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/emend'), 'junction');
  return folder;
}

test('its surface is three functions', () => {
  expect(Object.keys(library).sort()).toEqual(['compile', 'exportProject', 'loadProject']);
});

test('a loaded project parses as its export does', () => {
  const { parser, problems } = loadProject('grammars/calc');
  const other = exported('grammars/calc');
  const text = 'pritn (1 + # one\n';
  const seen = (it: typeof parser & {}) =>
    JSON.stringify([it.parse(text, { comments: true }), it.complete(text), it.tokenize(text)]);
  expect(problems).toEqual([]);
  expect(seen(parser!)).toBe(seen(other));
});

test('texts may have any line ends, and the manifest may be a value', () => {
  const { grammar, lexer, manifest } = INCLUDING;
  const { parser } = compile({
    grammar: `\ufeff${grammar}`,
    lexer: lexer.replaceAll('\n', '\r\n'),
    manifest,
  });
  expect(parser!.parse('use "a" 1;', { include: () => 'let a =' }).diagnostics).toEqual([]);
});

test('faults of a project are problems with places, and leave no parser', async () => {
  const project = compile({ grammar: '%%\r\ns: itme ;\r\n' });
  expect(project).toMatchObject({
    parser: undefined,
    problems: [{ file: 'grammar', line: 2, column: 4, endColumn: 8, severity: 'error' }],
  });
  await expect(exportProject(project, scratch())).rejects.toThrow('the project has errors');
  const folder = scratch({ 'g.y': PAIR, 'g.l': '%%\n[x return 1;\n' });
  expect(loadProject(folder).problems[0].file).toBe(join(folder, 'g.l'));
  expect(compile({ grammar: "%%\ns: s 'x' | 'x' ;" }, { strategy: 'll-panic' })).toMatchObject({
    parser: undefined,
    problems: [{ code: 'unfit-strategy' }],
  });
});

test('wrong arguments are named', () => {
  expect(() => compile({} as never)).toThrow('grammar must be a string');
  expect(() => compile({ grammar: PAIR }, { strategy: 'best' as never })).toThrow(/one of models/);
  expect(() => loadProject('absent.y')).toThrow('no such file');
});

test('exportProject writes the files of the command, and none over someone’s own', async () => {
  const folder = scratch({ 'parser.mjs': 'mine' });
  const project = loadProject('grammars/json', { strategy: 'stop' });
  await expect(exportProject(project, folder)).rejects.toThrow('Emend did not write');
  expect(readFileSync(join(folder, 'parser.mjs'), 'utf8')).toBe('mine');
  expect(await exportProject(project, folder, { force: true })).toHaveLength(2);
  const flags = ['--strategy', 'stop', '--out', folder, '--check'];
  expect(emend(['export', 'grammars/json', ...flags]).status).toBe(0);
});

test('exportProject writes a C library under a prefix', async () => {
  const folder = scratch();
  const paths = await exportProject(loadProject('grammars/json'), folder, {
    target: 'c',
    prefix: 'js',
  });
  expect(paths.toSorted()).toEqual([join(folder, 'js.c'), join(folder, 'js.h')]);
});

test('its types stand alone', () => {
  const cwd = dependent({
    'use.mts': `import { compile, type Diagnostic } from 'emend';
      export const found: Diagnostic[] | undefined = compile({ grammar: '' }).parser?.parse('').diagnostics;
      compile({ grammar: '' }, { tables: 'ielr', strategy: 'serach' });`,
  });
  const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es2022', 'use.mts'];
  const tsc = [resolve('node_modules/typescript/bin/tsc'), ...flags];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd, encoding: 'utf8' });
  expect(stdout.trim().split('\n')).toEqual([expect.stringMatching(/^use.mts\(3,.*"serach"/)]);
});

test('the example of the docs prints what they say', () => {
  const blocks = readFileSync('docs/library.md', 'utf8').matchAll(/```(?:js|text)\n([^]*?)```/g);
  const [program, output] = [...blocks].map((block) => block[1]);
  const cwd = dependent({});
  writeFileSync(join(cwd, 'main.mjs'), program);
  const run = spawnSync(process.execPath, ['main.mjs'], { cwd, encoding: 'utf8' });
  expect(run).toMatchObject({ stdout: output, stderr: '' });
});
