import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { STRATEGY_NAMES } from '../../../src/main/engine/compile/strategy-names';
import {
  COMMENT,
  complete,
  endsTooEarly,
  findComments,
  scanPieces,
} from '../../../src/main/engine/runtime/editing';
import type { ParseOptions } from '../../../src/main/engine/runtime/parse-run';
import type { Parser } from '../../../src/main/engine/runtime/parser';
import { scanText } from '../../../src/main/engine/runtime/scanner/scanner';
import { intendedPrograms } from '../../support/example-programs';
import { fuzzSettings } from '../../support/fuzz';
import { INCLUDING, readerOf } from '../../support/including';
import { exampleTexts, parserFor, type Texts } from '../../support/project';
import { overCharacters } from '../../support/small-grammars';
import { SCRIPT, STEERED, TEMPLATE } from '../../support/stateful-lexers';

const calc = parserFor(exampleTexts('calc'), 'search');
const pascal = parserFor(exampleTexts('pascal'), 'models');
const json = parserFor(exampleTexts('json'), 'models');
const script = parserFor(SCRIPT, 'search');

/** Its comments and strings take several rules, or a loop in C. */
const CONDITIONS: Texts = {
  grammar: `%token STRING SAY "say"\n%%\nlist: %empty | list "say" STRING ;`,
  lexer: `%x NOTE QUOTE
%%
"/*" BEGIN(NOTE);
<NOTE>"*/" BEGIN(INITIAL);
<NOTE>.|\\n ;
\\" BEGIN(QUOTE);
<QUOTE>[^"]+ ;
<QUOTE>\\" { BEGIN(INITIAL); return STRING; }
<QUOTE><<EOF>> { yyerror("open string"); return YYerror; }
"{" { int c; while ((c = input()) != '}' && c != 0) ; }
"say" return SAY;
[ \\n]+ ;`,
};
const conditions = parserFor(CONDITIONS, 'search');

/** `|` is the caret. */
function offered(parser: Parser, marked: string, more: ParseOptions = {}) {
  const { language } = parser;
  const parse = (text: string, options: ParseOptions) =>
    parser.parse(text, { ...options, ...more });
  return complete(language, parse, marked.replace('|', ''), marked.indexOf('|'))
    .map(({ terminal, text }) => text ?? language.terminals[terminal].name)
    .sort()
    .join(' ');
}

const isIncomplete = (parser: Parser, text: string) =>
  endsTooEarly(parser.language, (part, options) => parser.parse(part, options), text);

