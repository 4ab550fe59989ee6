/**
 * Finds the table entries from which a parser would reduce for ever, and makes them errors.
 *
 * An endless chain of reductions either piles up nullable symbols or keeps rewriting the top of the
 * stack. The first needs a cycle of gotos on nullable symbols, and the second a nonterminal that
 * derives itself, so most grammars need no search at all. Otherwise the chain has a lowest state
 * that it never pops, and it is found by running the reductions above each goto of each state.
 * Where a nonterminal derives itself, a parse that would have ended may need the entry that is cut.
 */
import { cyclicNonterminals } from '../grammar/check-grammar';
import { stackLength } from '../grammar/grammar';
import { cyclicComponents } from '../grammar/graph';
import { nullableSymbols } from '../grammar/symbol-sets';
import { END, type StateId, type SymbolId } from '../runtime/ids';
import { actionOf, type LrTables, setAction } from '../runtime/lr-tables';
import type { Automaton, Transition } from './automaton';
import { Budget } from './limits';
import { transitionIndex } from './lr0';

export function breakReductionLoops(automaton: Automaton, tables: LrTables): void {
  const { grammar } = automaton;
  const starts = loopStarts(automaton);
  // A rule that ends in `$end` consumes nothing there, so any goto may begin a chain.
  const usesEnd = grammar.rules.some(({ right }, rule) => rule > 0 && right.includes(END));
  const startsAtEnd = usesEnd ? gotosOf(automaton).flat() : starts;
  const budget = new Budget('the search for endless reductions');
  for (let terminal = 0; terminal < grammar.terminalCount; terminal++) {
    for (const { source, target } of terminal === END ? startsAtEnd : starts) {
      breakLoopAbove(automaton, tables, [source, target], terminal, budget);
    }
  }
}

/** Whether any choice of actions could make a parser on this automaton reduce for ever. */
export function canLoop(automaton: Automaton): boolean {
  // By default, a rule that ends in `$end` is reduced on any token, and pops one entry less.
  const { grammar } = automaton;
  const rules = grammar.rules.map((rule) => ({
    ...rule,
    right: rule.right.slice(0, stackLength(rule)),
  }));
  return loopStarts({ ...automaton, grammar: { ...grammar, rules } }).length > 0;
}

interface Goto extends Transition {
  source: StateId;
}

function gotosOf({ grammar, states }: Automaton): Goto[][] {
  return states.map(({ transitions }, source) =>
    transitions
      .slice(transitionIndex(transitions, grammar.terminalCount))
      .map(({ symbol, target }) => ({ source, symbol, target })),
  );
}

/** The gotos that an endless chain could take again and again. */
function loopStarts(automaton: Automaton): Goto[] {
  const nullable = nullableSymbols(automaton.grammar);
  const cyclic = cyclicNonterminals(automaton.grammar);
  const gotos = gotosOf(automaton);
  const nullableGotos = gotos.map((list) =>
    list.filter(({ symbol }) => nullable[symbol]).map(({ target }) => target),
  );
  const piling = new Set(cyclicComponents(nullableGotos).flat());
  return gotos
    .flat()
    .filter(
      ({ source, symbol, target }) =>
        cyclic.has(symbol) || (piling.has(source) && piling.has(target)),
    );
}

/** Reduces until the base is popped or there is nothing to reduce, cutting a loop where it closes. */
function breakLoopAbove(
  { grammar, states }: Automaton,
  tables: LrTables,
  stack: StateId[],
  terminal: SymbolId,
  budget: Budget,
): void {
  // Per stack entry, the states that have stood directly on it.
  const covered: StateId[][] = [[stack[1]], []];
  for (;;) {
    budget.spend(stack.length);
    const action = actionOf(tables, stack[stack.length - 1], terminal);
    if (action >= 0) return;
    const rule = grammar.rules[-action];
    const height = stack.length - stackLength(rule);
    if (height < 1) return;
    stack.length = covered.length = height;
    const next = actionOf(tables, stack[height - 1], rule.left);
    const again = covered[height - 1].indexOf(next);
    const loop = stack.includes(next, 1)
      ? [next]
      : again < 0
        ? []
        : covered[height - 1].slice(again);
    if (loop.length > 0) {
      // The state with the most items is the one that other parses are least likely to pass.
      const [cut] = loop.sort((a, b) => states[b].kernel.length - states[a].kernel.length);
      setAction(tables, cut, terminal, 0);
      return;
    }
    covered[height - 1].push(next);
    covered.push([]);
    stack.push(next);
  }
}
