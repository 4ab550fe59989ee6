import fc from 'fast-check';
import type { Grammar } from '../../src/main/engine/grammar/grammar';
import { readGrammar } from '../../src/main/engine/grammar/read-grammar';
import type { Problem } from '../../src/main/engine/text/problem';

export function grammarOf(text: string) {
  const { grammar, problems } = readGrammar(text);
  if (!grammar) throw new Error(problems.map(({ message }) => message).join('\n'));
  return grammar;
}

/** Each problem as its severity, its code and the text that it marks. */
export const marks = (text: string, problems: Problem[]) =>
  problems.map(({ severity, code, start, end }) => `${severity} ${code} ${text.slice(start, end)}`);

const TERMINALS = ["'a'", "'b'", "'c'", "'d'"];
const NONTERMINALS = ['s', 't', 'u', 'v', 'w'];

/** Small grammars over `a` to `d` that have a sentence, most of them full of conflicts. */
export function randomGrammars({ precedence = true } = {}) {
  const terminal = fc.constantFrom(...TERMINALS);
  const level = fc.tuple(
    fc.constantFrom('%left', '%right', '%nonassoc', '%precedence'),
    fc.boolean(),
  );
  const declarations = fc
    .tuple(fc.shuffledSubarray(TERMINALS), fc.array(level, { minLength: 4, maxLength: 4 }))
    .map(([ranked, levels]) =>
      ranked.map((name, i) => (i > 0 && levels[i][1] ? name : `\n${levels[i][0]} ${name}`)),
    );
  const rules = fc.integer({ min: 1, max: NONTERMINALS.length }).chain((count) => {
    const names = NONTERMINALS.slice(0, count);
    const alternative = fc
      .tuple(
        fc.array(fc.oneof(terminal, fc.constantFrom(...names)), { maxLength: 4 }),
        fc.oneof({ arbitrary: fc.constant(''), weight: 5 }, terminal),
      )
      .map(([right, prec]) => [...right, ...(precedence && prec ? ['%prec', prec] : [])].join(' '));
    const group = fc.array(alternative, { minLength: 1, maxLength: 4 });
    return fc
      .tuple(...names.map(() => group))
      .map((groups) => groups.map((group, i) => `${names[i]}: ${group.join(' | ')} ;`));
  });
  return fc
    .noBias(fc.tuple(declarations, rules))
    .map(([levels, groups]) => `${precedence ? levels.join(' ') : ''}\n%%\n${groups.join('\n')}\n`)
    .filter((text) => readGrammar(text).grammar !== undefined);
}

/** Every string over `a` to `d` up to a length. */
export function allStrings(maxLength: number) {
  const strings = [''];
  for (const string of strings) {
    if (string.length < maxLength) strings.push(...[...'abcd'].map((letter) => string + letter));
  }
  return strings;
}

/** The sentences up to a length, by brute force; each terminal is its alias. */
export function sentencesOf({ symbols, rules, terminalCount, start }: Grammar, maxLength: number) {
  const yields = symbols.map(
    ({ alias }, id) => new Set(id < terminalCount && alias ? [alias] : []),
  );
  for (let grew = true; grew;) {
    grew = false;
    for (const { left, right } of rules) {
      let strings = new Set(['']);
      for (const symbol of right) {
        const endsWithin = Array.from({ length: maxLength + 1 }, (_, room) =>
          [...yields[symbol]].filter((end) => end.length <= room),
        );
        const joined = [...strings].flatMap((head) =>
          endsWithin[maxLength - head.length].map((end) => head + end),
        );
        strings = new Set(joined);
      }
      const { size } = yields[left];
      for (const string of strings) yields[left].add(string);
      grew ||= yields[left].size > size;
    }
  }
  return [...yields[start]].sort();
}
