// What the conventions come to in one language. It is plain data, for an export to hold.
import type { SymbolId } from '../../../runtime/ids';
import type { Piece } from './rewrite';

export enum Standing {
  foreign,
  /** The language has it as a token, perhaps with another meaning. */
  native,
}

/**
 * A spelling in lower case, and the language's other ways to say the same, the likeliest first. A foreign
 * one that shapes blocks has a number above 0, which it shares with its synonyms.
 */
export type Entry = [spelling: string, standing: Standing, translations: Piece[][], block?: number];

export interface Phrasebook {
  /** By the code of the first character. */
  entries: Partial<Record<number, Entry[]>>;
  /** Whether one of `BLOCK_SYNONYMS` is a single token here. */
  hasBlockWords: boolean;
  /** Whether some keyword begins a phrase. */
  hasClauses: boolean;
  comparisons: SymbolId[];
  /** `and` and `or`. */
  connectives: SymbolId[];
  /** Each is empty if the language lacks it. */
  and: Piece[];
  times: Piece[];
  parentheses: Piece[];
}
