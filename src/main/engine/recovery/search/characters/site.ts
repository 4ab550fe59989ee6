import { type TokenId, UNDEFINED } from '../../../runtime/ids';
import type { Range, TextEdit } from '../../../text/range';
import type { Role } from '../config';
import type { StackAt } from '../moves/catalogue';
import { isStrangeWord } from '../moves/words';
import type { Scene } from '../scene';
import { type Charge, ONE } from '../scoring/prices';
import type { Fact } from '../../../runtime/messages/fact';
import { Weight } from '../scoring/weights';

/** Of a longer line, only this many tokens on each side of the error are looked at. */
const LONGEST_SIDE = 40;

/** Edits of characters, in order and not yet scanned. They change no token before `first`. */
export interface Proposal {
  first: TokenId;
  edits: TextEdit[];
  charges: Charge[];
  complaint: Fact;
  /** Where to report it, if not at its first edit. */
  range?: Range;
}

/** The text around an error at the token `stuck`, and what has been proposed for it. */
export class Site {
  readonly proposals: Proposal[] = [];
  readonly text: string;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** Where `stuck` starts. */
  readonly offset: number;
  /** An earlier repair may have edited the text before this offset. */
  readonly floor: number;
  /** The tokens from the line of the last that parsed, up to the end of the error's line. */
  readonly first: TokenId;
  readonly end: TokenId;

  constructor(
    readonly scene: Scene,
    readonly stuck: TokenId,
    readonly earliest: TokenId,
    readonly stackAt: StackAt,
  ) {
    const { run, layout } = scene;
    this.text = run.text;
    this.starts = run.tokens.starts;
    this.ends = run.tokens.ends;
    this.offset = this.starts[stuck];
    this.floor =
      earliest > 0 || run.reports.length > 0
        ? this.starts[earliest]
        : scene.parse.reader.pointBefore(0).offset;
    this.first = Math.max(
      earliest,
      stuck - LONGEST_SIDE,
      layout.firstOfLine(Math.max(0, stuck - 1)),
    );
    this.end = layout.nextLine(stuck, LONGEST_SIDE);
  }

  /** The text scans as it did up to the offset `from`. */
  propose(
    from: number,
    edits: TextEdit[],
    complaint: Fact,
    charges: Charge[],
    range?: Range,
  ): void {
    if (from < this.floor) return;
    const { run, parse } = this.scene;
    let first = this.tokenAt(from - 1);
    // Tokens without text are made from the layout on both sides of them.
    const { points } = parse.reader;
    while (first > this.earliest && points[first]?.isAhead) first--;
    const isInLastGap =
      from >= (this.ends[this.stuck - 1] ?? 0) && this.ends[this.stuck] === run.text.length;
    if (isInLastGap) charges.push(once(Weight.openToEnd));
    this.proposals.push({ first, edits, charges, complaint, range });
  }

  /** The token that holds an offset, or else the next. */
  tokenAt(offset: number): TokenId {
    let token = this.stuck;
    while (token > this.earliest && this.ends[token - 1] > offset) token--;
    while (token < this.scene.run.endToken && this.ends[token] <= offset) token++;
    return token;
  }

  roleOf(token: TokenId): Role {
    return this.scene.config.roles[this.scene.run.kindOf(token)];
  }

  isStray(token: TokenId): boolean {
    return this.scene.run.kindOf(token) === UNDEFINED;
  }

  /** Whether a token is a word that the code has nowhere else, or cannot have. */
  isProse(token: TokenId): boolean {
    if (!this.isStray(token)) return isStrangeWord(this.scene, token);
    return isInWord(this.text[this.starts[token]]);
  }

  /** Where the blanks begin that stand just before an offset. */
  beforeBlanks(offset: number): number {
    while (isBlank(this.text[offset - 1])) offset--;
    return offset;
  }

  afterBlanks(offset: number): number {
    while (isBlank(this.text[offset])) offset++;
    return offset;
  }

  /** Before its line break. */
  lineEnd(offset: number): number {
    while (!endsLine(this.text[offset])) offset++;
    return offset;
  }

  nextLine(offset: number): number {
    const end = this.lineEnd(offset);
    return Math.min(this.text.length, end + (this.text.startsWith('\r\n', end) ? 2 : 1));
  }
}

export function edit(start: number, length: number, insert: string): TextEdit {
  return { start, end: start + length, insert };
}

export function once(weight: Weight, applies = true): Charge {
  return [weight, applies ? ONE : 0];
}

export function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

/** Either end of the text counts. */
export function endsLine(character: string | undefined): boolean {
  return character === '\n' || character === '\r' || character === undefined;
}

export function isInWord(character = ''): boolean {
  return /[\p{L}\p{N}\p{Cs}_]/u.test(character);
}
