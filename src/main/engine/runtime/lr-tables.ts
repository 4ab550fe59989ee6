import type { RuleId, StateId, SymbolId } from './ids';

/**
 * LR tables: one dense row per state, one column per symbol. Only this file knows that layout.
 *
 * An entry `n > 0` shifts (or, in a nonterminal's column, goes) to state `n`; `n < 0` reduces by
 * rule `-n`; 0 is an error. Shifting `$end` accepts. There are no default reductions, and no chain
 * of reductions loops: the generator turns an entry that would into an error.
 */
export interface LrTables {
  symbolCount: number;
  /** Indexed by `cellOf`. */
  actions: Int32Array;
  /** Per state, the symbol on which it is entered. */
  accessingSymbols: Int32Array;
}

/** One number for a state and a symbol. */
export function cellOf(tables: LrTables, state: StateId, symbol: SymbolId): number {
  return state * tables.symbolCount + symbol;
}

export function actionOf(tables: LrTables, state: StateId, symbol: SymbolId): number {
  return tables.actions[state * tables.symbolCount + symbol];
}

export function setAction(
  tables: LrTables,
  state: StateId,
  symbol: SymbolId,
  action: number,
): void {
  tables.actions[cellOf(tables, state, symbol)] = action;
}

/** The rule of a state that has no other action. */
export function onlyReduction(
  tables: LrTables,
  terminalCount: number,
  state: StateId,
): RuleId | undefined {
  let only = 0;
  for (let terminal = 0; terminal < terminalCount; terminal++) {
    const action = actionOf(tables, state, terminal);
    if (action > 0 || (action < 0 && only < 0 && action !== only)) return undefined;
    only ||= action;
  }
  return only < 0 ? -only : undefined;
}
