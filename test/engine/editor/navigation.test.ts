import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { FileRole } from '../../../src/main/engine/compile/sources';
import { completionsAt } from '../../../src/main/engine/editor/files/completion';
import { hoverFor } from '../../../src/main/engine/editor/files/hover';
import {
  occurrenceAt,
  occurrencesIn,
  type Place,
} from '../../../src/main/engine/editor/files/occurrences';
import { outlineOfFile } from '../../../src/main/engine/editor/files/outline';
import { railroadOf } from '../../../src/main/engine/editor/files/railroad';
import { definitionsOf, referencesOf } from '../../../src/main/engine/editor/files/references';
import { rename } from '../../../src/main/engine/editor/files/rename';
import { applyEdits } from '../../../src/main/engine/text/range';
import { fuzzSettings } from '../../support/fuzz';
import { grammarOf } from '../../support/grammars';
import { exampleTexts, type Texts } from '../../support/project';
import { compiled } from '../explain/support';

const PROJECT = {
  grammar: `%token NAME NUMBER LET "let"
%left '+'
%%
program: %empty | program statement ';' ;
statement: "let" NAME '=' sum { store($NAME, $<n>sum, @[sum], "$sum", p.NAME); } ;
sum: sum '+' NUMBER | NUMBER[sum] { $$ = $sum; } ;
%%
int peek(void) { return NAME; /* NAME */ }
`,
  lexer: `DIGIT [0-9]
%x NOTE
%%
"#" BEGIN(NOTE);
<NOTE>\\n BEGIN(INITIAL);
<NOTE>. ;
let return LET;
[a-z]+ return NAME;
{DIGIT}+ return NUMBER;
";" return ';';
[+=] return yytext[0];
`,
  spec: exampleTexts('calc')
    .spec!.replace(/\{"let".*\}/, '{"let", "%NAME"}')
    .replace('"(", "*"', ''),
  manifest: {
    tokens: { '[a-z]+': { token: 'NAME' } },
    names: { token: 'NAME', declare: { 'statement: "let" . NAME \'=\' sum': 'variable' } },
    strategies: {
      search: { costs: { insert: { NAME: 3 } } },
      phrase: {
        routines: [
          {
            item: "statement: LET • NAME '=' sum",
            action: 'insert',
            tokens: ['NAME'],
            message: 'NAME',
          },
        ],
      },
    },
  },
};

function project(texts: Texts = PROJECT) {
  const compilation = compiled(texts);
  const textOf = (file: FileRole) => compilation.sources[file]!.text;
  /** The cursor stands at the `^` in `around`. */
  const offsetOf = (file: FileRole, around: string) =>
    textOf(file).indexOf(around.replace('^', '')) + around.indexOf('^');
  const at = (file: FileRole, around: string) =>
    occurrenceAt(compilation, file, offsetOf(file, around))!;
  const show = ({ file, start, end }: Place) =>
    `${file}:${textOf(file).slice(0, start).split('\n').length} ${textOf(file).slice(start, end)}`;
  function renamed(file: FileRole, around: string, name: string) {
    const result = rename(compilation, at(file, around), name);
    if ('refusal' in result) throw new Error(result.refusal);
    return (role: FileRole) =>
      applyEdits(
        textOf(role),
        result.edits.filter((edit) => edit.file === role),
      );
  }
  const labelsAt = (file: 'grammar' | 'lexer', around: string) =>
    completionsAt(compilation, file, offsetOf(file, around)).items.map(({ label }) => label);
  return { compilation, at, show, renamed, labelsAt };
}

test.each([
  ['grammar', 'program s^tatement', 'grammar:5 statement'],
  ['grammar', ': "l^et"', 'grammar:1 LET'],
  ['grammar', '%token NA^ME', 'lexer:8 NAME'],
  ['grammar', "statement '^;'", "lexer:10 ';'"],
  ['lexer', 'return NUM^BER', 'grammar:1 NUMBER'],
  ['lexer', '{DI^GIT}', 'lexer:1 DIGIT'],
  ['lexer', 'BEGIN(NO^TE)', 'lexer:2 NOTE'],
  ['spec', '"%NA^ME"', 'grammar:1 NAME'],
  ['spec', '{"^;"}', "grammar:4 ';'"],
  ['manifest', '{"NA^ME":3', 'grammar:1 NAME'],
] as const)('from the %s’s %s, the definition is %s', (file, around, expected) => {
  const { compilation, at, show } = project();
  expect(definitionsOf(compilation, at(file, around)).map(show)).toEqual([expected]);
});

