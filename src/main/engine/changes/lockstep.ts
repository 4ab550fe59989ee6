/**
 * Proves that two LR parsers accept the same sentences and group them alike, or finds where they may not.
 *
 * A group is a phrase of two or more tokens; empty phrases and chains of one-symbol rules are none.
 * While two parsers have made the same groups, their stacks can be cut into cells that cover the
 * same tokens. The cells and what may lie under each form a graph. From each cell, both parsers run
 * on each lookahead until they shift it or reduce together, which gives a new cell. Where one pops
 * more than is known, the run goes on in every cell below: the tabulation of a pushdown system.
 *
 * A cell that a reduction makes forgets its lookahead, so the graph is small, and holds more stacks
 * than can occur. A proof is therefore sound, but a departure is only a suspicion until a sentence
 * bears it out. A strict walk makes cells only at shifts, and so forgets nothing.
 */
import type { Work } from '../bench/valid/work';
import { isMidRuleAction } from '../grammar/grammar';
import type { StateId, SymbolId } from '../runtime/ids';
import { actionOf } from '../runtime/lr-tables';
import { END_LETTER, type Letter, type LetterId } from './alphabet';
import { type ActionClass, type LetterSet, type LetterSets, SHIFT } from './letter-sets';
import { type Both, both, EACH, NEW, OLD, otherThan, type Side, type Which } from './side';
import { type Stepper, steppersOf } from './stepper';

/** Runs that a proof may take, besides so many for each state. */
const MOST_VISITS = 100_000;
const VISITS_PER_STATE = 200;
const MOST_STRAYS = 5000;
const LONGEST_CELL = 24;
const VISITS_PER_TURN = 4096;

/** A state and its width: 0 for an empty phrase, 1 for a token or a group, more for an overlooked phrase. */
export type Entry = number;
const WIDTHS = 64;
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
interface Half {
  entries: readonly Entry[];
  /** A reduction under way: how many entries it has yet to pop, and the width of the others. */
  reduction?: { left: SymbolId; debt: number; width: number };
  /** The width of a group that the other parser has yet to make, or 0. */
  group: number;
}

/** Both parsers on their way to a shift. One that has failed, or is no longer followed, is absent. */
interface Run {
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

/** One parser shifts where the other has failed, or has made other groups. */
export interface Departure {
  survivor: Which;
  visit: Visit;
  letters: LetterSet;
}

export interface Lockstep {
  /** The first is the bottom of every stack. */
  cells: Cell[];
  departures: Departure[];
  /** False if it ran out of steps. */
  isFinished: boolean;
  hasGivenUp: boolean;
  /** Whether every reduction that steers a scanner has its like on the other side. */
  steersAlike: boolean;
}

export interface WalkOptions {
  isStrict?: boolean;
  /** It gives up so many visits after the first departure. */
  patience?: number;
}

export function* runInLockstep(
  sides: Both<Side>,
  letters: readonly Letter[],
  used: LetterId[],
  { isStrict = false, patience = Infinity }: WalkOptions = {},
): Work<Lockstep> {
  const walk = new Walk(sides, letters, used, isStrict);
  const { cells, departures, visits } = walk;
  const limit =
    MOST_VISITS + (isStrict ? 0 : VISITS_PER_STATE * sides[NEW].automaton.states.length);
  let [done, left] = [0, patience];
  for (; done < visits.length && done < limit && left > 0; done++) {
    if (done % VISITS_PER_TURN === 0) yield { done, total: 0, label: 'Comparing the parsers' };
    walk.follow(visits[done]);
    if (departures.length > 0) left--;
  }
  const isFinished = walk.isFinished && done === visits.length;
  return { cells, departures, steersAlike: walk.steersAlike, isFinished, hasGivenUp: left <= 0 };
}

class Walk {
  readonly cells: Cell[] = [];
  readonly visits: Visit[] = [];
  readonly departures: Departure[] = [];
  isFinished = true;
  steersAlike = true;
  private readonly cellsByKey = new Map<number | string, Cell>();
  /** By the old state, the cell of the last shift into it. The next is nearly always the same. */
  private readonly lastShifted: (Cell | undefined)[];
  private readonly runs = new Map<string, Run>();
  private readonly sets: LetterSets;
  private readonly steppers: Both<Stepper>;
  private readonly failed: ActionClass[];

  private readonly names: Both<string[]>;
  private readonly fresh: Run;
  /** Since the first departure, the visits of runs that are out of step: by `Run.lane`. */
  private readonly strays = [0, 0, 0];

  constructor(
    private readonly sides: Both<Side>,
    letters: readonly Letter[],
    used: LetterId[],
    private readonly isStrict: boolean,
  ) {
    this.lastShifted = sides[OLD].automaton.states.map(() => undefined);
    this.names = sharedNames(sides);
    this.steppers = steppersOf(sides, letters);
    this.sets = this.steppers[OLD].sets;
    this.failed = [{ action: 0, letters: this.sets.of(used) }];
    const empty = { entries: [], group: 0 };
    this.fresh = this.run([empty, empty], this.sets.of(used));
    this.cellOf([0], [0]);
  }

