import { END } from '../ids';
import { Matcher, type MatchWatcher } from '../scanner/matcher';
import { scannerOn } from '../scanner/scanner';
import type { ScannerTables } from '../scanner/scanner-tables';
import { TokenList } from '../token-list';

/** Scans a whole text with no recovery, and shows each match. The tokens end with `$end`. */
export function watchMatches(
  tables: ScannerTables,
  text: string,
  watcher: MatchWatcher,
): TokenList {
  const scanner = scannerOn(new Matcher(tables, text, watcher), 'trial');
  const tokens = new TokenList();
  while (scanner.step(tokens) !== END);
  return tokens;
}
