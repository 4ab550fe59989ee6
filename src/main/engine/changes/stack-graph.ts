// What the walk of `lockstep.ts` has found so far, and what it has yet to follow.
import type { StateId, SymbolId } from '../runtime/ids';
import type { LetterId } from './alphabet';
import type { LetterSet } from './letter-sets';
import { type Both, NEW, OLD, type Which } from './side';

const MOST_STRAYS = 5000;
const LONGEST_CELL = 24;

/** A state and its width: 0 for an empty phrase, 1 for a token or a group, more for an overlooked phrase. */
export type Entry = number;
export const WIDTHS = 64;
export const stateOf = (entry: Entry): StateId => Math.floor(entry / WIDTHS);
export const widthOf = (entry: Entry): number => entry % WIDTHS;

export interface Cell {
  id: number;
  entries: Both<readonly Entry[]>;
  /** The letter that first made it, if a shift did. */
  letter?: LetterId;
  /** Either may hold a cell twice. */
  below: Cell[];
  above: Cell[];
  /** Those above it that a reduction has made. */
  gotos: Set<Cell>;
  visited: Set<Run>;
  /** The runs that have popped into it, and so go on in every cell below. */
  descents: { run: Run; from: Visit }[];
}

/** What one parser has above a cell. */
export interface Half {
  entries: readonly Entry[];
  /** A reduction under way: how many entries it has yet to pop, and the width of the others. */
  reduction?: { left: SymbolId; debt: number; width: number };
  /** The width of a group that the other parser has yet to make, or 0. */
  group: number;
}

/** Both parsers on their way to a shift. One that has failed, or is no longer followed, is absent. */
export interface Run {
  halves: Both<Half | undefined>;
  lookaheads: LetterSet;
  /** Both are reducing to one nonterminal, by rules of one length. */
  areTwins: boolean;
  owes: boolean;
  /** The parser that runs alone, or 2 for both. */
  lane: number;
  lastCell?: Cell;
  /** By a cell's width, the run after both have popped it. */
  popped: Run[];
}

export interface Visit {
  cell: Cell;
  run: Run;
  from?: Visit;
  /** `cell` lies under that of `from`. */
  isBelow: boolean;
}

export class StackGraph {
  readonly cells: Cell[] = [];
  /** In the order in which they are to be followed. */
  readonly visits: Visit[] = [];
  hasDeparture = false;
  /** False once anything is left out. */
  isFinished = true;
  private readonly cellsByKey = new Map<number | string, Cell>();
  private readonly runs = new Map<string, Run>();
  /** Since the first departure, the visits of runs that are out of step: by `Run.lane`. */
  private readonly strays = [0, 0, 0];
  /** What starts from each cell. */
  private readonly fresh: Run;

  constructor(letters: LetterSet) {
    const empty = { entries: [], group: 0 };
    this.fresh = this.run([empty, empty], letters);
    this.pair(0, 0);
  }

  /** The cell of one entry for each parser, which most are. */
  pair(old: Entry, fresh: Entry): Cell {
    return this.cellsByKey.get(keyOfPair(old, fresh)) ?? this.cellOf([old], [fresh]);
  }

  /** One that is made `under` another is never on top, and so keeps its lookahead. */
  cellOf(old: readonly Entry[], fresh: readonly Entry[], under?: Cell): Cell {
    const isPair = old.length + fresh.length === 2 && !under;
    const key = isPair ? keyOfPair(old[0], fresh[0]) : `${old.join()} ${fresh.join()} ${under?.id}`;
    const known = this.cellsByKey.get(key);
    if (known) return known;

    const cell: Cell = {
      id: this.cells.length,
      entries: [old, fresh],
      letter: undefined,
      below: [],
      above: [],
      gotos: new Set(),
      visited: new Set(),
      descents: [],
    };
    this.cells.push(cell);
    this.cellsByKey.set(key, cell);
    if (old.length + fresh.length > LONGEST_CELL) this.isFinished = false;
    else if (under) this.link(cell, under);
    else this.visit(cell, this.fresh, undefined, false);
    return cell;
  }

  linkGoto(below: Cell, cell: Cell): void {
    if (below.gotos.size < below.gotos.add(cell).size) this.link(below, cell);
  }

  link(below: Cell, cell: Cell): void {
    cell.below.push(below);
    below.above.push(cell);
    for (const { run, from } of cell.descents) this.visit(below, run, from, true);
  }

  visit(cell: Cell, run: Run, from: Visit | undefined, isBelow: boolean): void {
    if (run.lastCell === cell) return;
    run.lastCell = cell;
    if (cell.visited.has(run)) return;
    // No proof can come of it any more, and there are leads enough.
    const isStray = from && !run.areTwins && this.hasDeparture;
    if (isStray && this.strays[run.lane]++ > MOST_STRAYS) return void (this.isFinished = false);
    cell.visited.add(run);
    this.visits.push({ cell, run, from, isBelow });
  }

  run(halves: Both<Half | undefined>, lookaheads: LetterSet, areTwins = false): Run {
    const key = `${keyOfHalf(halves[OLD])}/${keyOfHalf(halves[NEW])}/${lookaheads.id}/${areTwins}`;
    let run = this.runs.get(key);
    if (!run) {
      const owes = halves.some((half) => half?.reduction?.debt);
      const lane = halves[OLD] && halves[NEW] ? 2 : halves[OLD] ? OLD : NEW;
      this.runs.set(
        key,
        (run = { halves, lookaheads, areTwins, owes, lane, lastCell: undefined, popped: [] }),
      );
    }
    return run;
  }
}

export function topOf(half: Half | undefined, cell: Cell, which: Which): StateId {
  const entries = half?.entries.length ? half.entries : cell.entries[which];
  return stateOf(entries[entries.length - 1]);
}

export function opened(half: Half, cell: Cell, which: Which): Half {
  const entries = [...cell.entries[which], ...half.entries];
  return half.reduction ? paid(entries, half.reduction) : { ...half, entries };
}

/** Pops as much of a reduction's debt as is at hand. */
export function paid(entries: readonly Entry[], owed: NonNullable<Half['reduction']>): Half {
  const kept = Math.max(0, entries.length - owed.debt);
  const width = entries.slice(kept).reduce((sum, entry) => sum + widthOf(entry), owed.width);
  const reduction = { left: owed.left, debt: owed.debt - (entries.length - kept), width };
  return { entries: entries.slice(0, kept), reduction, group: 0 };
}

function keyOfPair(old: Entry, fresh: Entry): number {
  return old * 2 ** 26 + fresh;
}

function keyOfHalf(half: Half | undefined): string {
  if (!half) return '';
  const { left, debt, width } = half.reduction ?? {};
  return `${half.entries.join()} ${half.group} ${left} ${debt} ${width}`;
}
