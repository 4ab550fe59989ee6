// What a terminal does to the scanner's state, found by scanning its sample once in each state.
import type { SymbolId } from '../ids';
import type { Language } from '../language';
import { TokenList } from '../token-list';
import { Matcher } from './matcher';
import { type ScanPoint, START_OF_TEXT } from './scan-point';
import { scannerOn } from './scanner';

/** By language, then by state, then by terminal. */
const known = new WeakMap<Language, WeakMap<object, (ScanPoint | null)[]>>();

/** Null if the terminal's sample is not scanned as that terminal there. The offset means nothing. */
export function pointAfter(
  language: Language,
  from: ScanPoint,
  terminal: SymbolId,
): ScanPoint | null {
  let rows = known.get(language);
  if (!rows) known.set(language, (rows = new WeakMap()));
  // Where the grammar's actions steer, the answer depends on how far its parser has come.
  const key = language.scanner.steering?.program && from.parser ? from : from.state;
  let row = rows.get(key);
  if (!row) rows.set(key, (row = []));
  if (row[terminal] !== undefined) return row[terminal];

  const sample = language.terminals[terminal].sample ?? '';
  const scanner = scannerOn(new Matcher(language.scanner, sample), 'trial');
  scanner.seek({
    ...START_OF_TEXT,
    state: from.state,
    parser: key === from ? from.parser : undefined,
  });
  const tokens = new TokenList(2);
  scanner.fill(tokens, 1);
  const after = { ...scanner.point(), ...(key !== from && { parser: undefined }) };
  return (row[terminal] = sample && tokens.kinds[0] === terminal ? after : null);
}