  follow(visit: Visit): void {
    const { cell, run } = visit;
    if (run.owes) {
      const next = this.afterOpening(run, cell);
      cell.descents.push({ run: next, from: visit });
      for (const below of cell.below) this.visit(below, next, visit, true);
      return;
    }
    if (run.areTwins && this.linkTwins(run, cell)) return;
    let [old, fresh] = both((which) => this.afterGoto(run.halves[which], cell, which));
    if (old && fresh && old.group === fresh.group) {
      if (run.areTwins) return this.linkGoto(cell, this.cellOf(old.entries, fresh.entries));
      if (old.group > 0) [old, fresh] = [old, fresh].map((half) => ({ ...half, group: 0 }));
    }
    if (old?.group && fresh?.group) this.part(visit, [old, fresh], run.lookaheads);
    else this.act(visit, [old, fresh]);
  }

  private afterOpening(run: Run, cell: Cell): Run {
    // Where both pop the whole cell, only its width matters.
    const [old, fresh] = cell.entries;
    const isPopped =
      run.areTwins &&
      old.length + fresh.length === 2 &&
      run.halves[OLD]?.reduction?.debt &&
      run.halves[NEW]?.reduction?.debt;
    const known = isPopped ? run.popped[widthOf(old[0])] : undefined;
    if (known) return known;
    const halves = both((which) => run.halves[which] && opened(run.halves[which], cell, which));
    const next = this.run(halves, run.lookaheads, run.areTwins);
    if (isPopped) run.popped[widthOf(old[0])] = next;
    return next;
  }

  /** The commonest step, without the objects that the general one makes. */
  private linkTwins({ halves: [old, fresh] }: Run, cell: Cell): boolean {
    if (!old?.reduction || !fresh?.reduction || old.entries.length + fresh.entries.length > 0)
      return false;
    const [first, second] = this.sides;
    if (old.reduction.width !== fresh.reduction.width || first.overlooked >= 0) return false;
    const width = Math.min(old.reduction.width, 1);
    const oldEntry =
      actionOf(first.tables, topOf(old, cell, OLD), old.reduction.left) * WIDTHS + width;
    const newEntry =
      actionOf(second.tables, topOf(fresh, cell, NEW), fresh.reduction.left) * WIDTHS + width;
    this.linkGoto(
      cell,
      this.cellsByKey.get(keyOfPair(oldEntry, newEntry)) ?? this.cellOf([oldEntry], [newEntry]),
    );
    return true;
  }

  /** Sorts the lookaheads by what the parsers do on them. */
  private act(visit: Visit, halves: Both<Half | undefined>): void {
    const { cell, run } = visit;
    const [old, fresh] = halves;
    const tops = both((which) => topOf(halves[which], cell, which));
    const classes = both((which) =>
      halves[which] ? this.steppers[which].classesOf(tops[which]) : this.failed,
    );
    for (const first of classes[OLD]) {
      const some = this.sets.intersection(run.lookaheads, first.letters);
      for (const second of some ? classes[NEW] : []) {
        const letters = some && this.sets.intersection(some, second.letters);
        if (!letters || (first.action === 0 && second.action === 0)) continue;
        const bothShift = first.action === SHIFT && second.action === SHIFT;
        if (bothShift && old && old.group === fresh?.group) this.shift(cell, [old, fresh], letters);
        else this.step(visit, halves, [first.action, second.action], letters);
      }
    }
  }

  private shift(cell: Cell, halves: Both<Half>, letters: LetterSet): void {
    const [[oldStepper, newStepper], [old, fresh]] = [this.steppers, halves];
    const [oldTop, newTop] = both((which) => topOf(halves[which], cell, which));
    const [isPlain, hasCell] = [
      old.entries.length + fresh.entries.length === 0,
      halves.every(({ entries }) => entries.length > 0),
    ];
    let previous: Cell | undefined;
    for (const letter of (letters.members ??= letters.bits.members())) {
      if (letter === END_LETTER) continue;
      const first = oldStepper.afterShift(oldTop, letter);
      const second = newStepper.afterShift(newTop, letter) * WIDTHS + 1;
      if (!isPlain && !hasCell) {
        const merged = this.cellOf(
          [...old.entries, first * WIDTHS + 1],
          [...fresh.entries, second],
        );
        merged.letter ??= letter;
        this.linkGoto(cell, merged);
        continue;
      }
      let next = this.lastShifted[first];
      if (next?.entries[NEW][0] !== second) {
        next = this.lastShifted[first] = this.cellOf([first * WIDTHS + 1], [second]);
        next.letter ??= letter;
      }
      if (next === previous) continue;
      previous = next;
      if (!isPlain) this.linkGoto(cell, this.cellOf(old.entries, fresh.entries, next));
      else if (next.below.at(-1) !== cell) this.link(cell, next);
    }
  }

