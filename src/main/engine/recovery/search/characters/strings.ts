// Finds the lines whose quotes may have caused an error.
import type { Enclosure } from '../config';
import { proposeForInterpolation } from './interpolation';
import { proposeForOddQuote } from './odd-quote';
import { proposeForQuotePairs } from './quote-pairs';
import { QuotedLine } from './quoted-line';
import { endsLine, isInWord, type Site } from './site';
import { proposeQuotes } from './unquoted';

/** Where strings span lines, the error shows only some quotes later, and at most this far on. */
const QUOTES_BACK = 4;
const FARTHEST = 20_000;

export function proposeForStrings(site: Site): void {
  const strings = site.scene.config.enclosures.filter(({ isComment }) => !isComment);
  let isBalanced = true;
  for (const string of strings) {
    for (const start of suspectLines(site, string)) {
      const line = new QuotedLine(site, string, start);
      const isOdd = line.quotes.length % 2 > 0;
      const touches =
        !string.spansLines &&
        line.quotes.includes(site.offset - 1) &&
        isInWord(site.text[site.offset]);
      if (isOdd || touches || (line.isCutOff && line.quotes.length > 0)) proposeForOddQuote(line);
      if (site.offset < start || line.end < site.offset) continue;
      proposeForQuotePairs(line);
      proposeForInterpolation(line);
      isBalanced &&= !isOdd || string !== strings[0];
    }
  }
  // Looking ahead to another error, only text that is no token is worth the time.
  const isAhead = site.stuck > site.scene.parse.position && !site.isStray(site.stuck);
  if (isBalanced && !isAhead && strings.length > 0) proposeQuotes(site);
}

/** Where their code starts. */
function suspectLines(site: Site, { open, spansLines }: Enclosure): Set<number> {
  const { text, starts, offset, first, stuck } = site;
  const startOf = (at: number, floor: number): number => {
    while (at > floor && !endsLine(text[at - 1])) at--;
    return Math.max(at, Math.min(starts[site.tokenAt(at)], text.indexOf(open, at)));
  };
  const own = starts[Math.max(first, site.scene.layout.firstOfLine(stuck))];
  const lines = new Set([starts[first], own]);
  if (!spansLines) return lines;
  const base = Math.max(site.floor, Math.min(site.ends[stuck - 1] ?? 0, offset - FARTHEST));
  const before = text.slice(base, offset + 1);
  for (let count = 0, at = before.length; count < QUOTES_BACK && at > 0; count++) {
    if ((at = before.lastIndexOf(open, at - 1)) < 0) break;
    if (base + at < starts[first] || site.lineEnd(starts[first]) < base + at) {
      lines.add(startOf(base + at, base));
    }
  }
  return lines;
}
