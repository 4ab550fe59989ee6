// Where the quote that a line lacks may belong, judged by the characters on its outer side.
import { UNDEFINED } from '../../../runtime/ids';
import { isFamiliar, terminalOf } from '../moves/words';
import { type Charge, logarithm } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { AFTER_STRING, BEFORE_STRING, LINE_GOES_ON } from '../conventions';
import type { QuotedLine } from './quoted-line';
import * as says from '../wording/sentences';
import { edit, endsLine, isInWord, once } from './site';

/** A quote is missed within this many characters of the error, or of the line's end. */
const FARTHEST = 200;
const MOST_PLACES = 12;
/** More blanks than this align a column. */
const WIDEST_GAP = 5;

/** How well a string would sit beside the text outside it. */
enum Fit {
  good,
  awkward,
  tight,
  none,
}

/** Tries the likeliest places, also inside strings, which may be code between two others. */
export function proposeMissingQuotes(line: QuotedLine, start: number): void {
  const { site, mark, quotes } = line;
  const { offset } = site;
  const places: [doubt: number, at: number, isOpening: boolean, charges: Charge[]][] = [];
  let passed = quotes.filter((at) => at < start).length;
  for (let at = start; at <= line.end; at++) {
    if (quotes[passed] < at) passed++;
    const isOpening = passed % 2 === 0;
    const partner = quotes[isOpening ? passed : passed - 1];
    // What comes after the error cannot have caused it.
    if (partner === undefined || (isOpening ? at : partner) > offset) break;
    if (Math.min(Math.abs(at - offset), line.end - at) > FARTHEST) continue;
    let fit = isOpening ? fitOfOpening(line, at) : fitOfClosing(line, at);
    // Doubling a quote makes an empty string, and nothing but its end speaks for that.
    if (at === partner) fit = Math.max(fit, Math.min(Fit.tight, fitOfClosing(line, at + 1)));
    if (fit === Fit.none) continue;
    const charges: Charge[] = [
      once(Weight.quote),
      once(Weight.openingQuote, isOpening),
      once(Weight.tightQuote, fit === Fit.tight),
      once(Weight.awkwardQuote, fit === Fit.awkward),
      once(Weight.proseLeft, /^[^_]+$/.test(strangeWord(line, at, isOpening ? -1 : 1))),
    ];
    places.push([site.scene.prices.sum(charges), at, isOpening, charges]);
    const length = Math.abs(at - partner) - +!isOpening;
    charges.push([Weight.stringLength, logarithm(1 + Math.min(FARTHEST, length))]);
  }
  places.sort((a, b) => a[0] - b[0] || Math.abs(a[1] - offset) - Math.abs(b[1] - offset));
  for (const [, at, isOpening, charges] of places.slice(0, MOST_PLACES)) {
    const complaint = (isOpening ? says.missingQuoteStart : says.missingQuoteEnd)(mark);
    line.propose([edit(at, 0, mark)], complaint, charges);
  }
}

/** For a string that would start here. */
function fitOfOpening({ site, mark }: QuotedLine, at: number): Fit {
  const { text } = site;
  if (isInWord(text[at - 1]) || text[at - 1] === '\\' || text.startsWith(mark + mark, at))
    return Fit.none;
  const gapStart = site.beforeBlanks(at);
  const gapEnd = site.afterBlanks(at);
  const before = text[gapStart - 1];
  // Blanks beyond those that the code around has are the string's own.
  if (endsLine(before)) {
    const above = text.slice(Math.max(0, gapStart - FARTHEST), gapStart).trimEnd();
    const margin = above.slice(above.lastIndexOf('\n') + 1).search(/\S/);
    // It goes on with a string that fills the line above.
    const isListed = above.endsWith(mark) && above[above.lastIndexOf('\n') + 1 + margin] === mark;
    if (at !== (isListed ? Math.min(gapEnd, gapStart + margin) : gapEnd)) return Fit.none;
    return isListed || LINE_GOES_ON.includes(above.slice(-1)) ? Fit.good : Fit.awkward;
  }
  const blanks = before === '(' && !isNear(text, at, `( ${mark}`) ? 0 : 1;
  if (at !== (gapEnd - gapStart > WIDEST_GAP ? gapEnd : Math.min(gapEnd, gapStart + blanks)))
    return Fit.none;
  if (at > gapStart) return isInWord(before) || before === mark ? Fit.awkward : Fit.good;
  return BEFORE_STRING.includes(before) ? fitAtPause(text, at - 1) : Fit.tight;
}

/** For a string that would end here. */
function fitOfClosing({ site, mark }: QuotedLine, at: number): Fit {
  const { text } = site;
  const gapStart = site.beforeBlanks(at);
  const gapEnd = site.afterBlanks(at);
  const after = text[gapEnd];
  // Code has no blanks before a comma, and seldom before a parenthesis, so those are the string's own.
  const keepsBlanks = after === ',' || (after === ')' && !isNear(text, at, `( ${mark}`));
  if (at !== (keepsBlanks ? gapEnd : gapStart) || isInWord(text[at])) return Fit.none;
  if (endsLine(after)) return Fit.good;
  if (AFTER_STRING.includes(after)) return fitAtPause(text, gapEnd);
  if (at === gapEnd || after === mark) return Fit.tight;
  // An operator has blanks on both sides or on neither, so a mark that clings to a word is text.
  return isInWord(after) || isInWord(text[gapEnd + 1]) ? Fit.awkward : Fit.good;
}

/** A comma without a blank after it is likely text, if one near it has a blank. */
function fitAtPause(text: string, at: number): Fit {
  const isCramped = text[at] === ',' && isInWord(text[at + 1]) && isNear(text, at, ', ');
  return isCramped ? Fit.awkward : Fit.good;
}

function isNear(text: string, at: number, sought: string): boolean {
  return text.slice(Math.max(0, at - FARTHEST), at + FARTHEST).includes(sought);
}

/** The first word from an offset on, or back from it, if the code has it nowhere else. */
export function strangeWord({ site, mark }: QuotedLine, offset: number, step: 1 | -1): string {
  const { text } = site;
  const { run, config } = site.scene;
  let start = step > 0 ? offset : offset - 1;
  for (; !isInWord(text[start]); start += step) {
    if (text[start] === mark || endsLine(text[start]) || Math.abs(start - offset) > 3) return '';
  }
  let end = start;
  while (isInWord(text[start - 1]) && end - start < FARTHEST) start--;
  while (isInWord(text[end]) && end - start < FARTHEST) end++;
  const word = text.slice(start, end);
  const kind = terminalOf(run.language, word);
  const isCalled = '([='.includes(text[site.afterBlanks(end)]);
  if (isCalled || (kind !== UNDEFINED && config.roles[kind] !== 'word')) return '';
  return kind !== UNDEFINED && isFamiliar(run, site.tokenAt(start), word) ? '' : word;
}
