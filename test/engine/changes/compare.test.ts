import { describe, expect, test } from 'vitest';
import { blameConflicts } from '../../../src/main/engine/changes/blame';
import { compareConflicts } from '../../../src/main/engine/changes/conflict-changes';
import { describeBlame } from '../../../src/main/engine/changes/wording';
import { changeOf, compiled, examplesOf } from '../../support/changes';
import { exampleTexts, type Texts } from '../../support/project';
import { describeShared, readShared } from '../../support/shared';
import { TEMPLATE } from '../../support/stateful-lexers';

const LETS = {
  grammar: "%token LET NAME NUMBER\n%%\ns: LET NAME '=' e ;\ne: NAME | NUMBER | e '-' NAME ;\n",
  lexer:
    '%%\n"let" return LET;\n[a-z]+ return NAME;\n[0-9]+ return NUMBER;\n#.* ;\n[ \\n]+ ;\n. return yytext[0];\n',
};

/** With a replacement in each file that has the text. */
function edited(texts: Texts, ...edits: [string | RegExp, string][]): Texts {
  const edit = (text: string) => edits.reduce((it, [from, to]) => it.replaceAll(from, to), text);
  const after = { ...texts, grammar: edit(texts.grammar), lexer: texts.lexer && edit(texts.lexer) };
  expect(after).not.toEqual(texts);
  return after;
}

describe('a proof holds across', () => {
  test.each<[string, ...[string, string][]]>([
    ['renamed tokens', ['NAME', 'WORD'], ['NUMBER', 'LITERAL']],
    ['renumbered tokens', ['%token LET NAME NUMBER', '%token UNUSED NUMBER NAME LET']],
    ['a pattern written otherwise', ['[0-9]+', '[0-9][[:digit:]]*']],
    ['a rule of one symbol', ['e: NAME | NUMBER', 'leaf: NAME | NUMBER ;\ne: leaf']],
    ['a mid-rule action', ['s: LET NAME', 's: LET { enter(); } NAME']],
    ['canonical tables', ['%token', '%define lr.type canonical-lr\n%token']],
  ])('%s', (_, ...edits) => {
    expect(examplesOf(LETS, edited(LETS, ...edits))).toBe('same');
  });

  test('a comment and a renamed token in a lexer whose C decides tokens', () => {
    const texts = exampleTexts('script');
    expect(examplesOf(texts, { ...texts, lexer: `/* a remark */\n${texts.lexer}` })).toBe('same');
    expect(examplesOf(texts, edited(texts, [/\bWHILE\b/g, 'AS_LONG_AS']))).toBe('same');
  });

  test('start conditions that are numbered anew', () => {
    expect(examplesOf(TEMPLATE, edited(TEMPLATE, ['%x CODE', '%x UNUSED CODE']))).toBe('same');
  });

  test('two tokens that swap their meanings in both files', () => {
    expect(examplesOf(LETS, edited(LETS, ['NAME', '@'], ['NUMBER', 'NAME'], ['@', 'NUMBER']))).toBe(
      'same',
    );
  });

  test.each(['c', 'script', 'pascal'])('an unused precedence in %s', (name) => {
    const texts = exampleTexts(name);
    const grammar = texts.grammar.replace(/^%token/m, '%precedence UNUSED\n%token');
    expect(examplesOf(texts, { ...texts, grammar })).toBe('same');
  });
});

describe('an edit of the lexer', () => {
  test.each<[string, [string, string][], object]>([
    ['respells a keyword', [['"let"', '"var"']], { lost: 'let x = x', gained: 'var x = x' }],
    [
      'takes a name for a keyword',
      [
        ['%token', '%token IN'],
        ['"let"', '"in" return IN;\n"let"'],
      ],
      { lost: 'let x = in' },
    ],
    ['allows longer numbers', [['[0-9]+', '[0-9]+(\\.[0-9]+)?']], { gained: 'let x = 1.1' }],
    ['drops the comments', [['#.* ;\n', '']], { lost: expect.stringContaining('#') }],
  ])('%s', (_, edits, examples) => {
    expect(examplesOf(LETS, edited(LETS, ...edits))).toEqual(examples);
  });

  test('that stays in a start condition loses programs', () => {
    expect(examplesOf(TEMPLATE, edited(TEMPLATE, ['BEGIN(INITIAL);', '']))).toHaveProperty('lost');
  });

  test.each([
    ['n++ % 2 ? 301 : 300', 'A 300 B 301', 'A 301 B 300'],
    ['A + n++ % 2', 'A B', 'B A'],
  ])('that returns %s depends on the numbers of tokens', (value, before, after) => {
    const texts = (tokens: string) => ({
      grammar: `%token ${tokens}\n%%\ns: A B ;\n`,
      lexer: `%{\nint n;\n%}\n%%\na { return ${value}; }\n" " ;\n`,
    });
    const valid = () => [{ name: 'ok', text: 'a a' }];
    expect(changeOf(texts(before), texts(after)).verdict).not.toBe('same');
    expect(changeOf(texts(before), texts(after), { valid }).differences[0].kind).toBe('lost');
  });

  test('in C that decides tokens is not called the same', () => {
    const counting = {
      grammar: "%token DEEP\n%%\ns: %empty | s '(' ;\n",
      lexer: '%{\nint depth;\n%}\n%%\n"(" { return ++depth > 400 ? DEEP : \'(\'; }\n',
    };
    const { verdict, grounds } = changeOf(counting, edited(counting, ['400', '500']));
    expect(verdict).toBe('unknown');
    expect(grounds).toMatch(/lexers may not cut.*\d+ whole texts were parsed/);
  });

  test('is needed before a new token changes anything', () => {
    const after = edited(LETS, ['%token', '%token NIL'], ['e: NAME', 'e: NIL | NAME']);
    expect(changeOf(LETS, after)).toMatchObject({
      verdict: 'unknown',
      obstacle: expect.stringContaining('no text'),
    });
  });
});

