// Which rules only make a list longer, for a tree that shows lists flat.
import type { SymbolId } from '../runtime/ids';
import { FIRST_CHILD, LAST_CHILD } from '../runtime/tree-shape';
import type { Grammar } from './grammar';

/**
 * By rule, the child that holds the rest of its list, or 0. No grouping is lost: a nonterminal that
 * nests at both ends, as `e: e '+' e` does, is no list.
 */
export function listLinks(grammar: Grammar): Uint8Array {
  const { symbols, rules, terminalCount } = grammar;
  const rightsOf = (symbol: SymbolId): SymbolId[][] =>
    symbols[symbol].rules.map((rule) => rules[rule].right);
  const links = new Uint8Array(rules.length);
  const link = (symbol: SymbolId, rest: SymbolId, child: number): void => {
    for (const rule of symbols[symbol].rules) {
      if (rules[rule].right.at(child === FIRST_CHILD ? 0 : -1) === rest) links[rule] = child;
    }
  };
  for (let symbol = terminalCount; symbol < symbols.length; symbol++) {
    const rights = rightsOf(symbol);
    const [longer, bases] = [true, false].map((wanted) =>
      rights.filter((right) => right.includes(symbol) === wanted),
    );
    const tail = rights[0].at(-1) ?? symbol;
    if (longer.length === 0) {
      // `list: item more`, with `more: %empty | ',' list`.
      const isBack = (right: SymbolId[]): boolean => right.at(-1) === symbol;
      const ends = (right: SymbolId[]): boolean => right.every((it) => it < terminalCount);
      const more = rights.every((right) => right.at(-1) === tail) ? rightsOf(tail) : [];
      if (!more.some(isBack) || !more.every((right) => isBack(right) || ends(right))) continue;
      link(symbol, tail, LAST_CHILD);
      link(tail, symbol, LAST_CHILD);
    } else if (longer.every((right) => right.lastIndexOf(symbol) === 0)) {
      link(symbol, symbol, FIRST_CHILD);
    } else if (longer.every((right) => right.indexOf(symbol) === right.length - 1)) {
      // A list ends in nothing, or in one more item. `statement: "do" statement | call` does not.
      const isItem = (base: SymbolId[]): boolean => longer.some((right) => right[0] === base[0]);
      if (bases.some(isItem) || bases.every(({ length }) => length === 0))
        link(symbol, symbol, LAST_CHILD);
    }
  }
  return links;
}
