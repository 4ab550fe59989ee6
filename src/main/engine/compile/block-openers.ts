import type { Grammar } from '../grammar/grammar';
import { nullableSymbols } from '../grammar/symbol-sets';
import type { SymbolId } from '../runtime/ids';
import type { Indentation } from '../runtime/steering/steering';

/** The terminals that can end the line before an indented block, such as Python's colon. */
export function findBlockOpeners(
  grammar: Grammar,
  { indent, newline }: Indentation,
): Set<SymbolId> {
  const { rules, terminalCount } = grammar;
  const nullable = nullableSymbols(grammar);
  /** Symbols that can begin with the block, and symbols that can end just before it. */
  const [starters, enders] = [new Set([indent]), new Set<SymbolId>()];
  /** Takes in the symbols before `end`. True if none of them needs to match any text. */
  const walkBack = (right: readonly SymbolId[], end: number): boolean => {
    for (let at = end - 1; at >= 0; at--) {
      if (right[at] === newline) continue;
      enders.add(right[at]);
      if (!nullable[right[at]]) return false;
    }
    return true;
  };
  for (let known = 0; known < starters.size + enders.size;) {
    known = starters.size + enders.size;
    for (const { left, right } of rules) {
      if (enders.has(left)) walkBack(right, right.length);
      right.forEach((symbol, at) => {
        if (starters.has(symbol) && walkBack(right, at)) starters.add(left);
      });
    }
  }
  return new Set([...enders].filter((symbol) => symbol < terminalCount));
}
