import { describe, expect, test } from 'vitest';
import { advise } from '../../../src/main/engine/bench/valid/advise';
import { combine, withEntries } from '../../../src/main/engine/bench/valid/entries';
import { MAX_TRIES } from '../../../src/main/engine/bench/valid/find-mend';
import { judge } from '../../../src/main/engine/bench/valid/judge';
import { describeSuspect, entryLines } from '../../../src/main/engine/bench/valid/wording';
import { finish } from '../../../src/main/engine/bench/valid/work';
import { Compiler } from '../../../src/main/engine/compile/compiler';
import { ENTERED_ELSEWHERE, GUESSED_TOKEN } from '../../support/misread-projects';
import { compileTexts, type Texts } from '../../support/project';

const NOTES = { grammar: GUESSED_TOKEN['g.y'], lexer: GUESSED_TOKEN['g.l'] };
const lexerWith = (rules: string) =>
  `%%\n${rules}\n[a-z]+ return NAME;\n[ \\n]+ ;\n[;=] return yytext[0];\n`;

function verdictOn(texts: Texts, programs: string[]) {
  const compilation = compileTexts(texts);
  const files = programs.map((text, index) => ({ name: `${index}.txt`, text }));
  return { compilation, verdict: finish(judge(compilation, files)) };
}

function adviceOn(texts: Texts, programs: string[], compiler = new Compiler()) {
  const { compilation, verdict } = verdictOn(texts, programs);
  const { suspects, mend } = finish(advise(compiler, compilation, verdict));
  return { blame: suspects.map((each) => each.map(describeSuspect)), mend };
}

describe('blame', () => {
  test('names the missing token and the guessed rule, also if their warnings are muted', () => {
    const manifest = { mute: ['uncertain-action', 'token-not-returned'] };
    expect(adviceOn({ ...NOTES, manifest }, ['milk;', 'tea @a @b;']).blame).toEqual([
      [
        'no lexer rule returns TAG, which would fit in place of "@a"',
        'the rule @[a-z]+ matched "@a", and what its action does is a guess',
      ],
    ]);
  });

  test('goes back to an accepted name, which its neighbours cannot mend', () => {
    const grammar = `%token NAME TYPE_NAME\n%%\ns: %empty | s TYPE_NAME NAME ';' | s NAME '=' NAME ';' ;`;
    const lexer = `%%\n[a-z]+ return known(yytext) ? TYPE_NAME : NAME;\n[ \\n]+ ;\n. return yytext[0];`;
    const { blame, mend } = adviceOn({ grammar, lexer }, ['a = b;', 'size n; n = a;']);
    expect(blame[0][0]).toBe('no lexer rule returns TYPE_NAME, which would fit in place of "size"');
    expect(blame[0][1]).toContain('matched "size"');
    expect(mend).toBeUndefined();
  });

  test('spares a guessed rule whose text is far away, or that shares its pattern', () => {
    const grammar = `%token NAME TAG\n%%\ns: %empty | s NAME ';' | s TAG ';' ;`;
    const lexer = `%x OTHER\n${lexerWith('@ return flag() ? TAG : NAME;\n<OTHER>[a-z]+ return f();')}`;
    expect(adviceOn({ grammar, lexer }, ['@; a; b; c; d; e; f g;']).blame).toEqual([[]]);
  });
});

