import type { BitSet } from '../grammar/bit-set';
import type { Grammar, LrKind } from '../grammar/grammar';
import type { RuleId, StateId, SymbolId } from '../runtime/ids';

/** An LR automaton of any kind, after precedence is applied and unreachable states are dropped. */
export interface Automaton {
  grammar: Grammar;
  kind: LrKind;
  /** Indexed by `StateId` and numbered as Bison does, with its state after `$end`. */
  states: State[];
  /** What precedence did not settle, by state, then terminal. */
  conflicts: Conflict[];
  /** What precedence settled, by state, then rule, then terminal. */
  resolutions: Resolution[];
  /** The conflicts, counted as Bison does. */
  shiftReduceCount: number;
  reduceReduceCount: number;
}

/** A rule with a dot before `right[dot]`. */
export interface Item {
  rule: RuleId;
  dot: number;
}

export interface State {
  /** By rule, then dot. `closureOf` adds the other items. */
  kernel: readonly Item[];
  /** The symbol on which it is entered; `$end` for state 0. */
  accessingSymbol: SymbolId;
  /** Shifts, then gotos, by symbol. A shift that lost to precedence is absent. */
  transitions: readonly Transition[];
  /** By rule. Rule 0 is never reduced: shifting `$end` accepts. */
  reductions: readonly Reduction[];
  /** The terminals that `%nonassoc` makes errors here, whatever `reductions` say. */
  errors: readonly SymbolId[];
}

/** States share these objects. */
export interface Transition {
  readonly symbol: SymbolId;
  readonly target: StateId;
}

export interface Reduction {
  rule: RuleId;
  /** Without the terminals that lost to precedence; with those in an unresolved conflict. */
  lookaheads: BitSet;
}

/** Several actions on one terminal. The parser shifts if it can, else reduces by the first rule. */
export interface Conflict {
  state: StateId;
  terminal: SymbolId;
  canShift: boolean;
  /** In the grammar's order. */
  rules: RuleId[];
}

/** A choice between shifting `terminal` and reducing by `rule` that precedence settled. */
export interface Resolution {
  state: StateId;
  terminal: SymbolId;
  rule: RuleId;
  chosen: 'shift' | 'reduce' | 'error';
  /** Whether the two levels differed, or were equal so that associativity decided. */
  reason: 'precedence' | 'associativity';
}

/** Per state, a number that it shares with the states of the same LR(0) items. */
export function coresOf({ states }: Automaton): Int32Array {
  const numbers = new Map<string, number>();
  return Int32Array.from(states, ({ kernel }) => {
    const items = kernel.map(({ rule, dot }) => `${rule}.${dot}`).join();
    if (!numbers.has(items)) numbers.set(items, numbers.size);
    return numbers.get(items) ?? 0;
  });
}
