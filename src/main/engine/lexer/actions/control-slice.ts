/**
 * Finds the branches that decide which of some instructions runs next, and takes the others out. This
 * is the weak control closure of Danicic and others (2011), but a loop with no way out is kept.
 */
import { type Instruction, REPORTS } from '../../runtime/steering/program';
import { successorsOf } from './draft';

const [NONE, MANY] = [-1, -2];

export interface ControlSlice {
  /** What stays, the first first, with jumps as indexes into this list. */
  kept: { at: number; next: number; otherwise: number }[];
  /** By instruction: it is a branch whose test is needed. */
  isNeeded: boolean[];
  dropsReport: boolean;
  /** Where every way complains, and only dropped tests tell how: those tests, and the reports. */
  disputed: Set<number>;
}

export function sliceControl(
  instructions: readonly Instruction[],
  wanted: readonly boolean[],
  reports: readonly number[],
): ControlSlice {
  const end = instructions.length;
  const successors = instructions.map(successorsOf);
  const isKept = [...wanted, true];
  const isNeeded = instructions.map(() => false);
  let firsts: number[];
  for (let hasGrown = true; ;) {
    firsts = settle(
      end,
      NONE,
      isKept,
      (at) => at,
      (at, of) => successors[at].map(of).reduce(join),
    );
    if (!hasGrown) break;
    hasGrown = false;
    successors.forEach((targets, at) => {
      const [a, b = a] = targets.map((target) => firsts[target]);
      if (a !== b && !isNeeded[at]) isNeeded[at] = isKept[at] = hasGrown = true;
    });
  }

  // Where the test is dropped, the way with the fewest complaints is taken.
  const costs = settle(
    end,
    Infinity,
    isKept,
    () => 0,
    (at, of) => 1 + reports[at] * end + Math.min(...successors[at].map(of)),
  );
  const onward = (at: number): number =>
    successors[at].reduce((a, b) => (costs[b] < costs[a] ? b : a));
  const order = new Map<number, number>();
  const disputed = new Set<number>();
  const hasChoice = reports.filter(Boolean).length > 1;
  const passed = new Set<number>();
  const noteDispute = (branch: number): void => {
    if (successors[branch].length < 2 || !hasChoice || passed.has(branch)) return;
    const reached = new Set([branch]);
    for (const at of reached) {
      if (reports[at]) continue;
      if (isKept[at] && at !== branch) return;
      for (const next of successors[at]) reached.add(next);
    }
    for (const at of reached) passed.add(at);
    if ([...reached].filter((at) => reports[at]).length < 2) return;
    for (const at of reached) if (reports[at] || successors[at].length > 1) disputed.add(at);
  };
  const follow = (at: number): number => {
    noteDispute(at);
    return onward(at);
  };
  const indexOf = (from: number): number => {
    let at = from;
    while (!isKept[at] && !reports[at] && firsts[at] !== NONE) at = follow(at);
    if (at < end && !order.has(at)) order.set(at, order.size);
    return order.get(at) ?? Infinity;
  };
  indexOf(0);
  const kept: ControlSlice['kept'] = [];
  for (const [at] of order) {
    const [next, otherwise = next] = (isNeeded[at] ? successors[at] : [follow(at)]).map(indexOf);
    kept.push({ at, next, otherwise });
  }
  for (const step of kept) {
    step.next = Math.min(step.next, kept.length);
    step.otherwise = Math.min(step.otherwise, kept.length);
  }
  const dropsReport = reports.some((level, at) => level >= REPORTS.probably && !order.has(at));
  return { kept, isNeeded, dropsReport, disputed };
}

function join(a: number, b: number): number {
  return a === NONE || a === b ? b : b === NONE ? a : MANY;
}

/** Works a value back from the kept instructions to the others, until nothing changes. */
function settle(
  end: number,
  initial: number,
  isKept: readonly boolean[],
  ofKept: (at: number) => number,
  ofOther: (at: number, of: (at: number) => number) => number,
): number[] {
  const values = isKept.map((kept, at) => (kept ? ofKept(at) : initial));
  const of = (at: number): number => values[at];
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (let at = end - 1; at >= 0; at--) {
      const value = isKept[at] ? values[at] : ofOther(at, of);
      hasChanged ||= value !== values[at];
      values[at] = value;
    }
  }
  return values;
}