describe('a mend', () => {
  test('states the token of a guessed rule, and keeps the rest of the manifest', () => {
    const { mend } = adviceOn({ ...NOTES, manifest: { mine: 1 } }, ['milk;', 'tea @a @b;']);
    expect(mend).toMatchObject({ entries: { tokens: { '@[a-z]+': 'TAG' } }, parsed: 2 });
    expect(JSON.parse(mend!.manifest)).toEqual({ mine: 1, ...mend!.entries });
  });

  test('gathers several entries where no single one makes the program parse', () => {
    const grammar = `%token NAME TAG SUM\n%%\ns: NAME TAG ';' NAME ';' SUM NAME ';' ;`;
    const lexer = lexerWith('@[a-z]+ return first();\n"$"[0-9]+ return second();');
    expect(adviceOn({ grammar, lexer }, ['a @b; c; $1 d;']).mend?.entries).toEqual({
      tokens: { '@[a-z]+': 'TAG', '"$"[0-9]+': 'SUM' },
    });
  });

  test('makes an operator a keyword where its rule is right for the others', () => {
    const grammar = `%token NAME OP ARROW\n%%\ns: %empty | s NAME OP NAME ';' | s ARROW NAME ';' ;`;
    const lexer = lexerWith('[-+>]+ { if (special(yytext)) return ARROW; return OP; }');
    const manifest = { tokens: { '[-+>]+': 'OP' } };
    const { blame, mend } = adviceOn({ grammar, lexer, manifest }, ['a + b;', 'a - b; -> c;']);
    expect(blame[0][1]).toBe('the rule [-+>]+ matched "->", and is read as the manifest states');
    expect(mend?.entries).toEqual({
      tokens: { '[-+>]+': { token: 'OP', keywords: { '->': 'ARROW' } } },
    });
  });

  test('enters a start condition, but not one that skips everything', () => {
    const texts = { grammar: ENTERED_ELSEWHERE['g.y'], lexer: ENTERED_ELSEWHERE['g.l'] };
    expect(adviceOn(texts, ['sky = blue;']).mend?.entries).toEqual({ startCondition: 'CODE' });
    expect(adviceOn(texts, ['sky blue;']).mend).toBeUndefined();
  });

  test('is not offered if it breaks a program that parsed', () => {
    const grammar = `%token NAME TAG MARK\n%%\ns: NAME TAG ';' | '=' MARK ';' ;`;
    const texts = { grammar, lexer: lexerWith('@[a-z]+ return f() ? MARK : TAG;') };
    const [one, other] = ['a @b;', '= @b;'];
    expect([one, other].filter((text) => adviceOn(texts, [text]).mend)).toHaveLength(1);
    expect(adviceOn(texts, [one, other]).mend).toBeUndefined();
  });

  test('takes a bounded number of tries', () => {
    const ids = Array.from({ length: MAX_TRIES + 1 }, (_, index) => index);
    const grammar = `%token NAME ${ids.map((id) => `T${id}`).join(' ')}
%%
s: ${ids.map((id) => `T${id} NAME ';'`).join(' ')} ;`;
    const lexer = lexerWith(ids.map((id) => `"@${id}" return lookup();`).join('\n'));
    let compilations = 0;
    const compiler = new (class extends Compiler {
      override compile(...args: Parameters<Compiler['compile']>) {
        compilations++;
        return super.compile(...args);
      }
    })();
    const program = ids.map((id) => `@${id} a;`).join(' ');
    expect(adviceOn({ grammar, lexer }, [program], compiler).mend).toBeUndefined();
    expect(compilations).toBe(MAX_TRIES);
  });
});

describe('a mend can set each field', () => {
  const list = `%token NAME\n%%\ns: %empty | s NAME ';' ;`;
  test.each([
    [{ firstToken: 'GO' }, `%token NAME GO\n%%\ns: GO NAME ';' ;`, '', 'a;'],
    [
      { ignoreCase: true },
      `%token NAME OPEN\n%%\ns: OPEN NAME ';' ;`,
      'open return OPEN;\n[A-Z][a-z]* return NAME;',
      'Open a;',
    ],
    [
      { variables: { modern: true } },
      `%token NAME ASYNC\n%%\ns: ASYNC NAME ';' ;`,
      '@ { if (modern) return ASYNC; return NAME; }',
      '@ a;',
    ],
    [{ unmatched: 'skip' }, list, '', 'a; ~ b;'],
    [{ lineMarkers: true }, list, '', 'a;\n# 4 "b.txt"\nb;'],
    [{ repeatStart: true }, `%token NAME\n%%\ns: NAME '=' NAME ';' ;`, '', 'a = b; c = d;'],
    [
      { rewrite: [{ token: 'NOT', before: 'IN', to: 'NOT_LA' }] },
      `%token NAME NOT IN NOT_LA\n%%\ns: NOT NAME ';' | NAME NOT_LA IN NAME ';' ;`,
      'not return NOT;\nin return IN;',
      'a not in b;',
    ],
    [
      { rewrite: [{ token: 'REMARK', to: 'skip' }] },
      `%token REMARK\n${list}`,
      '"%".* return REMARK;',
      'a; % so\nb;',
    ],
  ])('%j', (entries, grammar, rules, program) => {
    const { mend } = adviceOn({ grammar, lexer: lexerWith(rules) }, [program]);
    expect(mend?.entries).toEqual(entries);
  });
});

test('entries join, and go into a manifest as they are shown', () => {
  const rewrite = (before: string) => ({ rewrite: [{ token: 'NOT', before, to: 'NOT_LA' }] });
  const entries = combine([rewrite('IN'), { variables: { 'sv()': true } }, rewrite('LIKE')]);
  expect(entries.rewrite).toEqual([{ token: 'NOT', before: ['IN', 'LIKE'], to: 'NOT_LA' }]);
  expect(JSON.parse(`{${entryLines(entries).join('\n')}}`)).toEqual(entries);
  expect(JSON.parse(withEntries(undefined, entries))).toEqual({ version: 1, ...entries });

  const old = { rewrite: [{ token: 'A', to: 'skip' }], variables: { old: 1 } };
  expect(JSON.parse(withEntries(JSON.stringify(old), entries))).toEqual({
    rewrite: [...old.rewrite, ...entries.rewrite!],
    variables: { old: 1, 'sv()': true },
  });
});
