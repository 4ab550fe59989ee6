import type { StateId } from '../../runtime/ids';
import type { Automaton, Item } from '../../tables/automaton';

/** Per rule and dot, the number of states that have the item in their kernel. */
const tallies = new WeakMap<Automaton, number[][]>();

/**
 * A state's kernel, with the item that tells it from other states first: the one that the fewest
 * states share, and of those the one that has read most.
 */
export function byDistinction(automaton: Automaton, state: StateId): Item[] {
  const tally = tallies.get(automaton) ?? tallyOf(automaton);
  tallies.set(automaton, tally);
  return automaton.states[state].kernel.toSorted(
    (a, b) => tally[a.rule][a.dot] - tally[b.rule][b.dot] || b.dot - a.dot,
  );
}

export function distinctiveItem(automaton: Automaton, state: StateId): Item {
  return byDistinction(automaton, state)[0];
}

function tallyOf({ grammar, states }: Automaton): number[][] {
  const tally = grammar.rules.map(({ right }) => new Array<number>(right.length + 1).fill(0));
  for (const { kernel } of states) for (const { rule, dot } of kernel) tally[rule][dot]++;
  return tally;
}