  private step(
    visit: Visit,
    given: Both<Half | undefined>,
    actions: Both<number>,
    letters: LetterSet,
  ): void {
    const halves = both((which) => (actions[which] === 0 ? undefined : given[which]));
    const isAlone = halves.includes(undefined);
    const rules = both((which) =>
      actions[which] < 0 && (isAlone || !halves[which]?.group) ? -actions[which] : 0,
    );
    if (rules[OLD] === 0 && rules[NEW] === 0) {
      if (!isAlone) return this.part(visit, halves, letters);
      return void this.departures.push({ survivor: halves[OLD] ? OLD : NEW, visit, letters });
    }
    const steerings = both((which) => this.steppers[which].steerings.get(rules[which]));
    if (!isAlone && steerings[OLD] !== steerings[NEW]) this.steersAlike = false;
    const lengths = both((which) => this.sides[which].language.ruleLengths[rules[which]]);
    const lefts = both((which) => this.sides[which].language.ruleLefts[rules[which]]);
    const next = both((which) => {
      const half = halves[which];
      if (!half || rules[which] === 0) return half;
      return paid(half.entries, { left: lefts[which], debt: lengths[which], width: 0 });
    });
    const areAlike =
      lengths[OLD] === lengths[NEW] && this.names[OLD][lefts[OLD]] === this.names[NEW][lefts[NEW]];
    const areTwins = areAlike && !this.isStrict && !rules.includes(0);
    this.visit(visit.cell, this.run(next, letters, areTwins), visit, false);
  }

  /** They have made different groups, which is harmless only if both then fail. */
  private part(visit: Visit, halves: Both<Half | undefined>, letters: LetterSet): void {
    for (const survivor of EACH) {
      const alone = both((which) => (which === survivor ? halves[which] : undefined));
      this.visit(visit.cell, this.run(alone, letters), visit, false);
    }
  }

  private afterGoto(half: Half | undefined, cell: Cell, which: Which): Half | undefined {
    if (!half?.reduction) return half;
    const { left, width } = half.reduction;
    const { tables, overlooked } = this.sides[which];
    const isGroup = width > 1 && left !== overlooked;
    if (width >= WIDTHS && !isGroup) return void (this.isFinished = false);
    const entry = actionOf(tables, topOf(half, cell, which), left) * WIDTHS + (isGroup ? 1 : width);
    return { entries: [...half.entries, entry], group: isGroup ? width : 0 };
  }

  /** One that is made `under` another is never on top, and so keeps its lookahead. */
  private cellOf(old: readonly Entry[], fresh: readonly Entry[], under?: Cell): Cell {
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

  private linkGoto(below: Cell, cell: Cell): void {
    if (below.gotos.size < below.gotos.add(cell).size) this.link(below, cell);
  }

  private link(below: Cell, cell: Cell): void {
    cell.below.push(below);
    below.above.push(cell);
    for (const { run, from } of cell.descents) this.visit(below, run, from, true);
  }

  private visit(cell: Cell, run: Run, from: Visit | undefined, isBelow: boolean): void {
    if (run.lastCell === cell) return;
    run.lastCell = cell;
    if (cell.visited.has(run)) return;
    // No proof can come of it any more, and there are leads enough.
    const isStray = from && !run.areTwins && this.departures.length > 0;
    if (isStray && this.strays[run.lane]++ > MOST_STRAYS) return void (this.isFinished = false);
    cell.visited.add(run);
    this.visits.push({ cell, run, from, isBelow });
  }

  private run(halves: Both<Half | undefined>, lookaheads: LetterSet, areTwins = false): Run {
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

function topOf(half: Half | undefined, cell: Cell, which: Which): StateId {
  const entries = half?.entries.length ? half.entries : cell.entries[which];
  return stateOf(entries[entries.length - 1]);
}

function opened(half: Half, cell: Cell, which: Which): Half {
  const entries = [...cell.entries[which], ...half.entries];
  return half.reduction ? paid(entries, half.reduction) : { ...half, entries };
}

/** Pops as much of a reduction's debt as is at hand. */
function paid(entries: readonly Entry[], owed: NonNullable<Half['reduction']>): Half {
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

/** By symbol, its name if both grammars have it. One that only one has may be any other such, renamed. */
function sharedNames(sides: Both<Side>): Both<string[]> {
  const names = both((which) =>
    sides[which].grammar.symbols.map((it) => (isMidRuleAction(it) ? '$@' : it.name)),
  );
  const known = both((which) => new Set(names[which]));
  return both((which) =>
    names[which].map((name) => (known[otherThan(which)].has(name) ? name : '')),
  );
}
