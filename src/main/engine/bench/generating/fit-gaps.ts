// Finds what may stand between the words of a program. That differs from place to place: blanks that
// part two names are text of their own inside a string. So each gap is as wished unless the scanner
// misreads a word beside it, and then only that gap gives way.
import type { SymbolId } from '../../runtime/ids';
import { scanFragment } from '../../runtime/scanner/scanner';
import type { ScannerTables } from '../../runtime/scanner/scanner-tables';

const PLAIN_GAPS = [' ', '', '\n'];

interface Attempt {
  gaps: readonly string[];
  text: string;
  /** How many words in a row scan as their terminals; one more than all, if no token follows. */
  reach: number;
}

/** `wished` has a gap before each word, and one after the last. Absent if no gaps will do. */
export function fitGaps(
  scanner: ScannerTables,
  terminals: readonly SymbolId[],
  words: readonly string[],
  wished: readonly string[],
): string | undefined {
  const attempt = (gaps: readonly string[], isExact: boolean): Attempt => {
    const text = gaps.map((gap, at) => gap + (words[at] ?? '')).join('');
    const { kinds, starts, ends, count } = scanFragment(scanner, text);
    let reach = 0;
    for (let offset = 0; reach < Math.min(count, words.length); reach++) {
      const start = offset + gaps[reach].length;
      offset = start + words[reach].length;
      const isInPlace = starts[reach] === start && ends[reach] === offset;
      if (kinds[reach] !== terminals[reach] || (isExact && !isInPlace)) break;
    }
    return { gaps, text, reach: reach + Number(reach === words.length && reach === count) };
  };
  const improve = ({ gaps, reach }: Attempt, isExact: boolean): Attempt | undefined => {
    for (const before of new Set([gaps[reach], ...PLAIN_GAPS])) {
      for (const after of new Set([gaps[reach + 1], ...PLAIN_GAPS])) {
        const changed = gaps.toSpliced(reach, 2, before, after).slice(0, gaps.length);
        const next = attempt(changed, isExact);
        if (next.reach > reach) return next;
      }
    }
    return undefined;
  };
  const fit = (isExact: boolean): string | undefined => {
    let best: Attempt | undefined = attempt(wished, isExact);
    while (best && best.reach <= words.length) best = improve(best, isExact);
    return best?.text;
  };
  // Some tokens cannot but take in the blanks beside them.
  return fit(true) ?? fit(false);
}
