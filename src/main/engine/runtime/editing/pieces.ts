// A text as its tokens and comments, for colouring and formatting.
import type { Range } from '../../text/range';
import { END, type SymbolId } from '../ids';
import type { ScanState } from '../scanner/scan-state';
import { type ScannerTables, SKIP } from '../scanner/scanner-tables';
import type { TokenList } from '../token-list';
import { watchMatches } from './watch-matches';

/** In place of a terminal: skipped text that is not blank. */
export const COMMENT: SymbolId = SKIP;

export interface Piece extends Range {
  /** `COMMENT`, or a terminal, which is `$undefined` for text that is no token. */
  kind: SymbolId;
}

/** In order, as the lexer reads them: nothing is repaired, and no include is followed. */
export function scanPieces(tables: ScannerTables, text: string): Piece[] {
  /** Where skipped text may be divided. A comment that several rules match is not. */
  const cuts = [0];
  let outer: ScanState | undefined;
  const tokens = watchMatches(tables, text, (from, _, kind, to) => {
    // A filter that looks ahead has some text matched twice.
    if (to.offset <= cuts[cuts.length - 1]) return;
    outer ??= from.state;
    if (kind === SKIP && (to.more || to.state.condition !== outer.condition)) return;
    if (kind === SKIP && to.state.saved !== outer.saved) return;
    cuts.push(to.offset);
    outer = undefined;
  });
  return piecesOf(text, tokens, cuts);
}

/** Tokens that end with `$end`, and the comments between them, which are divided at `cuts`. */
export function piecesOf(text: string, tokens: TokenList, cuts: number[]): Piece[] {
  const { kinds, starts, ends, count } = tokens;
  const pieces: Piece[] = [];
  let [passed, cut] = [0, 0];
  for (let token = 0; token < count; token++) {
    const [kind, start, end] = [kinds[token], starts[token], ends[token]];
    while (passed < start) {
      while (cuts[cut] <= passed) cut++;
      const skipped = text.slice(passed, Math.min(cuts[cut] ?? start, start));
      const { length } = skipped.trim();
      const first = passed + skipped.search(/\S|$/);
      if (length > 0) pieces.push({ kind: COMMENT, start: first, end: first + length });
      passed += skipped.length;
    }
    if (kind !== END) pieces.push({ kind, start, end });
    passed = Math.max(passed, end);
  }
  return pieces;
}

export function findComments(tables: ScannerTables, text: string): Range[] {
  return scanPieces(tables, text).flatMap(({ kind, start, end }) =>
    kind === COMMENT ? { start, end } : [],
  );
}
