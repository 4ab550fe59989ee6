import { END } from '../ids';
import type { UnclosedBrackets } from '../steering/margins';
import { steeredScanner } from '../steering/steered-scanner';
import { TokenList } from '../token-list';
import { Matcher } from './matcher';
import { PlainScanner } from './plain-scanner';
import { type ScanPoint, START_OF_TEXT } from './scan-point';
import type { ScannerTables } from './scanner-tables';

export type { ScanFailure, ScanPoint } from './scan-point';

export type Scanner = Pick<
  PlainScanner,
  'fill' | 'step' | 'point' | 'seek' | 'failure' | 'includes'
>;

/**
 * Where the lexer's C fails, scanning a `text` throws a `LimitError`, and the others get a lexical
 * error. A `fragment` gets the tokens as the rules return them, before any filter.
 */
export type Purpose = 'text' | 'trial' | 'fragment';

export function openScanner(tables: ScannerTables, text: string): Scanner {
  return scannerOn(new Matcher(tables, text), 'text');
}

export function scannerOn(
  matcher: Matcher,
  purpose: Purpose,
  brackets?: UnclosedBrackets,
): Scanner {
  const { steering } = matcher.tables;
  return steering
    ? steeredScanner(matcher, steering, purpose, brackets)
    : new PlainScanner(matcher);
}

/** All the tokens of a short text, without the final `END`, in the state of a point. */
export function scanText(
  tables: ScannerTables,
  text: string,
  stateOf?: ScanPoint,
  purpose: Purpose = 'trial',
  brackets?: UnclosedBrackets,
): TokenList {
  const scanner = scannerOn(new Matcher(tables, text), purpose, brackets);
  if (stateOf) {
    const { state, atLineStart, parser } = stateOf;
    scanner.seek({ ...START_OF_TEXT, state, atLineStart, parser });
  }
  const tokens = new TokenList(8);
  do scanner.fill(tokens, Math.max(8, tokens.count));
  while (tokens.kinds[tokens.count - 1] !== END);
  tokens.count--;
  return tokens;
}

/** As `scanText`, for a piece of a longer text: without the tokens that `<<EOF>>` rules return. */
export function scanFragment(tables: ScannerTables, text: string, stateOf?: ScanPoint): TokenList {
  const tokens = scanText(tables, text, stateOf, 'fragment');
  while (tokens.count > 0 && tokens.starts[tokens.count - 1] === text.length) tokens.count--;
  return tokens;
}
