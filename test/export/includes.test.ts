import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { emend, scratch } from '../support/cli';
import { exported } from '../support/exported';
import { includingFiles } from '../support/including';

const TEXT = 'use "lib/a"\n# 40 "gen.src"\nlet c 3;\n';

test('an exported parser asks for included texts, and agrees with the command line', () => {
  const project = scratch({
    ...includingFiles(),
    main: TEXT,
    'lib/a': 'use "b"',
    'lib/b': 'let b 2;',
  });
  const { parse, toLsp } = exported(project);
  const main = join(project, 'main');
  const { diagnostics } = parse(TEXT, {
    file: main,
    include(name, from) {
      const file = join(dirname(from!), name);
      return { file, text: readFileSync(file, 'utf8') };
    },
  });
  const { stdout } = emend(['parse', project, main, '--format', 'json']);
  expect(diagnostics).toStrictEqual(JSON.parse(stdout).diagnostics);

  const lsp = toLsp(diagnostics, { text: TEXT, uri: 'file:///main' });
  expect(lsp.diagnostics).toMatchObject([
    {
      range: { start: { line: 0, character: 0 }, end: { line: 0, character: 11 } },
      message: expect.stringMatching(/lib\/b:1:\d+: missing/),
    },
    { range: { start: { line: 2 } }, message: expect.stringMatching(/^gen.src:40:/) },
  ]);
  expect(lsp.codeActions).toMatchObject([
    { edit: { changes: { 'file:///main': [{ range: { start: { line: 2 } } }] } } },
  ]);
});

test('an include that the caller cannot give is a diagnostic', () => {
  const { parse } = exported(scratch(includingFiles()));
  const refuse = (): never => {
    throw new Error('not today');
  };
  const reasons = [undefined, () => undefined, refuse, () => Buffer.from('') as never].map(
    (include) => parse('use "f"', { include }).diagnostics[0].message,
  );
  expect(reasons).toEqual([
    'cannot include "f": parse was given no "include" option',
    'cannot include "f": there is no such file',
    'cannot include "f": not today',
    'cannot include "f": the "include" option must return a text, or {file, text}',
  ]);
});

test('actions and hooks get included texts, and offsets of the program', () => {
  const { parse } = exported(scratch(includingFiles()));
  const seen: unknown[] = [];
  parse('use "f" let b = 2;', {
    include: () => '\ufefflet first = 1;',
    actions: { statement: ([, name], range) => seen.push([name, range]) },
    classify: { ID: (name, start) => void seen.push([name, start]) },
  });
  expect(seen).toEqual([
    ['first', 0],
    ['first', { start: 0, end: 7 }],
    ['b', 12],
    ['b', { start: 8, end: 18 }],
  ]);
});

test('a repeated start symbol keeps the names of its rules, and needs no code for includes', () => {
  const { parse, source } = exported(
    scratch({ 'g.y': "%%\ns: 'a' 'b' | %empty ;", 'emend.json': '{"repeatStart": true}' }),
  );
  const { value, diagnostics } = parse('a b a b', {
    actions: {
      "s: 'a' 'b'": () => 'pair',
      's: %empty': () => ['end'],
      's*: s s*': ([first, rest]) => [first, ...rest],
    },
  });
  expect([value, diagnostics]).toEqual([['pair', 'pair', 'end'], []]);
  expect(source).not.toContain('cannot include');
});