test('a list that turns from left to right recursion is regrouped', () => {
  expect(examplesOf("%%\nl: 'a' | l 'a' ;\n", "%%\nl: 'a' | 'a' l ;\n")).toEqual({
    regrouped: 'a a a',
  });
});

test('a difference far from the start is found', () => {
  const deep = (last: string) =>
    `%%\ns: ${'any '.repeat(40)} ${last} ;\nany: 'a' | 'b' | '(' s ')' ;\n`;
  const { lost, gained } = examplesOf(deep("'x'"), deep("'y'"));
  expect([lost, gained].map((it) => it.replace(/\s/g, ''))).toEqual(
    ['x', 'y'].map((it) => 'a'.repeat(40) + it),
  );
});

test('each start symbol is compared', () => {
  const grammar = (rule: string) => `%start s t\n%%\ns: 'a' ;\nt: ${rule} ;\n`;
  expect(changeOf(grammar("'b'"), grammar("'b' | 'c'")).differences).toMatchObject([
    { kind: 'gained', example: 'c', start: 't' },
  ]);
  expect(changeOf(grammar("'b'"), "%%\ns: 'a' ;\n").verdict).toBe('unknown');
});

test('an error rule changes no program, but is mentioned', () => {
  const change = changeOf("%%\ns: 'a' ;\n", "%%\ns: 'a' | error ;\n");
  expect(change).toMatchObject({ verdict: 'same', recoversDifferently: true });
});

test('LR parsers do not vouch for an LL(1) table with conflicts', () => {
  const ll = (rules: string) => ({ grammar: `%%\ns: ${rules} ;\n`, manifest: { tables: 'll1' } });
  expect(examplesOf(ll("'a' 'b' | 'a' 'c'"), ll("'a' 'c' | 'a' 'b'"))).toBe('unknown');
  expect(examplesOf(ll("'a' | 'b'"), ll("'b' | 'a'"))).toBe('same');
});

test('a GLR parser may use what the deterministic one never reaches', () => {
  const glr = (rules: string) => `%glr-parser\n%%\ns: 'a' 'x' 'z'${rules} ;\n`;
  const both = glr(" | b 'x' 'y' ;\nb: 'a'");
  expect(changeOf(both, glr('')).obstacle).toContain('GLR');
  expect(examplesOf(both, both.replaceAll(/\bb\b/g, 'other'))).toBe('same');
});

test('valid programs find what no search does', () => {
  const limited = (most: number) => ({
    grammar: "%token DEEP\n%%\ns: %empty | s '(' ;\n",
    lexer: `%{\nint depth;\n%}\n%%\n"(" { return ++depth > ${most} ? DEEP : '('; }\n`,
  });
  const valid = () =>
    [3, 450].map((length) => ({ name: `${length}.txt`, text: '('.repeat(length) }));
  expect(changeOf(limited(500), limited(400), { valid })).toMatchObject({
    differences: [{ kind: 'lost', file: '450.txt', range: { start: 400 } }],
    valid: { programs: 2, differing: 1 },
  });
});

describe('conflicts', () => {
  const IFS = "%%\ns: 'x' | 'i' s | 'i' s 'e' s | 'p' e ;\ne: 'n' | e '+' e ;\n";
  const outcome = (before: string, after: string) => {
    const versions = [compiled(before), compiled(after)] as const;
    const { gone, added, indices } = compareConflicts(versions);
    return [gone, added, ...blameConflicts(versions, indices).map(describeBlame)];
  };

  test('are known after a renaming, and in states that have moved', () => {
    expect(
      outcome(IFS, IFS.replace(/(?<!')\be\b/g, 'sum').replace("'x'", "'y' 'z' | 'x'")),
    ).toEqual([0, 0]);
  });

  test('are blamed on the one of several new rules that they need', () => {
    const after = IFS.replace("'x'", "'x' | 'q' '!' | 'r' e '!'").replace("'n'", "'n' | e '!'");
    expect(outcome(IFS, after)).toEqual([0, 1, "1 new conflict comes from the rule e: e '!'"]);
  });

  test('are blamed on a precedence that went', () => {
    expect(outcome(`%left '+'\n${IFS}`, `%precedence 'i'\n%precedence 'e'\n${IFS}`)).toEqual([
      1,
      1,
      "1 new conflict comes from the precedence of '+'",
    ]);
  });
});

describeShared('PostgreSQL', () => {
  test('OFFSET as a name is blamed, and the first look agrees with the full one', () => {
    const before = readShared('real-grammars', 'postgres.y');
    const after = `${before}\nunreserved_keyword: OFFSET ;\n`;
    const change = changeOf(before, after);
    expect(change.headline).toBe(
      '0 conflicts gone, 544 new; programs are lost, gained and grouped differently',
    );
    expect(change.differences.map(({ example }) => example)).toContain('SELECT OFFSET BCONST');
    expect(changeOf(before, after, { isFirstLook: true })).toMatchObject({
      verdict: 'different',
      isPartial: true,
    });
    const blames = blameConflicts([compiled(before), compiled(after)], change.conflicts.indices);
    expect(blames.map(describeBlame)).toEqual([
      '544 new conflicts come from the rule unreserved_keyword: OFFSET',
    ]);
  }, 60_000);
});
