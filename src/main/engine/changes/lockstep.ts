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
import { actionOf } from '../runtime/lr-tables';
import { END_LETTER, type Letter, type LetterId } from './alphabet';
import { type ActionClass, type LetterSet, type LetterSets, SHIFT } from './letter-sets';
import { type Both, both, EACH, NEW, OLD, otherThan, type Side, type Which } from './side';
import {
  type Cell,
  type Half,
  opened,
  paid,
  type Run,
  StackGraph,
  topOf,
  type Visit,
  widthOf,
  WIDTHS,
} from './stack-graph';
import { type Stepper, steppersOf } from './stepper';

/** Visits that a proof may take, besides so many for each state. */
const MOST_VISITS = 100_000;
const VISITS_PER_STATE = 200;
const VISITS_PER_TURN = 4096;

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
  /** Its patience ran out. */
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
  const { graph, departures } = walk;
  const { cells, visits } = graph;
  const limit =
    MOST_VISITS + (isStrict ? 0 : VISITS_PER_STATE * sides[NEW].automaton.states.length);
  let [done, left] = [0, patience];
  for (; done < visits.length && done < limit && left > 0; done++) {
    if (done % VISITS_PER_TURN === 0) yield { done, total: 0, label: 'Comparing the parsers' };
    walk.follow(visits[done]);
    if (departures.length > 0) left--;
  }
  const isFinished = graph.isFinished && done === visits.length;
  return { cells, departures, steersAlike: walk.steersAlike, isFinished, hasGivenUp: left <= 0 };
}

class Walk {
  readonly graph: StackGraph;
  readonly departures: Departure[] = [];
  steersAlike = true;
  /** By the old state, the cell of the last shift into it. The next is nearly always the same. */
  private readonly lastShifted: (Cell | undefined)[];
  private readonly sets: LetterSets;
  private readonly steppers: Both<Stepper>;
  private readonly failed: ActionClass[];
  private readonly names: Both<string[]>;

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
    this.graph = new StackGraph(this.sets.of(used));
  }

  follow(visit: Visit): void {
    const { cell, run } = visit;
    if (run.owes) {
      const next = this.afterOpening(run, cell);
      cell.descents.push({ run: next, from: visit });
      for (const below of cell.below) this.graph.visit(below, next, visit, true);
      return;
    }
    if (run.areTwins && this.linkTwins(run, cell)) return;
    let [old, fresh] = both((which) => this.afterGoto(run.halves[which], cell, which));
    if (old && fresh && old.group === fresh.group) {
      if (run.areTwins)
        return this.graph.linkGoto(cell, this.graph.cellOf(old.entries, fresh.entries));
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
    const next = this.graph.run(halves, run.lookaheads, run.areTwins);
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
    this.graph.linkGoto(cell, this.graph.pair(oldEntry, newEntry));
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
    const isPlain = old.entries.length + fresh.entries.length === 0;
    // What only one parser has made on the way, such as an empty phrase, joins the token's cell.
    const isUneven = !isPlain && halves.some(({ entries }) => entries.length === 0);
    let previous: Cell | undefined;
    for (const letter of (letters.members ??= letters.bits.members())) {
      if (letter === END_LETTER) continue;
      const first = oldStepper.afterShift(oldTop, letter);
      const second = newStepper.afterShift(newTop, letter) * WIDTHS + 1;
      if (isUneven) {
        const merged = this.graph.cellOf(
          [...old.entries, first * WIDTHS + 1],
          [...fresh.entries, second],
        );
        merged.letter ??= letter;
        this.graph.linkGoto(cell, merged);
        continue;
      }
      let next = this.lastShifted[first];
      if (next?.entries[NEW][0] !== second) {
        next = this.lastShifted[first] = this.graph.pair(first * WIDTHS + 1, second);
        next.letter ??= letter;
      }
      if (next === previous) continue;
      previous = next;
      if (!isPlain) this.graph.linkGoto(cell, this.graph.cellOf(old.entries, fresh.entries, next));
      else if (next.below.at(-1) !== cell) this.graph.link(cell, next);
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
      this.graph.hasDeparture = true;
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
    this.graph.visit(visit.cell, this.graph.run(next, letters, areTwins), visit, false);
  }

  /** They have made different groups, which is harmless only if both then fail. */
  private part(visit: Visit, halves: Both<Half | undefined>, letters: LetterSet): void {
    for (const survivor of EACH) {
      const alone = both((which) => (which === survivor ? halves[which] : undefined));
      this.graph.visit(visit.cell, this.graph.run(alone, letters), visit, false);
    }
  }

  private afterGoto(half: Half | undefined, cell: Cell, which: Which): Half | undefined {
    if (!half?.reduction) return half;
    const { left, width } = half.reduction;
    const { tables, overlooked } = this.sides[which];
    const isGroup = width > 1 && left !== overlooked;
    if (width >= WIDTHS && !isGroup) return void (this.graph.isFinished = false);
    const entry = actionOf(tables, topOf(half, cell, which), left) * WIDTHS + (isGroup ? 1 : width);
    return { entries: [...half.entries, entry], group: isGroup ? width : 0 };
  }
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
