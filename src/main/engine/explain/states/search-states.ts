import { findSymbol } from '../../grammar/find-symbol';
import { formatItem, formatRule } from '../../grammar/format';
import type { Grammar } from '../../grammar/grammar';
import { Memo } from '../../compile/memo';
import type { RuleId, StateId } from '../../runtime/ids';
import type { Automaton, Item } from '../../tables/automaton';
import { distinctiveItem } from './distinctive-items';

export interface StateMatch {
  state: StateId;
  /** Its distinctive item. */
  item: Item;
  /** The item that the search found, if that is another. */
  found?: Item;
}

/**
 * The states whose number begins with some digits; or that have an item of `rule 12`, of a rule
 * with some symbol, or of a rule that holds some text. Those entered on the symbol come first,
 * and then those that are found by their distinctive item.
 */
export function searchStates(automaton: Automaton, search: string): StateMatch[] {
  const { grammar, states } = automaton;
  const text = search.trim();
  if (/^\d*$/.test(text)) {
    return [...states.keys()]
      .filter((state) => String(state).startsWith(text))
      .map((state) => ({ state, item: distinctiveItem(automaton, state) }));
  }
  const symbol = findSymbol(grammar, text);
  const fits = itemTest(grammar, text);
  const matches = states.flatMap(({ kernel, reductions }, state): StateMatch[] => {
    const empties = reductions.filter(({ rule }) => grammar.rules[rule].right.length === 0);
    const found = kernel.find(fits) ?? empties.map(({ rule }) => ({ rule, dot: 0 })).find(fits);
    if (!found) return [];
    const item = distinctiveItem(automaton, state);
    return [fits(item) ? { state, item } : { state, item, found }];
  });
  const rank = ({ state, found }: StateMatch): number =>
    state > 0 && states[state].accessingSymbol === symbol ? 0 : found ? 2 : 1;
  return matches.sort((a, b) => rank(a) - rank(b));
}

function itemTest(grammar: Grammar, text: string): (item: Item) => boolean {
  const symbol = findSymbol(grammar, text);
  if (symbol !== undefined) {
    return ({ rule }) =>
      grammar.rules[rule].left === symbol || grammar.rules[rule].right.includes(symbol);
  }
  const number = /^r(?:ule)?\s*(\d+)$/i.exec(text)?.[1];
  if (number) return ({ rule }) => rule === Number(number);
  const wanted = squeezed(text.replace(/(^|\s)\.(?=\s|$)/, '•'));
  if (wanted.includes('•')) return (item) => squeezed(formatItem(grammar, item)).includes(wanted);
  const holdsIt = new Memo((rule: RuleId) => squeezed(formatRule(grammar, rule)).includes(wanted));
  return ({ rule }) => holdsIt.get(rule);
}

function squeezed(text: string): string {
  return text.replace(/\s/g, '').toLowerCase();
}
