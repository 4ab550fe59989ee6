// The exported files, as a C or C++ project builds and calls them.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { quietly, SANITIZED, STRICT } from '../support/c-library';
import { CLI, emend, scratch } from '../support/cli';
import { besidePrograms } from '../support/oracles';

const { describeBeside } = besidePrograms(
  'gcc',
  'g++',
  'clang',
  'bison',
  'flex',
  'make',
  'cmake',
  'nm',
);
const GUIDE = readFileSync('docs/c-library.md', 'utf8');

function exportTo(folder: string, project: string, ...flags: string[]) {
  const run = emend(['export', project, '--target', 'c', '--out', folder, ...flags]);
  expect(run.status, run.stderr).toBe(0);
  return folder;
}

test('only search and models can be exported, with a prefix that C can take', () => {
  const out = scratch();
  const refusal = (...flags: string[]) => {
    const { status, stderr } = emend(['export', 'grammars/calc', '--out', out, ...flags]);
    return `${status} ${stderr}`;
  };
  expect(refusal('--target', 'c', '--strategy', 'panic')).toMatch(
    /^2 .*search or models, but not panic/,
  );
  expect(refusal('--target', 'c', '--prefix', '../a')).toMatch(/^2 .*a prefix is a letter/);
  expect(refusal('--target', 'c', '--prefix', 'add')).toMatch(
    /^2 .*has a name add_note of its own/,
  );
  expect(refusal('--prefix', 'a')).toMatch(/^2 .*add --target c/);
  expect(readdirSync(out)).toEqual([]);
});

test.each(['c', 'js'])(
  '--check tells whether an export to %s is up to date, and writes nothing',
  (target) => {
    const project = scratch({ 'g.y': "%%\ns: 'a' 'b' ;\n" });
    const out = join(project, 'out');
    const run = (...flags: string[]) =>
      emend(['export', project, '--target', target, '--out', out, ...flags]);
    expect(run('--check')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is missing'),
    });
    run();
    const path = join(out, readdirSync(out)[0]);
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll('\n', '\r\n'));
    expect(run('--check')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('up to date'),
    });
    writeFileSync(join(project, 'g.y'), "%%\ns: 'a' 'c' ;\n");
    for (let round = 0; round < 2; round++)
      expect(run('--check')).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('is out of date'),
      });
  },
);

test('a file of someone’s own is not replaced', () => {
  const out = scratch({ 'calc.c': 'int mine;\n' });
  const run = emend(['export', 'grammars/calc', '--target', 'c', '--prefix', 'calc', '--out', out]);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('did not write') });
  expect(readFileSync(join(out, 'calc.c'), 'utf8')).toBe('int mine;\n');
});

