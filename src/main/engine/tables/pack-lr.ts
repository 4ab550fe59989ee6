import { UNDEFINED } from '../runtime/ids';
import { type LrTables, setAction } from '../runtime/lr-tables';
import type { Automaton } from './automaton';
import { foldEndShifts } from './end-in-rules';
import { Budget } from './limits';
import { breakReductionLoops } from './reduction-loops';

/** The tables that a parser runs on. A conflict goes to the shift, else to the first rule. */
export function packLr(automaton: Automaton): LrTables {
  const { grammar, states } = automaton;
  const symbolCount = grammar.symbols.length;
  new Budget('the parse table').check('table entries', states.length * symbolCount);
  const tables = {
    symbolCount,
    actions: new Int32Array(states.length * symbolCount),
    accessingSymbols: Int32Array.from(states, (state) => state.accessingSymbol),
  };
  states.forEach(({ transitions, reductions, errors }, state) => {
    for (const { rule, lookaheads } of reductions.toReversed()) {
      for (const terminal of lookaheads.members()) setAction(tables, state, terminal, -rule);
    }
    for (const { symbol, target } of transitions) setAction(tables, state, symbol, target);
    for (const terminal of errors) setAction(tables, state, terminal, 0);
    setAction(tables, state, UNDEFINED, 0);
  });
  foldEndShifts(automaton, tables);
  breakReductionLoops(automaton, tables);
  return tables;
}
