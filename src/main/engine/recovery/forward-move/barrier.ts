import type { SymbolId } from '../../runtime/ids';
import { NO_STACK, type Stack, type StackForest } from '../../runtime/lr/stack-forest';
import type { Budget } from './budget';
import type { Trail, Trails, Word } from './trail';

/** A list of the tokens that a barrier has passed, leftmost first. */
interface Passed {
  word: Word;
  rest?: Passed;
}

export interface Place {
  left: Trail;
  /** The top of the left stack, with the reductions that were made on the token after it. */
  top: Stack;
  /** The first terminal to the right. */
  next: SymbolId;
  passed?: Passed;
  /** How many tokens it has gone back over, deleted ones included. */
  distance: number;
  /** The distances of the deleted tokens, and what they cost. */
  deleted: number[];
  cost: number;
  /** The cost of a deletion right at the barrier, which an insertion turns into a change. */
  changeCredit: number;
}

export interface Surroundings {
  stacks: StackForest;
  trails: Trails;
  budget: Budget;
  deleteCosts: readonly number[];
}

/**
 * Where a barrier stands in the text, and how it came there. Hundreds of possible parses back up
 * along the same few paths, so each move is worked out once. Null is a move that is out of reach.
 */
export class Barrier {
  private phrase?: Barrier | null;
  private token?: Barrier | null;
  private deletion?: Barrier | null;

  constructor(
    readonly place: Place,
    private readonly surroundings: Surroundings,
  ) {}

  static after(left: Trail, next: SymbolId, surroundings: Surroundings): Barrier {
    const place = {
      left,
      top: left.stack,
      next,
      distance: 0,
      deleted: [],
      cost: 0,
      changeCredit: 0,
    };
    return new Barrier(place, surroundings);
  }

  /** The nonterminal on top of the left stack, if there is one. */
  get nonterminal(): SymbolId | undefined {
    const { stacks } = this.surroundings;
    const { top } = this.place;
    const symbol = top === NO_STACK ? 0 : stacks.tables.accessingSymbols[stacks.state(top)];
    return symbol >= stacks.language.terminals.length ? symbol : undefined;
  }

  overNonterminal(): Barrier | null {
    if (this.phrase === undefined) this.phrase = this.passPhrase();
    return this.phrase;
  }

  overToken(): Barrier | null {
    if (this.token !== undefined) return this.token;
    const { left, passed: rest } = this.place;
    const change = { next: left.terminal, passed: { word: left, rest }, changeCredit: 0 };
    return (this.token = this.surroundings.trails.endsInEarlierRepair(left)
      ? null
      : this.step(change));
  }

  deletingToken(): Barrier | null {
    if (this.deletion !== undefined) return this.deletion;
    const { left, deleted, distance, cost } = this.place;
    if (this.surroundings.trails.endsTextless(left)) return (this.deletion = null);
    const price = this.surroundings.deleteCosts[left.terminal];
    const change = { deleted: [...deleted, distance], cost: cost + price, changeCredit: price };
    return (this.deletion = this.step(change));
  }

  private step(change: Partial<Place>): Barrier | null {
    const { stacks, trails } = this.surroundings;
    const { stack } = this.place.left;
    const left = trails.shorten(this.place.left);
    if (!left) return null;
    const top = stack === NO_STACK ? left.stack : stacks.parent(stack);
    return this.moved({ ...change, left, top, distance: this.place.distance + 1 });
  }

  private passPhrase(): Barrier | null {
    const { stacks, trails, budget } = this.surroundings;
    let { left, passed, distance, next, changeCredit } = this.place;
    // Entries are numbered as they are made, so the phrase's tokens are those after the entry below.
    const top = stacks.parent(this.place.top);
    for (; left.stack > top; distance++) {
      const shorter = trails.endsInEarlierRepair(left) ? undefined : trails.shorten(left);
      if (!shorter) return null;
      budget.spend(1);
      [next, passed, changeCredit] = [left.terminal, { word: left, rest: passed }, 0];
      left = shorter;
    }
    return this.moved({ left, top, next, passed, distance, changeCredit });
  }

  private moved(change: Partial<Place>): Barrier {
    return new Barrier({ ...this.place, ...change }, this.surroundings);
  }
}
