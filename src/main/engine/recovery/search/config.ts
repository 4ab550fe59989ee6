import type { SymbolId } from '../../runtime/ids';
import type { LrTables } from '../../runtime/lr-tables';
import type { Phrasebook } from './moves/phrasebook';
import type { PriceTable } from './scoring/prices';
import type { ViewName } from './scoring/views';

/**
 * `word` is a generic terminal that looks like a name; `literal` is any other generic one. A `margin`
 * opens or closes an indented block.
 */
export type Role =
  | 'terminator'
  | 'separator'
  | 'opener'
  | 'closer'
  | 'margin'
  | 'mark'
  | 'keyword'
  | 'word'
  | 'literal';

/** A string or comment, as the lexer delimits it. */
export interface Enclosure {
  open: string;
  /** Empty for a comment that ends with its line. */
  close: string;
  isComment: boolean;
  spansLines: boolean;
  /** What lets `close` stand inside a string; empty if nothing does. */
  escape: string;
}

/** One way to finish the phrase that a state is in: insert `rest`, pop, and go to `left`. */
export type Exit = [left: SymbolId, pops: number, cost: number, ...rest: SymbolId[]];

/** What a view saw in correct programs: a count, its clues from the farthest, and what then came. */
export type Phrase = number[];

export type Phrases = Partial<Record<ViewName, Phrase[]>>;

export interface SearchConfig {
  tables: LrTables;
  prices: PriceTable;
  /** How many tokens the search for one repair may parse. */
  budget: number;
  /** By terminal. */
  roles: Role[];
  /** By terminal, its role in more detail, by number. */
  sorts: number[];
  /** By terminal, the one that closes it, or 0. Words count: `begin` is closed by `end`. */
  closers: SymbolId[];
  enclosures: Enclosure[];
  phrasebook: Phrasebook;
  /** By state. */
  exits: Exit[][];
  /** By nonterminal, counted from the first, the right part that derives its cheapest phrase. */
  cheapest: SymbolId[][];
  /** From a profile. With one, habits are looked up and more repairs are ranked. */
  phrases?: Phrases;
}
