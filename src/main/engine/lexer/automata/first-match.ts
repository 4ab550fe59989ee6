/**
 * A pattern of Rust or Perl matches as a backtracking matcher would: it prefers the earlier
 * alternative, and a lazy repeat prefers to stop. Our automaton takes the longest match. This
 * narrows a pattern until the two agree.
 *
 * It is the subset construction with each subset in order of preference. A thread that matches
 * ends all those behind it, so any later match is a preferred one.
 *
 * An assertion may depend on the character after the match, but a state of the automaton accepts
 * whatever follows. That is exact where the match would otherwise go on, as in `#.*?$`.
 */
import { CODE_POINT_COUNT } from '../../runtime/scanner/scanner-tables';
import { addTo } from '../add-to';
import type { PatternBudget } from '../limits';
import { alphabetOf } from './alphabet';
import { type CharSet, contains, union } from './char-set';
import { Nfa } from './nfa';
import { type Assertion, narrowed, type NarrowedState, type Pattern } from './pattern';

/** In place of a character, before the first and after the last. */
const EDGE = -1;

export interface FirstMatch {
  pattern: Pattern;
  /** False if it also matches where the next character fails an assertion. */
  isExact: boolean;
}

interface Subset {
  threads: number[];
  /** The character that led here. */
  before: number;
}

/** What a subset does before one class of characters. */
interface Move {
  matches: boolean;
  target?: number;
}

export function firstMatchOf(pattern: Pattern, budget: PatternBudget): FirstMatch {
  const nfa = new Nfa();
  const entry = nfa.addRule(0, pattern);
  const tested = [...new Set([...nfa.assertions.values()].map(({ set }) => nfa.labelOf(set)))];
  const alphabet = alphabetOf(nfa.sets);
  const rangesOfClass = new Map<number, CharSet[]>();
  alphabet.rangeStarts.forEach((start, i, starts) =>
    addTo(rangesOfClass, alphabet.rangeClasses[i], [start, starts[i + 1] ?? CODE_POINT_COUNT]),
  );
  const classes = [...rangesOfClass.values()].map((ranges) => ranges.flat());
  budget.spend(nfa.sets.reduce((sum, set) => sum + set.length, nfa.labels.length));
  let isNarrowed = tested.length > 0;

  /** The states that read next, in order, up to the first thread that matches. */
  const closureOf = ({ threads, before }: Subset, after: number): [number[], boolean] => {
    const reading: number[] = [];
    const seen = new Set<number>();
    let matches = false;
    const pending = threads.toReversed();
    for (let state; (state = pending.pop()) !== undefined;) {
      if (seen.has(state)) continue;
      seen.add(state);
      const test = nfa.assertions.get(state);
      if (nfa.accepting.has(state)) matches = true;
      else if (nfa.labels[state] >= 0 && matches) isNarrowed = true;
      else if (nfa.labels[state] >= 0) reading.push(state);
      else if (!test || holds(test, before, after))
        for (const next of nfa.successors[state].toReversed()) pending.push(next);
    }
    budget.spend(seen.size);
    return [reading, matches];
  };

  const subsets: Subset[] = [{ threads: [entry], before: EDGE }];
  const numbers = new Map<string, number>();
  const numberOf = (threads: number[], before: number): number => {
    const key = `${threads.join()} ${tested.map((label) => contains(nfa.sets[label], before)).join()}`;
    const number = numbers.get(key) ?? subsets.push({ threads, before }) - 1;
    numbers.set(key, number);
    return number;
  };

  // Per subset, a move for each class, and one for the end of the text.
  const rows: Move[][] = [];
  for (const subset of subsets) {
    const common = tested.length === 0 && closureOf(subset, EDGE);
    const row = [...classes.map(([code]) => code), EDGE].map((after): Move => {
      const [reading, matches] = common || closureOf(subset, after);
      budget.spend(1 + reading.length);
      const threads = reading
        .filter((state) => contains(nfa.sets[nfa.labels[state]], after))
        .map((state) => nfa.successors[state][0]);
      return { matches, target: threads.length > 0 ? numberOf(threads, after) : undefined };
    });
    rows.push(row);
  }
  if (!isNarrowed) return { pattern, isExact: true };

  const states = rows.map((row): NarrowedState => {
    const setsOfTarget = new Map<number, CharSet[]>();
    row.forEach(({ target }, i) => {
      if (target === undefined) return;
      addTo(setsOfTarget, target, classes[i]);
      budget.spend(classes[i].length);
    });
    const edges = [...setsOfTarget].map(([target, sets]) => ({ set: union(sets), target }));
    return { accepts: row.some(({ matches }) => matches), edges };
  });
  const goesOn = ({ target }: Move): boolean => target !== undefined && states[target].accepts;
  // No match is empty, so the first state does not count.
  const isExact = rows.every(
    (row, i) => i === 0 || !states[i].accepts || row.every((move) => move.matches || goesOn(move)),
  );
  return { pattern: narrowed(pattern, states), isExact };
}

function holds({ kind, set }: Assertion, before: number, after: number): boolean {
  if (kind === 'start') return before === EDGE || contains(set, before);
  if (kind === 'end') return after === EDGE || contains(set, after);
  return (contains(set, before) !== contains(set, after)) === (kind === 'boundary');
}
