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
import type { RuleId, StateId, SymbolId } from '../runtime/ids';
import { actionOf } from '../runtime/lr-tables';
import { END_LETTER, type Letter, type LetterId } from './alphabet';
import { type ActionClass, type LetterSet, LetterSets, SHIFT } from './letter-sets';
import { type Both, both, EACH, NEW, OLD, otherThan, type Side, type Which } from './side';

/** Runs that a proof may take, besides so many for each state. */
const MOST_VISITS = 100_000;
const VISITS_PER_STATE = 200;
const MOST_STRAYS = 12_000;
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
  /** Whether every reduction that steers a scanner has its like on the other side. */
  steersAlike: boolean;
}

export function* runInLockstep(
  sides: Both<Side>,
  letters: readonly Letter[],
  used: LetterId[],
  isStrict = false,
): Work<Lockstep> {
  const walk = new Walk(sides, letters, used, isStrict);
  const limit =
    MOST_VISITS + (isStrict ? 0 : VISITS_PER_STATE * sides[NEW].automaton.states.length);
  let done = 0;
  for (; done < walk.visits.length && done < limit; done++) {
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
  private readonly cellsByKey = new Map<string, Cell>();
  /** By the old state, the cell of the last shift into it. The next is nearly always the same. */
  private readonly lastShifted: (Cell | undefined)[];
  private readonly runs = new Map<string, Run>();
  private readonly sets: LetterSets;
  private readonly classes: Both<(ActionClass[] | undefined)[]>;
  private readonly failed: ActionClass[];
  private readonly terminals: Both<Int32Array>;
  private readonly steerings: Both<Map<RuleId, string>>;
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
    const byState = (which: Which): undefined[] =>
      sides[which].automaton.states.map(() => undefined);
    [this.lastShifted, this.classes] = [byState(OLD), both(byState)];
    this.terminals = both((which) => Int32Array.from(letters, (it) => it.terminals[which]));
    this.steerings = both((which) => steeringsOf(sides[which]));
    this.names = sharedNames(sides);
    this.sets = new LetterSets(letters.length);
    this.failed = [{ action: 0, letters: this.sets.of(used) }];
    const empty = { entries: [], group: 0 };
    this.fresh = this.run([empty, empty], this.sets.of(used));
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
      if (run.areTwins) return this.linkGoto(cell, this.cellOf(old.entries, fresh.entries));
      if (old.group > 0) [old, fresh] = [old, fresh].map((half) => ({ ...half, group: 0 }));
    }
    if (old?.group && fresh?.group) this.part(visit, [old, fresh], run.lookaheads);
    else this.act(visit, [old, fresh]);
  }

  /** Sorts the lookaheads by what the parsers do on them. */
  private act(visit: Visit, halves: Both<Half | undefined>): void {
    const { cell, run } = visit;
    const [old, fresh] = halves;
    const tops = both((which) => topOf(halves[which], cell, which));
    const classes = both((which) =>
      halves[which] ? this.classesOf(which, tops[which]) : this.failed,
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
    const [[oldTables, newTables], [old, fresh]] = [this.sides.map((it) => it.tables), halves];
    const [oldTerminals, newTerminals] = this.terminals;
    const [oldTop, newTop] = both((which) => topOf(halves[which], cell, which));
    const [isPlain, hasCell] = [
      old.entries.length + fresh.entries.length === 0,
      halves.every(({ entries }) => entries.length > 0),
    ];
    for (const letter of letters.bits.members()) {
      if (letter === END_LETTER) continue;
      const first = actionOf(oldTables, oldTop, oldTerminals[letter]);
      const second = actionOf(newTables, newTop, newTerminals[letter]) * WIDTHS + 1;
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
      if (isPlain) this.link(cell, next);
      else this.linkGoto(cell, this.cellOf(old.entries, fresh.entries, next));
    }
  }

  private classesOf(which: Which, state: StateId): ActionClass[] {
    const { tables } = this.sides[which];
    return (this.classes[which][state] ??= this.sets.classesOf(
      tables,
      state,
      this.terminals[which],
    ));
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
    if (!isAlone && this.steerings[OLD].get(rules[OLD]) !== this.steerings[NEW].get(rules[NEW]))
      this.steersAlike = false;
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
    const key = `${old.join()} ${fresh.join()} ${under?.id}`;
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
      this.runs.set(key, (run = { halves, lookaheads, areTwins, owes, lane, lastCell: undefined }));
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
