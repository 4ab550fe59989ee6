import { BitSet } from '../grammar/bit-set';
import { rulePrecedence, type Grammar, type GrammarSymbol } from '../grammar/grammar';
import type { RuleId, StateId, SymbolId } from '../runtime/ids';
import type { Conflict, Reduction, Resolution, State } from './automaton';
import type { Core } from './lr0';

export interface ResolvedState {
  state: State;
  conflicts: Conflict[];
  resolutions: Resolution[];
}

const BY_ASSOCIATIVITY = {
  left: 'reduce',
  right: 'shift',
  nonassoc: 'error',
  precedence: undefined,
} as const;

/** What precedence makes of a choice between shifting a terminal and reducing by a rule. */
export function choiceByPrecedence(
  grammar: Grammar,
  rule: RuleId,
  terminal: SymbolId,
): Resolution['chosen'] | undefined {
  return choiceBetween(rulePrecedence(grammar, rule), grammar.symbols[terminal]);
}

/** The same for a rule's level and a token's. */
export function choiceBetween(
  level: number,
  { precedence, associativity }: Pick<GrammarSymbol, 'precedence' | 'associativity'>,
): Resolution['chosen'] | undefined {
  if (level === 0 || associativity === undefined) return undefined;
  if (level === precedence) return BY_ASSOCIATIVITY[associativity];
  return level > precedence ? 'reduce' : 'shift';
}

/**
 * Applies precedence to one state as Yacc does: rule by rule, so that a shift which loses to one
 * rule no longer competes with later ones. The arguments are left unchanged.
 */
export function resolveState(
  grammar: Grammar,
  { kernel, accessingSymbol, transitions, completed }: Core,
  lookaheads: readonly BitSet[],
  id: StateId,
): ResolvedState {
  const reductions = completed.map((rule, index) => ({ rule, lookaheads: lookaheads[index] }));
  const state: State = { kernel, accessingSymbol, transitions, reductions, errors: [] };
  if (reductions.length === 0 || (reductions.length === 1 && transitions.length === 0)) {
    return { state, conflicts: [], resolutions: [] };
  }
  const shifts = shiftedTerminals(grammar, transitions);
  const resolutions = reductions.flatMap((reduction) => settle(grammar, reduction, shifts, id));
  if (resolutions.length > 0) {
    state.errors = resolutions.flatMap(({ chosen, terminal }) =>
      chosen === 'error' ? [terminal] : [],
    );
    state.transitions = transitions.filter(
      ({ symbol }) => symbol >= grammar.terminalCount || shifts.has(symbol),
    );
  }
  return { state, resolutions, conflicts: findConflicts(reductions, shifts, id) };
}

export function shiftedTerminals(grammar: Grammar, transitions: State['transitions']): BitSet {
  const shifts = BitSet.empty(grammar.terminalCount);
  for (const { symbol } of transitions) {
    if (symbol < grammar.terminalCount) shifts.add(symbol);
  }
  return shifts;
}

function settle(
  grammar: Grammar,
  reduction: Reduction,
  shifts: BitSet,
  state: StateId,
): Resolution[] {
  const { rule } = reduction;
  const level = rulePrecedence(grammar, rule);
  const resolutions: Resolution[] = [];
  if (level === 0 || !shifts.intersects(reduction.lookaheads)) return resolutions;
  reduction.lookaheads = reduction.lookaheads.clone();
  for (const terminal of shifts.members()) {
    const chosen =
      reduction.lookaheads.has(terminal) && choiceByPrecedence(grammar, rule, terminal);
    if (!chosen) continue;
    if (chosen !== 'shift') shifts.delete(terminal);
    if (chosen !== 'reduce') reduction.lookaheads.delete(terminal);
    const reason = grammar.symbols[terminal].precedence === level ? 'associativity' : 'precedence';
    resolutions.push({ state, terminal, rule, chosen, reason });
  }
  return resolutions;
}

/** The terminals that have more than one action. */
export function findConflicts(
  reductions: readonly Reduction[],
  shifts: BitSet,
  state: StateId,
): Conflict[] {
  const contested = new BitSet(
    shifts.words.map((seen, index) => {
      let twice = 0;
      for (const { lookaheads } of reductions) {
        twice |= seen & lookaheads.words[index];
        seen |= lookaheads.words[index];
      }
      return twice;
    }),
  );
  return contested.members().map((terminal) => ({
    state,
    terminal,
    canShift: shifts.has(terminal),
    rules: reductions.filter(({ lookaheads }) => lookaheads.has(terminal)).map(({ rule }) => rule),
  }));
}
