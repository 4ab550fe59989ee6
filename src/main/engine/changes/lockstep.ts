/**
 * Proves that two LR parsers accept the same sentences and group them alike, or finds where they may not.
 *
 * A group is a phrase of two or more tokens; empty phrases and chains of one-symbol rules are none.
 * While two parsers have made the same groups, their stacks can be cut into cells that cover the
 * same tokens. The cells and what may lie under each form a graph. From each cell, both parsers run
 * on each lookahead until they shift it or reduce together, which gives a new cell. Where one pops
 * more than is known, the run goes on in every cell below: the tabulation of a pushdown system.
 *
 * A cell forgets its lookahead, so the graph holds more stacks than can occur. A proof is therefore
 * sound, but a departure is only a suspicion until a sentence bears it out.
 */
import type { Work } from '../bench/valid/work';
import { END, type RuleId, type StateId, type SymbolId } from '../runtime/ids';
import { actionOf } from '../runtime/lr-tables';
import type { Letter, LetterId } from './alphabet';
import { type Both, both, EACH, NEW, OLD, type Side, type Which } from './side';

/** Runs that a proof may take, besides so many for each state. */
const MOST_VISITS = 100_000;
const VISITS_PER_STATE = 200;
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
  below: Set<Cell>;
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
  lookaheads: Lookaheads;
  /** Both are reducing by rules of one length. */
  areTwins: boolean;
  owes: boolean;
}

interface Lookaheads {
  id: number;
  letters: LetterId[];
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
  letters: LetterId[];
}

export interface Lockstep {
  /** The first is the bottom of every stack. */
  cells: Cell[];
  departures: Departure[];
  /** False if it ran out of steps. */
  isFinished: boolean;
  /** Whether every reduction that steers a scanner has its like on the other side. */
  steersAlike: boolean;
}

export function* runInLockstep(
  sides: Both<Side>,
  letters: readonly Letter[],
  used: LetterId[],
): Work<Lockstep> {
  const walk = new Walk(sides, letters, used);
  const limit = MOST_VISITS + VISITS_PER_STATE * sides[NEW].automaton.states.length;
  let done = 0;
  for (; done < walk.visits.length && done < limit && walk.isFinished; done++) {
    if (done % VISITS_PER_TURN === 0) yield { done, total: 0, label: 'Comparing the parsers' };
    walk.follow(walk.visits[done]);
  }
  const { cells, departures, steersAlike } = walk;
  const isFinished = walk.isFinished && done === walk.visits.length;
  return { cells, departures, steersAlike, isFinished };
}

class Walk {
  readonly cells: Cell[] = [];
  readonly visits: Visit[] = [];
  readonly departures: Departure[] = [];
  isFinished = true;
  steersAlike = true;
  private readonly cellsByKey = new Map<number | string, Cell>();
  private readonly runs = new Map<string, Run>();
  private readonly lookaheadSets = new Map<string, Lookaheads>();
  private readonly terminals: Both<Int32Array>;
  private readonly steerings: Both<Map<RuleId, string>>;
  private readonly fresh: Run;

  constructor(
    private readonly sides: Both<Side>,
    letters: readonly Letter[],
    used: LetterId[],
  ) {
    this.terminals = both((which) => Int32Array.from(letters, (it) => it.terminals[which]));
    this.steerings = both((which) => steeringsOf(sides[which]));
    const empty = { entries: [], group: 0 };
    this.fresh = this.run([empty, empty], this.lookaheads(used));
    this.cellOf([0], [0]);
  }

  follow(visit: Visit): void {
    const { cell, run } = visit;
    if (run.owes) {
      const halves = both((which) => run.halves[which] && opened(run.halves[which], cell, which));
      const next = this.run(halves, run.lookaheads, run.areTwins);
      cell.descents.push({ run: next, from: visit });
      for (const below of cell.below) this.visit(below, next, visit, true);
      return;
    }
    let [old, fresh] = both((which) => this.afterGoto(run.halves[which], cell, which));
    if (old && fresh && old.group === fresh.group) {
      if (run.areTwins) return this.link(cell, this.cellOf(old.entries, fresh.entries));
      if (old.group > 0) [old, fresh] = [old, fresh].map((half) => ({ ...half, group: 0 }));
    }
    if (old?.group && fresh?.group) this.part(visit, [old, fresh], run.lookaheads.letters);
    else this.act(visit, [old, fresh]);
  }

  /** Shifts at once where both do, and sorts the other lookaheads by what the parsers do on them. */
  private act(visit: Visit, halves: Both<Half | undefined>): void {
    const { cell, run } = visit;
    const [old, fresh] = halves;
    const [oldTables, newTables] = this.sides.map(({ tables }) => tables);
    const [oldTerminals, newTerminals] = this.terminals;
    const [oldTop, newTop] = both((which) => topOf(halves[which], cell, which));
    const canMeet = old && fresh && old.group === fresh.group;
    const classes = new Map<number, { actions: Both<number>; letters: LetterId[] }>();
    for (const letter of run.lookaheads.letters) {
      const first = old ? actionOf(oldTables, oldTop, oldTerminals[letter]) : 0;
      const second = fresh ? actionOf(newTables, newTop, newTerminals[letter]) : 0;
      if (canMeet && first > 0 && second > 0) {
        if (oldTerminals[letter] === END) continue;
        this.link(cell, this.shifted(old, fresh, first, second, letter));
      } else if (first !== 0 || second !== 0) {
        const key = Math.min(first, 1) * 2 ** 24 + Math.min(second, 1);
        if (!classes.get(key)?.letters.push(letter))
          classes.set(key, { actions: [first, second], letters: [letter] });
      }
    }
    for (const { actions, letters } of classes.values()) this.step(visit, halves, actions, letters);
  }

