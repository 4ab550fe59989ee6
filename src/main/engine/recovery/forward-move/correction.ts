// The correction phase (section 4.4): back the barrier up, over whole nonterminals where it can and
// over single tokens where it must, deleting those that it cannot pass, until an insertion or a
// deletion breaks it. The barrier is broken when the left stack, reducing on the next token, passes
// through a rightstate.
import type { StateId, SymbolId } from '../../runtime/ids';
import { actionOf } from '../../runtime/lr-tables';
import { NO_STACK, type Stack, type StackForest } from '../../runtime/lr/stack-forest';
import { Barrier, type Place, type Surroundings } from './barrier';
import type { ForwardMoveConfig } from './config';
import type { Rightstates, SpecialTables } from './special-tables';
import { MADE_UP, type Trail } from './trail';

/** How often one barrier backs up, over a token or over a whole phrase. */
const MOST_MOVES = 100;
const NONE: readonly Correction[] = [];

export interface Correction {
  /** The corrected text, up to the barrier's first place. */
  trail: Trail;
  cost: number;
  /** The same for equal corrections of one text. */
  key: string;
  /** How many tokens the barrier went back over. */
  distance: number;
}

/** What can be inserted at one place, if only nothing. */
interface Insertion {
  terminals: SymbolId[];
  stack: Stack;
  /** The states that the next token then passes through; none if it does not fit. */
  through: StateId[];
}

/** An insertion that a barrier can afford. Its correction is null if the text then fails to parse. */
interface Way extends Insertion {
  cost: number;
  correction?: Correction | null;
}

/** Corrects the possible parses of one error, all of which begin on the same token after `origin`. */
export class Corrector {
  private readonly stacks: StackForest;
  private readonly first: Barrier;
  /** By the number of inserted tokens. */
  private readonly ways = new Map<Barrier, Way[][]>();

  constructor(
    private readonly config: ForwardMoveConfig,
    private readonly special: SpecialTables,
    private readonly surroundings: Surroundings,
    private readonly origin: Trail,
    next: SymbolId,
  ) {
    this.stacks = surroundings.stacks;
    this.first = Barrier.after(origin, next, surroundings);
  }

  /** The first ways found to join the text to a parse that began in the state `start`. */
  correct(start: StateId): readonly Correction[] {
    const { special, surroundings } = this;
    let barrier: Barrier | null = this.first;
    let right = special.startingIn(start, barrier.place.next);
    for (let moves = 0; barrier && moves <= MOST_MOVES; moves++) {
      if (barrier.place.cost > this.config.costLimit || surroundings.budget.isSpent) break;
      surroundings.budget.spend(1);
      const corrections = this.tryToBreak(barrier, right);
      if (corrections.length > 0) return corrections;

      const symbol: SymbolId | undefined = barrier.nonterminal;
      const isShared: boolean = symbol !== undefined && special.isEnteredOn(right, symbol);
      let moved: Barrier | null = isShared ? barrier.overNonterminal() : null;
      let backed: Rightstates | null =
        moved && special.backOverNonterminal(right, symbol ?? 0, moved.place.next);
      if (!backed) {
        backed = special.backOverTerminal(right, barrier.place.left.terminal);
        moved = backed && barrier.overToken();
      }
      if (moved && backed) right = backed;
      barrier = moved ?? barrier.deletingToken();
    }
    return NONE;
  }

  private tryToBreak(barrier: Barrier, right: Rightstates): readonly Correction[] {
    const { place } = barrier;
    if (place.left.stack === NO_STACK) return NONE;
    const isUnchanged =
      place.passed && place.deleted.length === 0 && this.origin.stack !== NO_STACK;
    for (let length = isUnchanged ? 1 : 0; length <= this.config.insertions; length++) {
      let corrections: Correction[] | undefined;
      for (const way of this.waysAt(barrier, length)) {
        const correction = meets(way.through, right.states) && this.complete(place, way);
        if (correction) (corrections ??= []).push(correction);
      }
      if (corrections) return corrections;
    }
    return place.passed ? NONE : this.partialClosings(barrier, right);
  }

