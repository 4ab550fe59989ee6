import { describe, expect, test } from 'vitest';
import { fitOf } from '../../../src/main/engine/bench/grading/compare-strategies';
import { Random } from '../../../src/main/engine/bench/generating/random';
import { STRATEGY_NAMES } from '../../../src/main/engine/compile/strategy-names';
import { includeName } from '../../../src/main/engine/runtime/sources/include-name';
import { SyntaxTree } from '../../../src/main/engine/runtime/syntax-tree';
import { INCLUDING, readerOf } from '../../support/including';
import { compileTexts, parse, parserFor, type Texts } from '../../support/project';

function run(program: string, files: Record<string, string>, texts: Texts = INCLUDING) {
  return parse(parserFor(texts, 'search'), program, {
    includes: readerOf(files),
    alternatives: true,
  });
}

const messages = (program: string, files: Record<string, string>) =>
  run(program, files).diagnostics.map(({ file, message }) => `${file ?? 'main'}: ${message}`);

/** A lexer with these rules, for a grammar that takes any tokens. */
const anyTokens = (rules: string, include: string): Texts => ({
  grammar: "%token WORD LOUD\n%%\nl: %empty | l WORD | l LOUD | l '\\n' ;",
  lexer: `%x incl loud\n%%\n${rules}\n[a-z]+ return WORD;\n\\n return '\\n';\n" " ;\n`,
  manifest: { includes: [include] },
});

test.each([
  ['#include "a b.h"', 'a b.h'],
  ['#include <sys/x.h>\n', 'sys/x.h'],
  ["source 'x'", 'x'],
  ['/include/ "é.dtsi"', 'é.dtsi'],
  ['@head.txt', 'head.txt'],
  ['include ../a-b/c.d;', '../a-b/c.d'],
  ['!', undefined],
])('%j names %j', (text, name) => {
  expect(includeName(text, { start: 0, end: text.length })).toBe(name);
});

describe('scanning', () => {
  test('a token or a comment ends where its file does', () => {
    const files = { a: 'let x', b: '= 1 // open', c: '' };
    const { tokens, reports } = run('use "a"use "c"use "b";let y=2;', files);
    expect(reports).toEqual([]);
    expect(tokens.join(' ')).toBe('let x = 1 ; let y = 2 ;');
  });

  test('an include in a comment or a string is none', () => {
    expect(messages(`let a = 'use "x"'; // use "y"`, {})).toEqual([]);
  });

  test.each([
    ['two rules', '"inc " BEGIN(incl);\n<incl>[^ \\n]+ BEGIN(INITIAL);', '<incl>[^ \\n]+', 'inc f'],
    ['trailing context', '"inc ".*$ ;', '"inc ".*$', 'inc f'],
    [
      'a closing quote',
      '"inc \\"" BEGIN(incl);\n<incl>[^"]+ ;\n<incl>\\" BEGIN(INITIAL);',
      '<incl>\\"',
      'inc "f"',
    ],
  ])('an include with %s adds no line break', (_, rules, pattern, include) => {
    const { tokens, reports } = run(`a ${include}\nd`, { f: 'b c' }, anyTokens(rules, pattern));
    expect(reports).toEqual([]);
    expect(tokens).toEqual(['a', 'b', 'c', '\n', 'd']);
  });

  test('a file starts a line, and what follows an include does if that ends one', () => {
    const rules = '@[a-z]\\n? ;\n^[a-z]+ return LOUD;';
    const texts = anyTokens(rules, '@[a-z]\\n?');
    const { terminals } = run('a @fc @f\nd', { f: 'b' }, texts);
    const names = terminals.map((id) => compileTexts(texts).grammar!.symbols[id].name);
    expect(names).toEqual(['LOUD', 'LOUD', 'WORD', 'LOUD', 'LOUD']);
  });

  test('the start condition passes into a file and out of it', () => {
    const rules = `@[a-z] ;\n"!" BEGIN(loud);\n<loud>"!" BEGIN(INITIAL);\n<loud>@?[a-z] return LOUD;
<*><<EOF>> { BEGIN(INITIAL); yyterminate(); }`;
    const { tokens, reports } = run('@f@x! @g', { f: '!a', g: 'b' }, anyTokens(rules, '@[a-z]'));
    expect(reports).toEqual([]);
    expect(tokens).toEqual(['a', '@x', 'b']);
  });

  test('a pattern that no rule has is a warning, and a named rule is not doubted', () => {
    const texts = anyTokens('@[a-z] { yypush_buffer_state(open(yytext)); }', '@[a-z]');
    const codes = (includes: string[]) =>
      compileTexts({ ...texts, manifest: { includes } }).problems.map(({ code }) => code);
    expect(codes(['@[a-y]'])).toEqual(
      expect.arrayContaining(['manifest-tokens', 'uncertain-action']),
    );
    expect(codes(['@[a-z]'])).not.toContain('uncertain-action');
  });
});

