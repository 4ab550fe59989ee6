/**
 * Hopcroft's minimization, for a partial DFA as in Valmari and Lehtinen (STACS 2008): every initial
 * block is a splitter, so that the edges into the dead state are never looked at.
 */
import { addTo } from '../add-to';
import type { Dfa } from './subset-construction';

/** Per state, the edges into it, each as `source * classCount + class`. */
function edgesInto({ rows }: Dfa): number[][] {
  const edges = rows.map((): number[] => []);
  rows.forEach((row, source) => {
    for (let c = 0; c < row.length; c++) if (row[c]) edges[row[c]].push(source * row.length + c);
  });
  return edges;
}

/** The states from which one with a wanted outcome can be reached. */
export function statesLeadingTo(
  dfa: Dfa,
  isWanted: (outcome: number) => boolean,
  edges = edgesInto(dfa),
): Set<number> {
  const classCount = dfa.rows[0].length;
  const found = new Set([...dfa.outcomes.keys()].filter((state) => isWanted(dfa.outcomes[state])));
  for (const state of found)
    for (const edge of edges[state]) found.add(Math.floor(edge / classCount));
  return found;
}

export function minimize(dfa: Dfa): Dfa {
  const { rows, outcomes } = dfa;
  const classCount = rows[0].length;
  const edges = edgesInto(dfa);
  // Block 0 is the dead state, with those that can accept nothing.
  const blocks = [new Set([0])];
  const blockOf = new Int32Array(rows.length);
  const blockOfOutcome = new Map<number, number>();
  for (const state of statesLeadingTo(dfa, (outcome) => outcome !== 0, edges)) {
    const block = blockOfOutcome.get(outcomes[state]) ?? blocks.push(new Set()) - 1;
    blockOfOutcome.set(outcomes[state], block);
    blocks[block].add(state);
    blockOf[state] = block;
  }

  // A split gives the new number to the smaller half, so the blocks to come are the work list.
  for (let splitter = 1; splitter < blocks.length; splitter++) {
    const sourcesOfClass = new Map<number, number[]>();
    for (const state of blocks[splitter]) {
      for (const edge of edges[state])
        addTo(sourcesOfClass, edge % classCount, Math.floor(edge / classCount));
    }
    for (const sources of sourcesOfClass.values()) {
      const touched = new Map<number, number[]>();
      for (const state of sources) addTo(touched, blockOf[state], state);
      for (const [block, inside] of touched) {
        const whole = blocks[block];
        if (inside.length === whole.size) continue;
        for (const state of inside) whole.delete(state);
        const halves = [whole, new Set(inside)].sort((a, b) => b.size - a.size);
        blocks[block] = halves[0];
        for (const state of halves[1]) blockOf[state] = blocks.length;
        blocks.push(halves[1]);
      }
    }
  }

  const members = blocks.map(([state]) => state);
  return {
    rows: members.map((state) => rows[state].map((next) => blockOf[next])),
    outcomes: members.map((state) => outcomes[state]),
    starts: dfa.starts.map((state) => blockOf[state]),
  };
}