test('references include aliases, and texts in the spec', () => {
  const { compilation, at, show } = project();
  expect(referencesOf(compilation, at('lexer', 'L^ET')).map(show)).toEqual([
    'grammar:1 LET',
    'grammar:1 "let"',
    'grammar:5 "let"',
    'lexer:7 LET',
    expect.stringMatching(/^spec:\d+ let$/),
    'manifest:1 LET',
  ]);
});

describe('rename', () => {
  test('follows a token through every file, and leaves comments, fields and messages', () => {
    const after = project().renamed('spec', '%NA^ME', 'ID');
    expect(after('grammar')).toBe(PROJECT.grammar.replace(/(?<!\.|\* )NAME/g, 'ID'));
    expect(after('lexer')).toContain('return ID;');
    expect(after('spec')).toContain('{"let", "%ID"}');
    expect(after('manifest')).toBe(
      JSON.stringify(PROJECT.manifest).replace(/(?<!message":")NAME/g, 'ID'),
    );
  });

  test('follows named references, but not one that a bracket has taken', () => {
    const after = project().renamed('grammar', '\ns^um:', 'total')('grammar');
    expect(after).toContain(`'=' total { store($NAME, $<n>total, @[total], "$sum", p.NAME); }`);
    expect(project().renamed('grammar', '\ns^um:', 'total')('manifest')).not.toContain('sum');
    expect(after).toContain("total: total '+' NUMBER | NUMBER[sum] { $$ = $sum; }");
  });

  test('changes a lexer’s own names', () => {
    const { renamed } = project();
    expect(renamed('lexer', '{DI^GIT}', 'D')('lexer')).toBe(PROJECT.lexer.replaceAll('DIGIT', 'D'));
    expect(renamed('lexer', '<NO^TE>', 'C')('lexer')).toBe(PROJECT.lexer.replaceAll('NOTE', 'C'));
  });

  test.each([
    ['NA^ME', 'NUMBER', 'taken'],
    ['NA^ME', 'error', 'taken'],
    ['NA^ME', 'a-b', 'not a valid name'],
    ['pro^gram', '2x', 'not a valid name'],
    ["'^+'", 'PLUS', 'literal'],
  ])('refuses %s to %s', (around, name, reason) => {
    expect(() => project().renamed('grammar', around, name)).toThrow(reason);
  });

  test.each([
    ['grammar', 'NA^ME', 'while', 'while is a keyword of C, and a token’s name becomes a constant'],
    ['grammar', 'NA^ME', 'NOTE', 'NOTE is a start condition'],
    ['grammar', 'NA^ME', 'INITIAL', 'Flex’s own'],
    ['grammar', 'NA^ME', 'BEGIN', 'Flex’s own'],
    ['grammar', 'NA^ME', 'EOF', 'C’s library'],
    ['grammar', 'NA^ME', 'yylval', 'keep for themselves'],
    ['grammar', 'NA^ME', 'peek', 'declared in the C of g.y'],
    ['lexer', '<NO^TE>', 'int', 'a keyword of C, and a start condition becomes a macro'],
    ['lexer', '<NO^TE>', 'NUMBER', 'NUMBER is a token'],
    ['lexer', '<NO^TE>', 'ECHO', 'Flex’s own'],
  ] as const)('refuses, in the %s, %s to %s, which would break the C', (file, at, name, reason) => {
    expect(() => project().renamed(file, at, name)).toThrow(reason);
  });

  test.each([
    ['%language "c++"', '^T', 'class', 'a keyword of C++'],
    ['%define api.token.prefix {wh}', '^T', 'ile', 'while is a keyword'],
    ['%define api.value.type union %type <int> T s', '^s:', 'if', 'makes a field'],
    ['%{\n#define MAX 3\n%}', '^T', 'MAX', 'declared in the C'],
    ['', '^T', 'x', '@x is ambiguous'],
    ['', '^T', 'a.b', '@a refers to nothing'],
    ['', '^T', 'class', ''],
    ['', '^s:', 'while', ''],
    ['%define api.token.prefix {K_}', '^T', 'while', ''],
    ['%actiontype u8', '^T', 'while', ''],
  ])('after “%s”, judges %s to %s', (declarations, around, name, reason) => {
    const grammar = `%token T U\n${declarations}\n%%\ns: T U[x] { use(@T, @x); };`;
    const { compilation, at } = project({ grammar });
    const result = rename(compilation, at('grammar', around), name);
    if (reason) expect(result).toEqual({ refusal: expect.stringContaining(reason) });
    else expect(result).toHaveProperty('edits');
  });

  test('keeps a start condition clear of the lexer’s variables', () => {
    const lexer = PROJECT.lexer.replace('<NOTE>. ;', '<NOTE>. { int width = 1; }');
    const { renamed } = project({ ...PROJECT, lexer });
    expect(() => renamed('lexer', '<NO^TE>', 'width')).toThrow('taken in the C of g.l');
    expect(renamed('grammar', 'NA^ME', 'width')('lexer')).toContain('return width;');
  });

  test('waits for errors to be mended', () => {
    expect(() => project({ grammar: '%%\ns: t ;' }).renamed('grammar', '^s:', 'u')).toThrow('Mend');
  });

  test('leaves Pascal as sound as it was, whatever is renamed', () => {
    const { compilation } = project(exampleTexts('pascal'));
    const named = (['grammar', 'lexer'] as const)
      .flatMap((file) => occurrencesIn(compilation, file))
      .filter(({ name }) => /^\w+$/.test(name));
    const property = fc.property(fc.noBias(fc.constantFrom(...named)), (target) => {
      const result = rename(compilation, target, 'fresh');
      const edits = 'edits' in result ? result.edits : [];
      expect(edits.length).toBeGreaterThan(0);
      const [grammar, lexer, spec] = (['grammar', 'lexer', 'spec'] as const).map((file) =>
        applyEdits(
          compilation.sources[file]!.text,
          edits.filter((edit) => edit.file === file),
        ),
      );
      const after = compiled({ grammar, lexer, spec });
      expect([after.summary, after.problems.length]).toEqual([
        compilation.summary,
        compilation.problems.length,
      ]);
    });
    fc.assert(property, fuzzSettings(12));
  });
});