describe('reports', () => {
  test('an error in an included file names it, and is not repaired', () => {
    const program = 'let a = 1;\n use "f"\nlet c = 3 4;';
    const { diagnostics, fixed } = run(program, { f: 'use "g"', g: '\n\nlet b = = 2;' });
    expect(diagnostics).toMatchObject([
      { file: 'g', line: 3, repaired: false, edits: [], inProgram: { line: 2, column: 2 } },
      { line: 3, repaired: true, edits: [{ line: 3 }] },
    ]);
    expect(diagnostics[1]).not.toHaveProperty('file');
    expect(fixed).toMatch(/^let a = 1;\n use "f"\nlet c = [34 +]+;$/);
  });

  test('other repairs count the lines of the program', () => {
    const files = { f: 'let z = 0;\n'.repeat(50) };
    const { reports } = run('use "f"\nlet a = (1\n+ 2\n+ 3;', files);
    const lines = reports[0].alternatives!.flatMap(
      ({ title }) => title.match(/(?<=line )\d+/) ?? [],
    );
    expect(lines.length).toBeGreaterThan(0);
    expect(lines.filter((line) => Number(line) > 4)).toEqual([]);
  });

  test('included leaves lie on their include and keep their text', () => {
    const program = 'let use "f";';
    const parser = parserFor(INCLUDING, 'stop');
    const { tree } = parse(parser, program, { includes: readerOf({ f: 'abc = 1' }) });
    const [statement] = new SyntaxTree(parser.language, program, tree).toObject().children!;
    expect(statement.children!.map(({ start, end, text }) => [start, end, text])).toEqual([
      [0, 3, 'let'],
      [4, 11, 'abc'],
      [4, 11, '='],
      [4, 11, undefined],
      [11, 12, ';'],
    ]);
  });

  test('a file that cannot be read is all that is reported', () => {
    expect(messages('let a use "no" ; use "f"', { f: 'use "g"', g: 'use "f"' })).toEqual([
      'main: cannot include "no": there is no such file',
      'g: cannot include "f": it includes itself (f → g → f)',
    ]);
  });

  test('depth, number and size have limits', () => {
    const chain = (length: number, times: number) =>
      Object.fromEntries(
        Array.from({ length }, (_, at) => [
          `${at}`,
          at === length - 1 ? 'let a = 1;' : `use "${at + 1}"`.repeat(times),
        ]),
      );
    expect(messages('use "0"', chain(32, 1))).toEqual([]);
    expect(messages('use "0"', chain(33, 1)).join()).toMatch(/^31: .* nest 32 deep/);
    expect(messages('use "0"', chain(30, 2))).toEqual([expect.stringMatching(/1000 includes/)]);
    expect(messages('use "f"\n'.repeat(200_000), { f: '' })).toEqual([
      expect.stringMatching(/1000 includes/),
    ]);
    expect(messages('use "f"'.repeat(20), { f: ' '.repeat(4e6) })).toEqual([
      expect.stringMatching(/10 million characters/),
    ]);
  });
});

