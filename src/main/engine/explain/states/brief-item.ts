import type { Grammar } from '../../grammar/grammar';
import type { Item } from '../../tables/automaton';

/**
 * An item without the symbols that are far from its dot, so that it has about `room` characters.
 * The left part and the dot's two neighbours always stay, and no name is cut.
 */
export function briefItem({ rules, symbols }: Grammar, { rule, dot }: Item, room: number): string {
  const names = rules[rule].right.map((symbol) => symbols[symbol].name);
  const between = (start: number, end: number): string =>
    [
      `${symbols[rules[rule].left].name}:`,
      ...(start > 0 ? ['…'] : []),
      ...names.slice(start, end).toSpliced(dot - start, 0, '•'),
      ...(end < names.length ? ['…'] : []),
    ].join(' ');
  let [start, end] = [0, names.length];
  while (between(start, end).length > room && Math.max(dot - start, end - dot) > 1) {
    if (dot - start > end - dot) start++;
    else end--;
  }
  return between(start, end);
}
