// Tokens as the token models see them: a row for each, with the clues to it that the text before gives.
import { END, ERROR, type SymbolId } from '../../../runtime/ids';
import { grown } from '../../../runtime/token-list';
import type { Role } from '../config';

/** The models see line breaks, as a symbol that no text holds. */
export const LINE_BREAK: SymbolId = ERROR;
/** The hashes of spellings lie from here up, above all symbols. */
export const FIRST_WORD = 1 << 20;
/** The hash of no letters stands for a name that a profile does not know, or that a repair makes up. */
export const RARE_WORD = FIRST_WORD;
/** A count of separators is held below zero, and up to this many. */
export const MOST_ITEMS = 7;

/** In place of a word or an ending, it is nothing to predict. */
export const NONE = END;

export enum Column {
  symbol,
  /** The hash of a name's spelling; for any other token its symbol. */
  word,
  /** The symbol of a separator or a closer, either of which ends an item; else `NONE`. */
  ending,
  /** Those of the one, two and three rows before. */
  symbol1,
  symbol2,
  symbol3,
  word1,
  word2,
  /** The enclosing bracket, and the word before it. */
  opener,
  head,
  /** Since that bracket or the last terminator: how many separators, and the last mark or keyword. */
  items,
  mark,
  /** The row of the enclosing bracket. */
  outer,
}

export const ROW_WORDS = Column.outer + 1;
/** Room is made only once a row is needed, as most errors need none. */
const FIRST_ROWS = 254;
export type Row = number;
/** It stands for the start of the text. */
export const FIRST_ROW: Row = 0;

/** The same whatever the case of ASCII letters. */
export function hashOfWord(text: string, start = 0, end = text.length): number {
  let hash = 0;
  for (let at = start; at < end; at++)
    hash = Math.imul(hash ^ (text.charCodeAt(at) | 32), 16777619);
  return FIRST_WORD + (hash >>> 3);
}

/** Rows never change, so that the readings of several repairs can branch off one. */
export class Passage {
  count = 1;
  cells: Int32Array = new Int32Array(ROW_WORDS);

  constructor(private readonly roles: readonly Role[]) {
    this.cells.fill(END, 0, ROW_WORDS);
    this.cells[Column.items] = -1;
  }

  /** Adds the row of a token that follows the row `previous`. */
  append(previous: Row, symbol: SymbolId, word: number): Row {
    const at = this.count * ROW_WORDS;
    if (at === this.cells.length) this.cells = grown(this.cells, 2 * at + FIRST_ROWS * ROW_WORDS);
    const { cells } = this;
    const before = previous * ROW_WORDS;
    const last = cells[before + Column.symbol];
    cells[at + Column.symbol] = symbol;
    cells[at + Column.word] = word;
    const isEnding = this.roles[symbol] === 'separator' || this.roles[symbol] === 'closer';
    cells[at + Column.ending] = isEnding ? symbol : NONE;
    cells[at + Column.symbol1] = last;
    cells[at + Column.symbol2] = cells[before + Column.symbol1];
    cells[at + Column.symbol3] = cells[before + Column.symbol2];
    cells[at + Column.word1] = cells[before + Column.word];
    cells[at + Column.word2] = cells[before + Column.word1];

    const role = this.roles[last];
    const source = role === 'closer' ? cells[before + Column.outer] * ROW_WORDS : before;
    for (let column = Column.opener; column < ROW_WORDS; column++) {
      cells[at + column] = cells[source + column];
    }
    if (role === 'opener') {
      cells[at + Column.opener] = last;
      cells[at + Column.head] = cells[before + Column.word1];
      cells[at + Column.outer] = previous;
    }
    if (role === 'opener' || role === 'terminator') {
      cells[at + Column.items] = -1;
      cells[at + Column.mark] = last;
    } else if (role === 'separator' || role === 'mark' || role === 'keyword') {
      cells[at + Column.mark] = last;
      if (role === 'separator' && cells[at + Column.items] >= -MOST_ITEMS)
        cells[at + Column.items]--;
    }
    return this.count++;
  }
}