describe('line markers', () => {
  test('they rename what follows, and edits stay on the real text', () => {
    const program =
      'let a 1;\n# 40 "x.c" 1 3\n\nlet b 2;\n#line 7\nlet c 3;\n#line 9 "d\\\\y.c"\nlet d 4;';
    const { diagnostics, fixed } = run(program, {});
    expect(diagnostics.map(({ file, line, edits }) => [file, line, edits[0].line])).toEqual([
      [undefined, 1, 1],
      ['x.c', 41, 4],
      ['x.c', 7, 6],
      ['d\\y.c', 9, 8],
    ]);
    expect(fixed).toBe(program.replace(/(let .) /g, '$1 = '));
  });

  test('one in a string is none, and one in an included file ends with it', () => {
    const program = `use "f"\nlet a = '\n# 5 "no"\n';\nlet b 2;`;
    const { diagnostics } = run(program, { f: '# 70 "x.h"\nlet c 3;' });
    expect(diagnostics.map(({ file, line }) => [file, line])).toEqual([
      ['x.h', 70],
      [undefined, 5],
    ]);
  });

  test('the line is skipped whole, unless the lexer has a rule for it', () => {
    const tokens = (rules: string) =>
      run('a\n# 4 "f"\nb', {}, { ...anyTokens(rules, ''), manifest: { lineMarkers: true } }).tokens;
    expect(tokens('')).toEqual(['a', '\n', 'b']);
    expect(tokens('^#.* return LOUD;')).toEqual(['a', '\n', '# 4 "f"', '\n', 'b']);
  });

  test('they need no lexer', () => {
    const texts = { grammar: "%%\ns: 'a' 'b' ;", manifest: { lineMarkers: true } };
    expect(run('a\n# 4 "f"\nb b', {}, texts).diagnostics).toMatchObject([{ file: 'f', line: 4 }]);
  });
});

const LIST = `%token ID NUMBER LET "let"\n%%\nl: LET ID '=' v ';' r ;\nr: %empty | l ;\nv: ID | NUMBER | '(' v ')' ;`;
const SUMS = `%token ID NUMBER LET "let"\n%left '+'\n%%\ne: e '+' e | '(' e ')' | ID | NUMBER ;`;
const NESTS = `%token ID NUMBER LET "let"\n%%\ne: '(' e ')' | LET ID '=' NUMBER ;`;
const FITTING: Record<string, [string, string]> = {
  operator: [SUMS, '( a + 1 ) + ( b + 2 )'],
  condense: [NESTS, '( ( let a = 1 ) )'],
};

test.each(STRATEGY_NAMES)(
  '%s finds errors across files as in one, and edits only the program',
  (name) => {
    const [grammar, valid] = FITTING[name] ?? [LIST, 'let a = ( 1 ) ; let b = c ;'];
    const { parser, unfit } = fitOf(compileTexts({ ...INCLUDING, grammar }), name);
    if (!parser) throw new Error(unfit);
    const random = new Random(7);
    for (let round = 0; round < 150; round++) {
      const words = valid.split(' ');
      const slip = random.pick(['', ';', '(', 'x', '?', 'l?et', "'"]);
      words.splice(random.below(words.length), random.below(2), slip);
      const from = random.below(words.length);
      const inner = words.slice(from, from + random.below(5));
      const program = words.toSpliced(from, inner.length, 'use "f"').join(' ');
      const includes = readerOf({ f: inner.join(' ') });
      // An open quote would take the include for a part of its string.
      if (slip === "'" && !inner.includes(slip)) continue;
      const { reports, fixed, tree } = parse(parser, program, { includes, explain: true });
      expect(reports.length > 0, program).toBe(parser.parse(words.join(' ')).reports.length > 0);
      expect(fixed, program).toContain('use "f"');
      expect(fixed + reports.map(({ message }) => message).join()).not.toMatch(/\p{Surrogate}/u);
      expect(Math.max(tree.end(tree.root), ...reports.map(({ end }) => end))).toBeLessThanOrEqual(
        program.length,
      );
      if (reports.every(({ repaired }) => repaired)) {
        expect(parser.parse(fixed, { includes }).reports, `${program} with ${inner}`).toEqual([]);
      }
    }
  },
);