  private step(
    visit: Visit,
    given: Both<Half | undefined>,
    actions: Both<number>,
    letters: LetterId[],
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
    if (!isAlone && this.steerings[OLD].get(rules[OLD]) !== this.steerings[NEW].get(rules[NEW]))
      this.steersAlike = false;
    const lengths = both((which) => this.sides[which].language.ruleLengths[rules[which]]);
    const next = both((which) => {
      const half = halves[which];
      if (!half || rules[which] === 0) return half;
      const left = this.sides[which].language.ruleLefts[rules[which]];
      return paid(half.entries, { left, debt: lengths[which], width: 0 });
    });
    const areTwins = !rules.includes(0) && lengths[OLD] === lengths[NEW];
    this.visit(visit.cell, this.run(next, this.lookaheads(letters), areTwins), visit, false);
  }

  /** They have made different groups, which is harmless only if both then fail. */
  private part(visit: Visit, halves: Both<Half | undefined>, letters: LetterId[]): void {
    for (const survivor of EACH) {
      const alone = both((which) => (which === survivor ? halves[which] : undefined));
      this.visit(visit.cell, this.run(alone, this.lookaheads(letters)), visit, false);
    }
  }

  private afterGoto(half: Half | undefined, cell: Cell, which: Which): Half | undefined {
    if (!half?.reduction) return half;
    const { left, width } = half.reduction;
    const { tables, overlooked } = this.sides[which];
    const isGroup = width > 1 && left !== overlooked;
    if (width >= WIDTHS && !isGroup) this.isFinished = false;
    const entry = actionOf(tables, topOf(half, cell, which), left) * WIDTHS + (isGroup ? 1 : width);
    return { entries: [...half.entries, entry], group: isGroup ? width : 0 };
  }

  private shifted(old: Half, fresh: Half, first: StateId, second: StateId, letter: LetterId): Cell {
    const [oldEntry, newEntry] = [first * WIDTHS + 1, second * WIDTHS + 1];
    const isPlain = old.entries.length + fresh.entries.length === 0;
    const cell =
      (isPlain && this.cellsByKey.get(keyOfPair(oldEntry, newEntry))) ||
      this.cellOf([...old.entries, oldEntry], [...fresh.entries, newEntry]);
    cell.letter ??= letter;
    return cell;
  }

  private cellOf(old: readonly Entry[], fresh: readonly Entry[]): Cell {
    const size = old.length + fresh.length;
    const key = size === 2 ? keyOfPair(old[0], fresh[0]) : `${old.join()} ${fresh.join()}`;
    const known = this.cellsByKey.get(key);
    if (known) return known;
    if (size > LONGEST_CELL) this.isFinished = false;
    const cell: Cell = {
      id: this.cells.length,
      entries: [old, fresh],
      letter: undefined,
      below: new Set(),
      visited: new Set(),
      descents: [],
    };
    this.cells.push(cell);
    this.cellsByKey.set(key, cell);
    this.visit(cell, this.fresh, undefined, false);
    return cell;
  }

  private link(below: Cell, cell: Cell): void {
    if (cell.below.size === cell.below.add(below).size) return;
    for (const { run, from } of cell.descents) this.visit(below, run, from, true);
  }

  private visit(cell: Cell, run: Run, from: Visit | undefined, isBelow: boolean): void {
    if (cell.visited.has(run)) return;
    cell.visited.add(run);
    this.visits.push({ cell, run, from, isBelow });
  }

  private run(halves: Both<Half | undefined>, lookaheads: Lookaheads, areTwins = false): Run {
    const key = `${keyOfHalf(halves[OLD])}/${keyOfHalf(halves[NEW])}/${lookaheads.id}/${areTwins}`;
    let run = this.runs.get(key);
    if (!run) {
      const owes = halves.some((half) => half?.reduction?.debt);
      this.runs.set(key, (run = { halves, lookaheads, areTwins, owes }));
    }
    return run;
  }

  private lookaheads(letters: LetterId[]): Lookaheads {
    const key = letters.join();
    const known = this.lookaheadSets.get(key) ?? { id: this.lookaheadSets.size, letters };
    this.lookaheadSets.set(key, known);
    return known;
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

/** By rule, what a reduction does to the scanner, as a text to compare. */
function steeringsOf({ language, grammar, compilation }: Side): Map<RuleId, string> {
  const { actions = {}, names } = language.scanner.steering?.parser ?? {};
  const rules = Object.keys({ ...actions, ...names?.byRule }).map(Number);
  const effectOf = (rule: RuleId): string => {
    const { start, end } = (rule in actions && grammar.rules[rule].action) || { start: 0, end: 0 };
    const code = compilation.sources.grammar.text.slice(start, end).replaceAll('\r\n', '\n');
    return JSON.stringify([code, names?.byRule[rule]], (field, value: unknown) =>
      field === 'token' && typeof value === 'number' ? grammar.symbols[value].name : value,
    );
  };
  return new Map(rules.map((rule) => [rule, effectOf(rule)]));
}
