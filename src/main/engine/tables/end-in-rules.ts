/**
 * A rule may end in the end of input, as `input: list END` does after `%token END 0`. Bison shifts
 * it and reads it again. Our parsers accept when they shift it, so they reduce in its place.
 */
import { stackLength } from '../grammar/grammar';
import { END, type StateId } from '../runtime/ids';
import { actionOf, type LrTables, setAction } from '../runtime/lr-tables';
import type { Automaton } from './automaton';

/** Replaces each shift of `$end` that does not accept by the reduction that would follow it. */
export function foldEndShifts({ grammar, states }: Automaton, tables: LrTables): void {
  const onEnd = states.map((_, state) => actionOf(tables, state, END));
  const isFinal = (state: StateId): boolean => states[state].kernel[0].rule === 0;

  onEnd.forEach((first, state) => {
    if (first <= 0 || isFinal(first)) return;
    let action = first;
    let shifts = 0;
    for (; action > 0 && shifts < states.length; shifts++) action = onEnd[action];
    const rule = action < 0 ? grammar.rules[-action] : undefined;
    const popsThem = rule && rule.right.length - stackLength(rule) === shifts;
    setAction(tables, state, END, popsThem ? action : 0);
  });
}
