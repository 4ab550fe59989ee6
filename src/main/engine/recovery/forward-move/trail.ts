import type { SymbolId, TokenId } from '../../runtime/ids';
import type { LrParse } from '../../runtime/lr/lr-parse';
import type { Splice } from '../../runtime/lr/splice';
import { NO_STACK, type Stack } from '../../runtime/lr/stack-forest';
import { isTextless } from '../../runtime/textless';

export const MADE_UP: TokenId = -1;

export interface Word {
  token: TokenId;
  terminal: SymbolId;
}

/**
 * A version of the text up to some token, with the stack after each token: Modry's tokenised input
 * with pointers into it. Versions share what they have in common.
 */
export interface Trail extends Word {
  /** `NO_STACK` between two barriers, where no stack is known. */
  stack: Stack;
  previous?: Trail;
  /** How many of the tokens that the parse has consumed are not in this version as they were. */
  back: number;
  /** Whether it is the consumed text less its last `back` tokens. */
  isConsumed: boolean;
}

/** The versions of the text that one recovery looks at. */
export class Trails {
  readonly current: Trail;

  /** With `mayUndo`, the last token that is final is an insertion which may still be taken back. */
  constructor(
    private readonly parse: LrParse,
    private readonly mayUndo: boolean,
  ) {
    this.current = this.consumed(0);
  }

  /** Without its last token, unless that is out of reach. */
  shorten(trail: Trail): Trail | undefined {
    const reach = this.parse.reach + Number(this.mayUndo);
    if (trail.isConsumed && trail.back < reach) trail.previous ??= this.consumed(trail.back + 1);
    return trail.previous;
  }

  /** Whether its last token is the earlier insertion, which may go but must not be passed. */
  endsInEarlierRepair(trail: Trail): boolean {
    return trail.isConsumed && trail.back === this.parse.reach;
  }

  endsTextless({ token }: Trail): boolean {
    return isTextless(this.parse.run, token);
  }

  /** With one more token, if that parses. */
  extend(trail: Trail, word: Word): Trail | undefined {
    const stack = this.parse.stacks.advance(trail.stack, word.terminal);
    return stack === NO_STACK ? undefined : append(trail, word, stack);
  }

  wordAt(token: TokenId): Word {
    return { token, terminal: this.parse.run.kindOf(token) };
  }

  /** The splice that makes the consumed text this version. */
  splice(trail: Trail, resume: TokenId): Splice {
    const words: Word[] = [];
    for (let at: Trail | undefined = trail; at && !at.isConsumed; at = at.previous) words.push(at);
    const tokens = words
      .reverse()
      .map(({ token, terminal }) => (token === MADE_UP ? this.parse.run.invent(terminal) : token));
    return { back: trail.back, tokens, resume };
  }

  private consumed(back: number): Trail {
    const { run } = this.parse;
    const token = run.consumed.at(-1 - back) ?? run.endToken;
    return { ...this.wordAt(token), stack: this.parse.stackBefore(back), back, isConsumed: true };
  }
}

export function append(previous: Trail, { token, terminal }: Word, stack = NO_STACK): Trail {
  return { token, terminal, stack, previous, back: previous.back, isConsumed: false };
}
