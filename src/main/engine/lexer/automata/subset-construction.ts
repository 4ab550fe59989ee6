import { addTo } from '../add-to';
import type { Alphabet } from './alphabet';
import { LexerLimitError, LIMITS } from '../limits';
import type { Nfa } from './nfa';

/** A partial DFA; state 0 is the dead one. */
export interface Dfa {
  /** Per state, its successor on each class. */
  rows: Int32Array[];
  /** Per state, what it accepts; 0 for nothing. */
  outcomes: number[];
  starts: number[];
}

/** A DFA whose states still list every rule that matches there, in order of priority. */
export type RuleDfa = Omit<Dfa, 'outcomes'> & { matches: number[][] };

/** Rabin and Scott's construction. Start states match nothing, so that no match is empty. */
export function determinize(nfa: Nfa, alphabet: Alphabet, entries: number[][]): RuleDfa {
  const { labels, successors, rules, accepting } = nfa;
  const subsets: Int32Array[] = [new Int32Array()];
  const statesOfHash = new Map<number, number[]>();
  const visits = new Int32Array(labels.length);
  let visit = 0;
  let steps = 0;

  /** Blames the rule with the most NFA states in the latest subset. */
  const exceed = (limit: number, unit: string): never => {
    const counts = new Map<number, number>();
    for (const state of subsets[subsets.length - 1]) {
      counts.set(rules[state], (counts.get(rules[state]) ?? 0) + 1);
    }
    const rule = [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
    throw new LexerLimitError("the lexer's automaton", limit, unit, rule);
  };

  /** Keeps only the states that read or accept; the others make no difference. */
  const stateOf = (pending: number[], isStart: boolean): number => {
    const kept: number[] = [];
    let hash = 0;
    visit++;
    for (let state; (state = pending.pop()) !== undefined; steps++) {
      if (visits[state] === visit) continue;
      visits[state] = visit;
      if (labels[state] >= 0 || (!isStart && accepting.has(state))) {
        kept.push(state);
        hash = (hash + Math.imul(state ^ (state << 13), 0x9e3779b1 + 2 * state)) & 0x3fffffff;
      } else {
        for (const next of successors[state]) pending.push(next);
      }
    }
    if (steps > LIMITS.automatonSteps) exceed(LIMITS.automatonSteps, 'construction steps');
    if (kept.length === 0) return 0;

    const candidates = statesOfHash.get(hash) ?? [];
    const subset = Int32Array.from(kept).sort();
    const known = candidates.find((state) => areEqual(subsets[state], subset));
    if (known !== undefined) return known;
    if (subsets.length > LIMITS.dfaStates) exceed(LIMITS.dfaStates, 'states');
    if (subsets.length * alphabet.size > LIMITS.tableEntries) {
      exceed(LIMITS.tableEntries, 'table entries');
    }
    statesOfHash.set(hash, [...candidates, subsets.length]);
    return subsets.push(subset) - 1;
  };

  /** Classes that no label tells apart, such as the letters inside a word, go the same way. */
  const rowOf = (seedsOfLabel: Map<number, number[]>): Int32Array => {
    // A group is an earlier group and one more label; group 0 has none.
    const groups: { parent: number; seeds: number[]; target?: number }[] = [
      { parent: 0, seeds: [], target: 0 },
    ];
    const row = new Int32Array(alphabet.size);
    const splits: number[] = [];
    for (const [label, seeds] of seedsOfLabel) {
      const firstNew = groups.length;
      for (const characterClass of alphabet.classesOfSet[label]) {
        const parent = row[characterClass];
        if (!(splits[parent] >= firstNew)) splits[parent] = groups.push({ parent, seeds }) - 1;
        row[characterClass] = splits[parent];
      }
      steps += alphabet.classesOfSet[label].length;
    }
    const seedsOf = (group: number): number[] => {
      const all: number[] = [];
      for (let each = group; each > 0; each = groups[each].parent) {
        for (const seed of groups[each].seeds) all.push(seed);
      }
      return all;
    };
    return row.map((group) => (groups[group].target ??= stateOf(seedsOf(group), false)));
  };

  const starts = entries.map((seeds) => stateOf([...seeds], true));
  const rows: Int32Array[] = [];
  const matches: number[][] = [];
  for (const subset of subsets) {
    const seedsOfLabel = new Map<number, number[]>();
    const matched: number[] = [];
    for (const state of subset) {
      if (labels[state] < 0) matched.push(rules[state]);
      else addTo(seedsOfLabel, labels[state], successors[state][0]);
    }
    steps += subset.length;
    rows.push(rowOf(seedsOfLabel));
    matches.push(matched);
  }
  return { rows, matches, starts };
}

function areEqual(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
