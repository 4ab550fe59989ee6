/** Finds how the tokens are typed that only a filter makes, by trying pairs of the tokens that it names. */
import type { SymbolId } from '../runtime/ids';
import { scanText } from '../runtime/scanner/scanner';
import type { ScannerTables } from '../runtime/scanner/scanner-tables';
import type { Spelling } from './automata/spellings';

const MOST_TRIED = 48;

/** One that is another under a new name is typed like that. The rest are virtual. */
export function withFilteredSpellings(
  tables: ScannerTables,
  spellings: readonly Spelling[],
  made: readonly SymbolId[],
  named: readonly SymbolId[],
): Spelling[] {
  const result = [...spellings];
  const missing = new Set(made.filter((id) => spellings[id].sample === null));
  const { indent, dedent, newline } = tables.steering?.indentation ?? {};
  // A line break that a repair wrote would move the margin of what follows it.
  for (const id of [indent, dedent, newline])
    if (id !== undefined) result[id] = { text: null, sample: null, isVirtual: true };
  const known = [...new Set(named)]
    .map((id) => spellings[id])
    .filter((it) => it?.sample)
    .slice(0, MOST_TRIED);
  for (const first of missing.size > 0 ? known : []) {
    for (const second of known) {
      const text = `${first.sample} ${second.sample}`;
      const { kinds, starts, ends, count } = scanText(tables, text);
      for (let at = 0; at < count; at++) {
        const origin = [first, second].find(
          ({ sample }) => sample === text.slice(starts[at], ends[at]),
        );
        if (origin && !result[kinds[at]].isVirtual && missing.delete(kinds[at]))
          result[kinds[at]] = origin;
      }
    }
  }
  for (const id of missing) result[id] = { text: null, sample: null, isVirtual: true };
  return result;
}
