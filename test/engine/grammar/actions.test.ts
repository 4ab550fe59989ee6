import { expect, test } from 'vitest';
import { actionsOf, referencesIn } from '../../../src/main/engine/grammar/actions/references';
import { readGrammar } from '../../../src/main/engine/grammar/read-grammar';
import { applyEdits } from '../../../src/main/engine/text/range';
import { grammarOf } from '../../support/grammars';

test('each reference has its range, its kind and the part that it means', () => {
  const text = `%token <n> N\n%type <n> s\n%%
s[all]: N[n] <n>{ $mid = $n; }[mid] N { $all = $[mid] + $<m>3 + $N.low + $<n>-1; f(@$, @2, $9); };`;
  const grammar = grammarOf(text);
  const rule = grammar.rules.at(-1)!;
  const found = actionsOf(grammar, rule).map((action) =>
    referencesIn(grammar, text, rule, action).map(({ start, end, key, kind, target }) =>
      [text.slice(start, end), text.slice(key.start, key.end), kind, target].join(' ').trim(),
    ),
  );
  expect(found).toEqual([
    ['$mid mid value result', '$n n value 1'],
    [
      '$all all value result',
      '$[mid] mid value 2',
      '$<m>3 3 value 3',
      '$N N value 3',
      '$<n>-1 -1 value -1',
      '@$ $ location result',
      '@2 2 location 2',
      '$9 9 value',
    ],
  ]);
  expect(grammar.symbols[rule.right[1]].type).toBe('n');
});

test('a rule that would take too long to check gets a note', () => {
  const text = `%token A\n%%\ns: ${'A { use($A); } '.repeat(10_000)};`;
  expect(readGrammar(text).problems.map(({ code }) => code)).toEqual(['unchecked-actions']);
});

const TYPES = '%token <n> N <text> T\n%type <n> s\n';

test.each([
  ['', `s: t { use($t.x); }; t[ttt]: 'a' { use(@ttx); };`, '@ttt'],
  ['', `s: t[first] { use($<n>t.x); }; t: 'a';`, '$<n>first.x'],
  ['', `s: a-b { use($a-b.c); }; a-b: 'a';`, '$[a-b].c'],
  ['', `s: s 'a' { use($s); } | 'a';`, 'use($$)'],
  [TYPES, `s: N T t { $$ = $3; }; t: N;`, '%type <n> t\n%%'],
  [TYPES, `s: N { $<text>$ = 0; } T { $$ = use($2); };`, 'use($<text>2)'],
  [TYPES, `s: T N;`, 'T N { $$ = $2; };'],
  [TYPES, `s: t; t: N T { };`, '%type <n> t\n%%'],
  [TYPES, `s: N T <n>{ $$ = 1; };`, 'T { $$'],
])('the fix mends %s%s', (declarations, rules, expected) => {
  const text = `${declarations}%%\n${rules}`;
  const [problem, ...others] = readGrammar(text).problems;
  const fixed = applyEdits(text, problem.fixes![0].edits);
  expect(others).toEqual([]);
  expect(fixed).toContain(expected);
  expect(readGrammar(fixed).problems).toEqual([]);
});
