import type { SymbolId, TokenId } from '../../runtime/ids';
import type { LrParse } from '../../runtime/lr/lr-parse';
import { NO_STACK, type Stack } from '../../runtime/lr/stack-forest';
import { CLEAR } from './moves/move';

/** How far past the error a repair is followed. */
export const HORIZON = 1500;
/** Trials are compared at every token near the error, and more rarely elsewhere. */
const NEAR = 24;
const FAR_STRIDE = 16;

/** A slot is a search's number, a token, the stack after it, and a trial's number. */
const SLOT_BITS = 11;
const SLOT_WORDS = 4;
/** Searches never overlap, so they share it. A new meeting place overwrites an old one. */
const meetings = new Int32Array(SLOT_WORDS << SLOT_BITS);
let searches = 0;

/**
 * Tries out repairs of one error, and counts the steps. Two trials that come to the same token with
 * equal stacks share their fate, so the many repairs that differ only for a moment cost little.
 */
export class TrialParser {
  steps = 0;
  /** The last input token that a trial parses. */
  readonly horizon: TokenId;
  private readonly search = (searches = (searches + 1) | 0);
  /** By trial, its reach. */
  private readonly fates: TokenId[] = [];

  constructor(
    private readonly parse: LrParse,
    readonly budget: number,
  ) {
    const { position, run, reader } = parse;
    this.horizon = Math.min(position + HORIZON, run.endToken - (reader.isAtEnd ? 0 : 1));
  }

  get hasSteps(): boolean {
    return this.steps < this.budget;
  }

  /** Counts other work as steps, unless too few are left for it. */
  spend(steps: number): boolean {
    if (this.steps + steps > this.budget) return false;
    this.steps += steps;
    return true;
  }

  advance(stack: Stack, terminal: SymbolId): Stack {
    this.steps++;
    return this.parse.stacks.advance(stack, terminal);
  }

  advanceOver(from: Stack, terminals: readonly SymbolId[]): Stack {
    let stack = from;
    for (let i = 0; i < terminals.length && stack !== NO_STACK; i++) {
      stack = this.advance(stack, terminals[i]);
    }
    return stack;
  }

  /** The input token, from `start` on, at which the parse stops; or `CLEAR`. */
  reach(from: Stack, start: TokenId): TokenId {
    const { stacks, run, position } = this.parse;
    const { fates, search, horizon } = this;
    const { kinds } = run.tokens;
    let reach = CLEAR;
    for (let token = start, stack = from; token <= horizon; token++) {
      stack = this.advance(stack, kinds[token]);
      if (stack === NO_STACK) {
        reach = token;
        break;
      }
      if (Math.abs(token - position) >= NEAR && (token - position) % FAR_STRIDE !== 0) continue;
      const shape = stacks.state(stack) + 1021 * stacks.state(stacks.parent(stack));
      const key = 40503 * (token - position) + Math.imul(shape, 69069) + stacks.depth(stack);
      const slot = SLOT_WORDS * (Math.imul(key, 0x9e3779b1) >>> (32 - SLOT_BITS));
      const isHere = meetings[slot] === search && meetings[slot + 1] === token;
      if (isHere && stacks.areEqual(meetings[slot + 2], stack)) {
        reach = fates[meetings[slot + 3]];
        break;
      }
      meetings[slot] = search;
      meetings[slot + 1] = token;
      meetings[slot + 2] = stack;
      meetings[slot + 3] = fates.length;
    }
    fates.push(reach);
    return reach;
  }
}