describeBeside('the C library', () => {
  test('answers through its accessors, also in threads', () => {
    const folder = exportTo(scratch(), 'grammars/calc', '--strategy', 'search');
    quietly(folder, [
      'gcc',
      ...STRICT,
      ...SANITIZED,
      '-pthread',
      '-I.',
      resolve('test/c-library/api.c'),
      'emend.c',
    ]);
    const why = 'a token is out of order, or not in the text';
    expect(quietly(folder, ['./a.out']).split('\n')).toEqual([
      `a␛"b: error: cannot check the syntax: ${why}`,
      `a␛"b: error: cannot check the syntax: ${why}`,
      JSON.stringify({ file: 'a\x1b"b', diagnostics: [], tokens: [], error: why }),
      '258 1 0',
      '',
    ]);
  });

  test.each([
    ['script', 'search', 'gcc', '-O2'],
    ['script', 'models', 'gcc', '-O3'],
    ['json', 'search', 'gcc', '-Os'],
    ['json', 'models', 'clang', '-O2'],
    ['pascal', 'search', 'clang', '-O1'],
  ])(
    'of %s with %s is clean under %s %s, with no state and no names but its own',
    (name, strategy, compiler, level) => {
      const folder = exportTo(
        scratch(),
        `grammars/${name}`,
        '--strategy',
        strategy,
        '--prefix',
        'my',
      );
      quietly(folder, [
        compiler,
        ...STRICT,
        '-Wshadow',
        '-Wcast-qual',
        '-Wmissing-prototypes',
        level,
        '-fno-pie',
        '-c',
        'my.c',
      ]);
      const symbols = quietly(folder, ['nm', '--defined-only', 'my.o']).trim().split('\n');
      expect(symbols.filter((line) => !/ ([tr] .*|T my_\w+)$/.test(line))).toEqual([]);
      expect(symbols.join()).toContain('T my_check');
    },
  );

  test('links twice into one C++ program, and a grammar’s text stays text', () => {
    const folder = scratch({
      'odd.y': '%token A "*/ \\"??/\\n#error" B "emend_é"\n%%\ns: A B ;\n',
      'main.cc': `#include "calc.h"\n#include "odd.h"
int main() {
  calc_token number = {258, 0, 1};
  odd_token first = {258, 0, 1};
  calc_print(calc_check(&number, 1, "1", 1), "one", CALC_GNU, stdout);
  odd_print(odd_check(&first, 1, "a", 1), "two", ODD_GNU, stdout);
}`,
    });
    exportTo(folder, 'grammars/calc', '--prefix', 'calc');
    exportTo(folder, join(folder, 'odd.y'), '--prefix', 'odd');
    quietly(folder, ['gcc', ...STRICT, '-c', 'calc.c', 'odd.c']);
    quietly(folder, ['g++', '-std=c++11', ...STRICT.slice(1), 'main.cc', 'calc.o', 'odd.o']);
    expect(quietly(folder, ['./a.out'])).toMatch(
      /^one:1:1: [^]*\ntwo:1:2: error: missing "emend_é" after "a"\n$/,
    );
  });

  test.each(['', '%define api.token.raw', '%define api.token.prefix {T_}'])(
    'asserts its kinds against Bison’s, with "%s"',
    (define) => {
      const grammar = (tokens: string) => `${define}\n%token ${tokens}\n%%\ns: A B a.b ;\n`;
      const folder = scratch({
        'g.y': grammar('A a.b B'),
        'use.c': '#include "g.tab.h"\n#include "emend.h"\nEMEND_ASSERT_KINDS();\n',
      });
      exportTo(folder, folder);
      const complaints = () => {
        quietly(folder, ['bison', '-d', 'g.y']);
        return spawnSync('gcc', [...STRICT, '-fsyntax-only', 'use.c'], {
          cwd: folder,
          encoding: 'utf8',
        }).stderr;
      };
      expect(complaints()).toBe('');
      writeFileSync(join(folder, 'g.y'), grammar('A B a.b'));
      expect(complaints()).toMatch(/B_has_changed/);
    },
  );

  test.each([
    ['make', [['make', '-s', 'CFLAGS=-Wall -Wextra -Werror']]],
    [
      'CMake',
      [
        ['cmake', '.'],
        ['cmake', '--build', '.'],
      ],
    ],
  ])('serves both calculators of the example, built with %s', (_, commands) => {
    const folder = scratch({
      'bin/emend': `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    });
    chmodSync(join(folder, 'bin/emend'), 0o755);
    cpSync('docs/calculator', folder, { recursive: true });
    for (const command of commands)
      quietly(folder, ['env', `PATH=${folder}/bin:${process.env.PATH}`, ...command]);
    const run = (program: string, text: string) =>
      spawnSync(join(folder, program), [text], { encoding: 'utf8' });
    const [, typed, shown] = /\$ \.\/report '([^']*)'\n([^`]*)```/.exec(GUIDE)!;
    const text = typed.replace('\n> ', '\n');
    expect(run('report', text)).toMatchObject({ status: 1, stdout: '', stderr: shown });
    expect(run('report', 'print 6 * 7;')).toMatchObject({ status: 0, stdout: '42\n', stderr: '' });
    expect(run('repair', `print 1;\n${text}\nprint 2 *;`)).toMatchObject({
      status: 1,
      stdout: '1\n3\n9\nnan\n',
      stderr: expect.stringContaining('input:2:1: error'),
    });
  });

  const snippet = (heading: string) => /```c\w*\n([^`]*)```/.exec(GUIDE.split(heading)[1])![1];
  const RULES = '%token A "a" B "b"\n%%\ns: %empty | s A B ;\n%%';
  const INPUT = `%code requires {
#include "emend.h"
struct input { const char *text; size_t length, start, end; emend_recorder recorder; };
}`;
  const main = (argument: string) => `int main(void) {
  static struct input in;
  in.text = "abaababab";
  in.length = 9;
  emend_print(parse(${argument}), "in", EMEND_GNU, stdout);
}`;

  test.each([
    [
      'gcc',
      `%define api.pure full\n%param {struct input *in}\n${INPUT}
%code { int yylex(YYSTYPE *, struct input *); void yyerror(struct input *in, const char *message) {} }\n${RULES}
static int scan(YYSTYPE *value, struct input *in) {
  return in->end == in->length ? 0 : in->text[in->start = in->end++] == 'a' ? A : B;
}\n${snippet('### In a pure parser')}${main('&in')}`,
    ],
    [
      'g++',
      `%skeleton "lalr1.cc"\n%define api.token.constructor\n%define api.value.type variant\n%define api.token.raw
%param {input &in}\n${INPUT}\n%code { yy::parser::symbol_type yylex(input &); }\n${RULES}
void yy::parser::error(const std::string &) {}
static yy::parser::symbol_type scan(input &in) {
  if (in.end == in.length) return yy::parser::make_YYEOF();
  return in.text[in.start = in.end++] == 'a' ? yy::parser::make_A() : yy::parser::make_B();
}\n${snippet('### With `lalr1.cc`')}${main('in')}`,
    ],
  ])('works as the guide shows, under %s', (compiler, grammar) => {
    const folder = scratch({ 'g.y': grammar });
    exportTo(folder, folder);
    quietly(folder, ['bison', '-o', 'parser.c', 'g.y']);
    quietly(folder, ['gcc', '-c', 'emend.c']);
    quietly(folder, [compiler, 'parser.c', 'emend.o']);
    expect(quietly(folder, ['./a.out'])).toMatch(/^in:1:[34]: error: .*"a"/);
  });
});
