import type { Grammar, Rule } from '../../grammar/grammar';
import type { SymbolId } from '../../runtime/ids';
import { BRACKET_PAIRS } from '../../text/brackets';

/**
 * A closer has an opener before it in each of its rules, and one of those openers never goes
 * without it. An opener that could serve two closers goes to the one that ends a rule.
 */
export function findBrackets(
  { rules }: Grammar,
  isBracket: (symbol: SymbolId) => boolean,
  textOf: (symbol: SymbolId) => string | null,
): Map<SymbolId, SymbolId> {
  const uses = new Map<SymbolId, Rule[]>();
  for (const rule of rules) {
    for (const symbol of new Set(rule.right.filter(isBracket))) {
      if (!uses.get(symbol)?.push(rule)) uses.set(symbol, [rule]);
    }
  }
  const rulesOf = (symbol: SymbolId): Rule[] => uses.get(symbol) ?? [];
  const needs = (opener: SymbolId, closer: SymbolId): boolean =>
    rulesOf(opener).every(({ right }) => right.lastIndexOf(closer) > right.lastIndexOf(opener));
  const endsRule = (symbol: SymbolId): boolean =>
    rulesOf(symbol).some(({ right }) => right.at(-1) === symbol);

  const brackets = new Map<SymbolId, SymbolId>();
  const symbols = [...uses.keys()].sort((a, b) => +endsRule(b) - +endsRule(a) || a - b);
  for (const pair of BRACKET_PAIRS) {
    const [opener, closer] = [...pair].map((text) => symbols.find((it) => textOf(it) === text));
    if (opener !== undefined && closer !== undefined) brackets.set(opener, closer);
  }
  const isFree = (symbol: SymbolId): boolean =>
    isBracket(symbol) && !brackets.has(symbol) && ![...brackets.values()].includes(symbol);
  for (const closer of symbols) {
    if (!isFree(closer)) continue;
    // In `list: list OPEN item CLOSE` the phrase begins after the list.
    const openers = rulesOf(closer).map(
      ({ left, right }) => right[+(right[0] === left && right.at(-1) === closer)],
    );
    const enclosesPhrase = rulesOf(closer).some(({ right }) => right.indexOf(closer) > 1);
    const isPaired =
      openers.every((opener) => opener !== closer && isFree(opener)) &&
      openers.some((opener) => needs(opener, closer));
    if (isPaired && enclosesPhrase) for (const opener of openers) brackets.set(opener, closer);
  }
  return brackets;
}

/** In `block: TERMINATOR INDENT statements DEDENT`, where the two marks have no other use. */
export function findMargins(
  { rules }: Grammar,
  terminator: SymbolId | undefined,
  isMark: (symbol: SymbolId) => boolean,
): SymbolId[] {
  for (const { right } of rules) {
    const at = right.indexOf(terminator ?? -1) + 1;
    const pair = [right[at], right[right.length - 1]];
    if (at === 0 || right.length < at + 3 || pair[0] === pair[1] || !pair.every(isMark)) continue;
    const keepsToIt = (other: Rule): boolean =>
      other.right.every(
        (symbol, index) => symbol !== pair[0] || other.right[index - 1] === terminator,
      );
    if (rules.every(keepsToIt) && pair[1] !== terminator) return pair;
  }
  return [];
}
