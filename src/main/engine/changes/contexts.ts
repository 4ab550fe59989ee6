import type { Grammar } from '../grammar/grammar';
import type { ShortestYields } from '../grammar/shortest-yields';
import type { SymbolId } from '../runtime/ids';
import { MinHeap } from '../runtime/min-heap';
import { LONGEST_SENTENCE } from './sentence-search';

/** The symbols on each side of a nonterminal, in a shortest sentence that holds it. */
export interface Context {
  before: SymbolId[];
  after: SymbolId[];
}

export function costOf(symbols: readonly SymbolId[], { costs }: ShortestYields): number {
  return symbols.reduce((sum: number, symbol) => sum + costs[symbol], 0);
}

/** By nonterminal. */
export function shortestContexts(grammar: Grammar, yields: ShortestYields): Map<SymbolId, Context> {
  const { symbols, rules, terminalCount } = grammar;
  const contexts = new Map<SymbolId, Context>();
  const queue = new MinHeap<{ symbol: SymbolId; context(): Context; around: number }>();
  queue.push({ symbol: rules[0].left, context: () => ({ before: [], after: [] }), around: 0 }, 0);
  for (let next = queue.pop(); next && next.around <= LONGEST_SENTENCE; next = queue.pop()) {
    if (contexts.has(next.symbol)) continue;
    const outer = next.context();
    contexts.set(next.symbol, outer);
    for (const { right } of symbols[next.symbol].rules.map((rule) => rules[rule])) {
      const total = next.around + costOf(right, yields);
      right.forEach((symbol, at) => {
        if (symbol < terminalCount || total === Infinity || contexts.has(symbol)) return;
        const context = (): Context => ({
          before: [...outer.before, ...right.slice(0, at)],
          after: [...right.slice(at + 1), ...outer.after],
        });
        const around = total - yields.costs[symbol];
        queue.push({ symbol, context, around }, around);
      });
    }
  }
  return contexts;
}
