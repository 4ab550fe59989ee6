import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inline, inlineObstacle } from '../../../src/main/engine/changes/fixes/inline';
import { findSymbol } from '../../../src/main/engine/grammar/find-symbol';
import { compiled, inlined, runBison } from '../../support/changes';
import { fuzzSettings } from '../../support/fuzz';
import { grammarOf, randomGrammars, sentencesOf } from '../../support/grammars';
import { besidePrograms } from '../../support/oracles';

const { folder, describeBeside } = besidePrograms('bison', 'gcc');

test('an optional part is written out, and the references after it move', () => {
  const { texts, change } = inlined(
    `%type <n> s label /* both */
%token <n> ID
%%
s
  : label ID { $$ = $2; } // plain
  | ID '=' ID { $$ = $3; }
  ;

label: /* none */ | ID ':' ;

other: ID ;
`,
    'label',
  );
  expect(texts.grammar).toBe(`%type <n> s /* both */
%token <n> ID
%%
s
  : ID { $$ = $1; } /* none */
  | ID ':' ID { $$ = $3; } // plain
  | ID '=' ID { $$ = $3; }
  ;

other: ID ;
`);
  expect(change.headline).toBe('1 conflict gone, 0 new; programs are gained');
});

test('the inlined phrase itself is no difference', () => {
  const { change } = inlined("%%\ns: s pair 'c' | 'x' ;\npair: 'a' 'b' | 'd' ;\n", 'pair');
  expect(change.verdict).toBe('same');
});

test('an action that would run too late is marked', () => {
  const { texts, caveat } = inlined(
    "%%\ns: open 'x' { leave(); } ;\nopen: '(' { enter(); } ;\n",
    'open',
  );
  expect(texts.grammar).toBe(`%%
s: '(' 'x' {
    /* TODO: the action of open now runs after the rest of this rule is read */
    { enter(); }
    { leave(); }
  } ;
`);
  expect(caveat).toContain('1 TODO marks');
});

test.each([
  ["s: x later ;\nx: 'a' { $$ = line; } ;\nlater: 'b' { line++; } ;", 'now runs after'],
  ["s: x y ;\nx: 'a' 'b' ;\ny: z ;\nz: 'c' { use($0); } ;", 'z reads values from under its rule'],
  ["s: x { use(@1); } ;\nx: 'a' 'b' ;", 'the location of x'],
])('what may act differently is marked: %j', (rules, todo) => {
  expect(inlined(`%%\n${rules}\n`, 'x').texts.grammar).toMatch(new RegExp(`TODO: .*${todo}`));
});

test('a value that nothing reads is not computed', () => {
  const text = "%%\ns: 'a' x { f(); } ;\nx: { $$ = 0; } | 'b' { $$ = 1; } ;\n";
  expect(inlined(text, 'x').texts.grammar).toBe("%%\ns: 'a' { f(); }\n  | 'a' 'b' { f(); } ;\n");
});

test.each([
  ['s', 's is a start symbol'],
  ['list', "list uses itself, in list: list 'a'"],
  ['d', 'inlining d would make more than 300 rules'],
])('%s cannot be inlined', (name, reason) => {
  const grammar = grammarOf(
    "%%\ns: list d d d d d d ;\nlist: | list 'a' ;\nd: '0' | '1' | '2' ;\n",
  );
  expect(inlineObstacle(grammar, findSymbol(grammar, name)!)).toBe(reason);
});

test('the grammar derives the same sentences', () => {
  const property = fc.property(randomGrammars(), fc.constantFrom('t', 'u'), (text, name) => {
    const grammar = grammarOf(text);
    const symbol = findSymbol(grammar, name);
    fc.pre(symbol !== undefined && !inlineObstacle(grammar, symbol));
    const after = grammarOf(inline(text, name)!.text);
    expect(findSymbol(after, name)).toBeUndefined();
    expect(sentencesOf(after, 5)).toEqual(sentencesOf(grammar, 5));
  });
  fc.assert(property, fuzzSettings(100));
});

const calculator = (values: string, tag: string, value: string) => `%{
#include <stdio.h>
int yylex(void), counter;
void yyerror(const char *message) { puts(message); }
%}
${values}
%token ${tag} DIGIT
${tag && `%type ${tag} sum term sign pair same group noisy twice kept capped next`}
%left '+'
%%
top: sum { printf("%d\\n", $1); } ;
sum: term | sum[left] '+' term { $$ = $left + $term; } ;
term
  : sign DIGIT { $$ = $1 * $2; }
  | 'p' pair ',' pair { $$ = $2 - $4; }
  | same
  | group '!' { $$ = $group + 100; }
  | 'n' noisy
    { $$ = $2 + 1; }
  | twice
  | kept '?' { $$ += 1; }
  | 'c' capped { $$ = $2; }
  | 'o' next next { $$ = 10 * $2 + $3; }
  ;
sign: %empty { $$ = 1; } | '-' { $$ = -1; /* minus */ } ;
pair: DIGIT[a] DIGIT[b] { int ten = 10; $$ = ten * $a + $b; } | '0' { $$ = 0; } ;
same: 's' DIGIT { $$ = $2; } ;
group: '(' { puts("in"); } sum ')' { $$ = $3; } ;
noisy: DIGIT { printf("[%d]", $1); $$ = $1; } ;
twice: 't' DIGIT { $$ = 2 * $DIGIT; } ;
kept: 'k' DIGIT { $$ = 3 * $2; } ;
capped: DIGIT { if ($1 > 5) $$ = 5; } ;
next: 'x' { $$ = ++counter; } ;
%%
int yylex(void) {
  int c = getchar();
  ${value} = c - '0';
  return c == EOF ? 0 : c > '0' && c <= '9' ? DIGIT : c;
}
int main(void) { return yyparse(); }
`;

describeBeside('beside Bison and gcc', () => {
  const output = (text: string) => {
    expect(runBison(folder, text), text).toMatchObject({ status: 0, stderr: '' });
    execFileSync('gcc', ['-Werror', '-o', 'g', 'g.c'], { cwd: folder });
    const input = '3+-2+p12,34+p0,56+s7+(1+2)!+n5+t4+k2?+c3+c9+oxx';
    return execFileSync('./g', { cwd: folder, input, encoding: 'utf8' });
  };

  test('a declaration among the rules goes with its semicolon', () => {
    const text = "%union { int n; }\n%%\ns: x 'b' ;\n%type <n> x;\nx: 'a' { $$ = 1; } ;\n";
    expect(runBison(folder, inlined(text, 'x').texts.grammar)).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  test.each([
    ['a union', calculator('%union { int n; char c; }', '<n>', 'yylval.n')],
    [
      'values of their own types',
      calculator('%define api.value.type union', '<int>', 'yylval.DIGIT'),
    ],
    ['untyped values', calculator('', '', 'yylval')],
  ])(
    'with %s, the parser computes what it did after each inlining',
    (_, original) => {
      const wanted = output(original);
      expect(wanted).toBe('in\n[5]74\n');
      let text = original;
      for (const name of [
        'sign',
        'pair',
        'same',
        'group',
        'noisy',
        'twice',
        'kept',
        'capped',
        'next',
        'term',
      ]) {
        const { texts, change } = inlined(text, name);
        text = texts.grammar;
        expect(change.verdict, name).toBe('same');
        expect(compiled(text).problems.filter(({ code }) => code !== 'useless-precedence')).toEqual(
          [],
        );
        expect(output(text), text).toBe(wanted);
      }
      expect(text).toContain('/* minus */');
    },
    60_000,
  );
});
