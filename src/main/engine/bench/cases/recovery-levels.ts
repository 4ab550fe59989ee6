// The level at which each error was handled, as in Fig. 6 of Boullier and Jourdan (1987).
import type { Language } from '../../runtime/language';
import type { Report } from '../../runtime/report';
import { scanFragment } from '../../runtime/scanner/scanner';

const LEXICAL = 'lexical';
const LEXICAL_AND_LOCAL = 'lexical + local';
/** Mildest first. Other strategies' methods are levels too, and come before `halt`. */
const ORDER = [LEXICAL, LEXICAL_AND_LOCAL, 'local', 'forced', 'global'];

/** One per error: a scanner's correction and a local one within a token of it count as one. */
export function recoveryLevels(
  language: Language,
  text: string,
  reports: readonly Report[],
): string[] {
  const levels: string[] = [];
  for (let index = 0; index < reports.length; index++) {
    const [report, next] = [reports[index], reports.at(index + 1)];
    const isPair =
      next !== undefined &&
      [report.method, next.method].sort().join() === 'local,scanner' &&
      scanFragment(language.scanner, text.slice(report.end, next.start)).count <= 1;
    if (isPair) index++;
    levels.push(isPair ? LEXICAL_AND_LOCAL : report.method === 'scanner' ? LEXICAL : report.method);
  }
  return levels;
}

export function compareLevels(a: string, b: string): number {
  const rank = (level: string): number =>
    ORDER.includes(level) ? ORDER.indexOf(level) : ORDER.length + Number(level === 'halt');
  return rank(a) - rank(b) || Number(a > b) - Number(a < b);
}