  /**
   * Where several closers are missing, none breaks the barrier alone. One that leads to the items
   * of a TEA state is taken for a start, and recursion supplies the rest.
   */
  private partialClosings(barrier: Barrier, right: Rightstates): readonly Correction[] {
    const { special, stacks } = this;
    const { cores } = this.config;
    if (this.waysAt(barrier, 0).some(({ through }) => through.length > 0)) return NONE;
    const corrections: Correction[] = [];
    for (const way of this.waysAt(barrier, 1)) {
      const state = stacks.state(way.stack);
      if (way.through.length > 0 || !special.closes[state]) continue;
      const isAlike = [...special.teaStatesOf(right)].some((tea) => cores[tea] === cores[state]);
      const correction = isAlike && this.complete(barrier.place, way);
      if (correction) corrections.push(correction);
    }
    return corrections;
  }

  private complete(place: Place, way: Way): Correction | null {
    if (way.correction === undefined) way.correction = this.reparse(place, way);
    return way.correction;
  }

  /** From the correction to the barrier's first place. */
  private reparse(place: Place, { terminals, cost }: Way): Correction | null {
    const { trails, budget } = this.surroundings;
    const { distance, deleted } = place;
    let trail: Trail | undefined = place.left;
    for (const terminal of terminals) trail &&= trails.extend(trail, { token: MADE_UP, terminal });
    for (let { passed } = place; trail && passed; passed = passed.rest) {
      budget.spend(1);
      trail = trails.extend(trail, passed.word);
    }
    const key = `${distance} ${deleted.join()} ${terminals.join()}`;
    return trail ? { trail, cost, key, distance } : null;
  }

  private waysAt(barrier: Barrier, length: number): Way[] {
    let byLength = this.ways.get(barrier);
    if (!byLength) this.ways.set(barrier, (byLength = []));
    return (byLength[length] ??= this.findWays(barrier, length));
  }

  private findWays(barrier: Barrier, length: number): Way[] {
    const { insertCosts, costLimit } = this.config;
    const { left, next, cost, changeCredit } = barrier.place;
    let heads = [{ terminals: [] as SymbolId[], stack: left.stack }];
    for (let made = 0; made < length; made++) heads = heads.flatMap((head) => this.lengthen(head));
    return heads.flatMap(({ terminals, stack }) => {
      const costs = terminals.map((terminal) => insertCosts[terminal]);
      const total = costs.reduce((a, b) => a + b, cost) - Math.min(changeCredit, costs.at(-1) ?? 0);
      if (total > costLimit) return [];
      return { terminals, stack, through: this.statesPassed(stack, next), cost: total };
    });
  }

  private lengthen({ terminals, stack }: Omit<Insertion, 'through'>): Omit<Insertion, 'through'>[] {
    const { terminals: known } = this.stacks.language;
    const expected = this.stacks.expected(stack).filter((it) => known[it].sample !== null);
    this.surroundings.budget.spend(this.stacks.language.terminals.length);
    return expected.map((terminal) => ({
      terminals: [...terminals, terminal],
      stack: this.stacks.advance(stack, terminal),
    }));
  }

  /** The top states from `top` to the shift of `terminal`; none if that never comes. */
  private statesPassed(top: Stack, terminal: SymbolId): StateId[] {
    const { stacks, budget } = this.surroundings;
    if (!stacks.canAdvance(top, terminal)) return [];
    const mark = stacks.mark();
    const states = new Set<StateId>();
    for (let stack = top; !budget.isSpent; budget.spend(1)) {
      states.add(stacks.state(stack));
      const action = actionOf(stacks.tables, stacks.state(stack), terminal);
      if (action > 0) break;
      stack = stacks.reduce(stack, -action);
    }
    stacks.release(mark);
    return [...states];
  }
}

function meets(states: readonly StateId[], others: ReadonlySet<StateId>): boolean {
  for (const state of states) if (others.has(state)) return true;
  return false;
}