test('completion knows where it is, also in a grammar that is half typed', () => {
  const { labelsAt } = project({
    ...PROJECT,
    grammar: PROJECT.grammar.replace("'=' sum", "'=' su"),
  });
  expect(labelsAt('grammar', "'=' su^")).toEqual([
    'NAME',
    'NUMBER',
    'LET',
    'program',
    'statement',
    'sum',
  ]);
  expect(labelsAt('grammar', '%emp^')).toContain('%empty');
  expect(labelsAt('grammar', 'sto^re')).toEqual([]);
  expect(labelsAt('grammar', 'pee^k')).toEqual([]);
  expect(labelsAt('lexer', 'return N^')).toEqual(['NAME', 'NUMBER', 'LET']);
  expect(labelsAt('lexer', '{D^')).toEqual(['DIGIT']);
  expect(labelsAt('lexer', 'BEGIN(^')).toEqual(['INITIAL', 'NOTE']);
});

test('each file has an outline', () => {
  const names = (file: FileRole) =>
    outlineOfFile(project().compilation, file).map(({ name }) => name);
  expect(names('grammar')).toEqual(['program', 'statement', 'sum', 'NAME', 'NUMBER', 'LET', "'+'"]);
  expect(names('lexer').slice(0, 4)).toEqual(['DIGIT', 'NOTE', '"#"', '<NOTE>\\n']);
  expect(names('spec').slice(0, 4)).toEqual(['Titles', 'Scanner', 'Local', '1 2']);
});

test('a hover has a symbol’s sets', () => {
  const { compilation, at } = project();
  expect(hoverFor(compilation, at('grammar', 's^tatement'))).toMatchObject({
    summary: 'nonterminal, 1 rule, not nullable',
    facts: [
      { label: 'FIRST', words: ['LET'] },
      { label: 'FOLLOW', words: ["';'"] },
      { label: 'Shortest', words: ['let', 'a', '=', '1'] },
    ],
  });
  expect(hoverFor(compilation, at('grammar', "'^+'"))?.summary).toBe('token, %left at level 1');
  expect(hoverFor(compilation, at('lexer', '{D^IGIT'))?.facts[0].words).toEqual(['[0-9]']);
});

test.each([
  ['A | B {} C', '(A | B C)'],
  ['A | s B A', '(A ← B)'],
  ['A | A B s', '(A ← B)'],
  [' | s A', '( | A ← )'],
  ['A | s B | s C', '(A) ( | B | C ← )'],
  ['A | B s', '( | B ← ) (A)'],
  ['A | s B s', '(A | s B s)'],
])('the railroad of s: %s is %s', (rules, expected) => {
  const grammar = grammarOf(`%token A B C\n%%\ns: ${rules} ;`);
  const written = railroadOf(grammar, grammar.start).map((junction) => {
    const [tracks, returns] = [junction.tracks, junction.returns].map((each) =>
      each.map((track) => track.map(({ label }) => label).join(' ')),
    );
    return `(${[tracks.join(' | '), ...returns].join(' ← ')})`;
  });
  expect(written.join(' ')).toBe(expected);
});