describe('complete', () => {
  test.each([
    ['|', 'let print'],
    ['let a = 1; pr|', 'print'],
    ['pr|int 1;', 'print'],
    ['print|', 'print'],
    ['print |', '( - NAME NUMBER'],
    ['print (|) ;', '( - NAME NUMBER'],
    ['print le|', 'NAME'],
    ['print let|', 'NAME'],
    ['print 1.|', 'NUMBER'],
    ['print (1 |', ') * + - / ^'],
    ['print 1; # pr|', ''],
    ['print 1; # one\n|', 'let print'],
    ['pritn 1; print 2 3; l| print 4;', 'let'],
    ['print 1 $ 2; |', 'let print'],
  ])('in %j', (marked, expected) => expect(offered(calc, marked)).toBe(expected));

  test.each([
    ['program p; BEG|', 'begin'],
    ['program p; begin x :|', ':='],
    ['program p; begin x := (* a |', ''],
    ['program p; begin x { a | } := 1 end.', ''],
    ['program p; begin x := 1 { a }| end.', expect.stringContaining('end')],
    ["program p; begin x := 'it is |", 'STRING'],
    ['program p; begin if x <|', expect.stringMatching(/<= <> .*ID/)],
  ])('in Pascal’s %j', (marked, expected) => expect(offered(pascal, marked)).toEqual(expected));

  test('takes text that is no token yet for the start of one', () => {
    expect(['[1, tr|', '{"a|', '{"a"|'].map((it) => offered(json, it))).toEqual([
      'true',
      'STRING',
      ':',
    ]);
  });

  test('follows margins, start conditions and a grammar that steers', () => {
    expect(offered(script, 'if a:\n  b = 1\nel|')).toContain('else');
    expect(offered(script, 'if a:\n  b = 1\n  el|')).not.toContain('else');
    expect(offered(script, 'if a:\n  b = 1\n|\n  c = 2\n')).toContain('else');
    expect(offered(script, 'if a:|')).not.toContain('NEWLINE');
    expect(offered(parserFor(TEMPLATE, 'search'), 'a <% b |')).toBe('%> .');
    expect(offered(parserFor(STEERED, 'search'), 'a = [ |')).toBe('WORD');
    expect(['/* s|', '{ s|', 'say "s|', '/* a */ s|'].map((it) => offered(conditions, it))).toEqual(
      ['', '', '', 'say'],
    );
  });

  test('reads the included files before it', () => {
    const parser = parserFor(INCLUDING, 'search');
    const includes = readerOf({ a: 'let abc = 1; let d = (' });
    expect(offered(parser, 'use "a"\n1 | );', { includes })).toBe(') +');
  });

  test('goes on after errors that lie windows back', () => {
    const long = 'print 1;\n'.repeat(20_000);
    expect(offered(calc, `print 1 1;${long}let ; ${long}l|${long}`)).toBe('let');
  });

  test.each(STRATEGY_NAMES)('and endsTooEarly are exact with %s', (strategy) => {
    const parser = parserFor(overCharacters("s: '(' s ')' | '[' s ']' | 'x' ;"), strategy);
    expect(['( |', '[ ( x ) |'].map((it) => offered(parser, it))).toEqual(['( [ x', ']']);
    expect(['( x', '( x x', ') ('].map((it) => isIncomplete(parser, it))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('offers each token of a valid program, whatever part of it is typed', () => {
    const programs = fc.constantFrom(...intendedPrograms('pascal'));
    const property = fc.property(programs, fc.nat(), fc.nat(), (text, which, length) => {
      const { kinds, starts, ends, count } = scanText(pascal.language.scanner, text);
      const token = which % count;
      const [start, end] = [starts[token], ends[token]];
      const offset = start + (length % (end - start));
      fc.pre(offset > start || !/\w/.test(text[start - 1] ?? ''));
      const found = complete(pascal.language, pascal.parse.bind(pascal), text, offset);
      expect(found).toContainEqual(expect.objectContaining({ terminal: kinds[token], start }));
      expect(isIncomplete(pascal, text.slice(0, start))).toBe(true);
    });
    fc.assert(property, fuzzSettings(200));
  });
});

test.each([
  [calc, 'print (1 +', true],
  [calc, 'print (1 + # more\n', true],
  [calc, 'print ) 1', false],
  [calc, 'print 1 $ + ', false],
  [calc, 'print 1; pr', false],
  [json, '{"a": "b', true],
  [json, '{"a" "b', false],
  [json, '["b\n', false],
  [pascal, 'program p; begin x := (* a', true],
  [pascal, 'program p; begin end. { a', true],
  [script, 'if a:\n', true],
  [script, 'a = (1 +\n', true],
  [script, 'a = (1 +\n2 +\n', true],
  [script, 'a = 1 +\n', false],
  [conditions, 'say "a\n', true],
])('endsTooEarly, case %#', (parser, text, expected) => {
  expect(parser.parse(text).reports).not.toEqual([]);
  expect(isIncomplete(parser, text)).toBe(expected);
});

describe('comments', () => {
  const texts = ({ language }: Parser, text: string) =>
    findComments(language.scanner, text).map(({ start, end }) => text.slice(start, end));

  test('are apart even if they touch, and have no blanks around them', () => {
    expect(texts(calc, '\ufeff# a \r\n  # b\nprint 1;#')).toEqual(['# a', '# b', '#']);
    expect(texts(pascal, "{a}{b} x '{c}' (* d\n*)")).toEqual(['{a}', '{b}', '(* d\n*)']);
  });

  test('are whole where several rules or C read them, and no string is one', () => {
    expect(texts(conditions, '/* a b *//* c */ say "d e" { f g }{}')).toEqual([
      '/* a b */',
      '/* c */',
      '{ f g }',
      '{}',
    ]);
  });

  test('come once where margins are measured', () => {
    expect(texts(script, 'if a: # b\n  # c\n  d = 1 # e\n# f\n')).toEqual([
      '# b',
      '# c',
      '# e',
      '# f',
    ]);
  });

  test('and tokens cover all that is not blank, in order', () => {
    const parts = fc.constantFrom('/*', '*/', '"', '{', '}', '#', 'say', 'if a:', ' ', '\n', '😀');
    const parsers = fc.constantFrom(conditions, script, pascal);
    const property = fc.property(parsers, fc.array(parts), ({ language }, chosen) => {
      const text = chosen.join('');
      const pieces = scanPieces(language.scanner, text);
      const joined = pieces.map(({ start, end }) => text.slice(start, end)).join('');
      expect(joined.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      const { kinds, count } = scanText(language.scanner, text);
      expect(pieces.map(({ kind }) => kind).filter((kind) => kind !== COMMENT)).toEqual([
        ...kinds.subarray(0, count),
      ]);
    });
    fc.assert(property, fuzzSettings(300));
  });
});
