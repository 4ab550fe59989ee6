// Edits for a line with a quote too many or too few.
import { UNDEFINED } from '../../../runtime/ids';
import { isFamiliar, terminalOf } from '../moves/words';
import { type Charge, HALF, logarithm, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { shown } from '../wording/phrasing';
import { AFTER_STRING, BEFORE_STRING, LINE_GOES_ON } from './conventions';
import type { QuotedLine } from './quoted-line';
import { edit, endsLine, isBlank, isInWord, once } from './site';

/** A quote is missed within this many characters of the error, or of the line's end. */
const FARTHEST = 200;
const MOST_PLACES = 12;
/** How many of the quotes before the error are in doubt. */
const SUSPECTS = 6;
/** More blanks than this align a column. */
const WIDEST_GAP = 5;

export function proposeForOddQuote(line: QuotedLine): void {
  const { site, mark, enclosure } = line;
  const { text } = site;
  const suspects = line.quotes.filter((at) => at <= site.offset).slice(-SUSPECTS);
  const next = line.quotes.find((at) => at > site.offset);
  const margin = Math.max(site.floor, site.beforeBlanks(line.start));
  proposeMissingQuotes(line, suspects.length === SUSPECTS ? suspects[0] : margin);
  for (const at of next === undefined ? suspects : [...suspects, next]) {
    const isEmpty =
      BEFORE_STRING.includes(text[site.beforeBlanks(at) - 1]) &&
      AFTER_STRING.includes(text[at + 2]);
    const isDoubled = text[at + 1] === mark && !isEmpty;
    line.propose([edit(at, 1, '')], `extra ${shown(mark)}`, [
      once(Weight.quote),
      once(Weight.extraQuote, !isDoubled),
      once(
        Weight.proseLeft,
        !isDoubled && (strangeWord(line, at, -1) || strangeWord(line, at + 1, 1)) !== '',
      ),
    ]);
    line.proposeEscaping([at], !isDoubled);
  }
  const escaped = text.slice(line.start, line.end).lastIndexOf(enclosure.escape + mark);
  if (escaped >= 0 && enclosure.escape !== mark) line.proposeEscaping([line.start + escaped]);
  for (const at of line.others.slice(0, SUSPECTS)) {
    const message = `${shown(text[at])} should be ${shown(mark)}`;
    line.propose([edit(at, 1, mark)], message, [once(Weight.quote), once(Weight.otherQuote)]);
  }
  if (line.isCutOff || enclosure.spansLines) return;
  const end = site.beforeBlanks(line.end);
  const goesOn = site.afterBlanks(site.nextLine(end));
  if (!text.slice(goesOn, site.lineEnd(goesOn)).includes(mark)) return;
  line.propose([edit(end, goesOn - end, ' ')], 'a string must end on the line where it starts', [
    once(Weight.quote),
    once(Weight.stringLines),
  ]);
}

/** Tries the likeliest places, also inside strings, which may be code between two others. */
function proposeMissingQuotes(line: QuotedLine, start: number): void {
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
    const tightness = isOpening
      ? tightnessOfOpening(line, at)
      : tightnessOfClosing(line, at, partner);
    if (tightness < 0) continue;
    const charges: Charge[] = [
      once(Weight.quote),
      once(Weight.openingQuote, isOpening),
      [Weight.tightQuote, tightness],
      once(Weight.proseLeft, /^[^_]+$/.test(strangeWord(line, at, isOpening ? -1 : 1))),
    ];
    places.push([site.scene.prices.sum(charges), at, isOpening, charges]);
    const length = Math.abs(at - partner) - +!isOpening;
    charges.push([Weight.stringLength, logarithm(1 + Math.min(FARTHEST, length))]);
  }
  places.sort((a, b) => a[0] - b[0] || Math.abs(a[1] - offset) - Math.abs(b[1] - offset));
  for (const [, at, isOpening, charges] of places.slice(0, MOST_PLACES)) {
    const message = `missing ${shown(mark)} at the ${isOpening ? 'start' : 'end'} of this string`;
    line.propose([edit(at, 0, mark)], message, charges);
  }
}

/** How closely a string that starts here would follow what is before it, or -1 if none would. */
function tightnessOfOpening({ site, mark }: QuotedLine, at: number): number {
  const { text } = site;
  if (isInWord(text[at - 1]) || text[at - 1] === '\\' || text.startsWith(mark + mark, at))
    return -1;
  const gapStart = site.beforeBlanks(at);
  const gapEnd = site.afterBlanks(at);
  const before = text[gapStart - 1];
  // Blanks beyond those that the code around has are the string's own.
  if (endsLine(before)) {
    const above = text.slice(Math.max(0, gapStart - FARTHEST), gapStart).trimEnd();
    const margin = above.slice(above.lastIndexOf('\n') + 1).search(/\S/);
    const isListed = above[above.lastIndexOf('\n') + 1 + margin] === mark;
    if (at !== (isListed ? Math.min(gapEnd, gapStart + margin) : gapEnd)) return -1;
    return isListed || LINE_GOES_ON.includes(above.slice(-1)) ? 0 : HALF;
  }
  const blanks = before === '(' && !isNear(text, at, `( ${mark}`) ? 0 : 1;
  if (at !== (gapEnd - gapStart > WIDEST_GAP ? gapEnd : Math.min(gapEnd, gapStart + blanks)))
    return -1;
  if (at > gapStart) return isInWord(before) || before === mark ? HALF : 0;
  return BEFORE_STRING.includes(before) ? +isCramped(text, at - 1) * HALF : ONE;
}

/** The same for a string that starts at `opening` and would end here. */
function tightnessOfClosing({ site, mark }: QuotedLine, at: number, opening: number): number {
  const { text } = site;
  const gapStart = site.beforeBlanks(at);
  const gapEnd = site.afterBlanks(at);
  const after = text[gapEnd];
  const isMirrored = isBlank(text[opening - 1]) && '([{'.includes(text[opening - 2]);
  // Code has no blanks before a separator or a closer, so those are the string's own.
  const keepsBlanks = after === ',' || (')]'.includes(after) && !isMirrored);
  if (at !== (keepsBlanks ? gapEnd : gapStart) || isInWord(text[at])) return -1;
  if (endsLine(after)) return 0;
  if (AFTER_STRING.includes(after)) return +isCramped(text, gapEnd) * HALF;
  return at === gapEnd || after === mark ? ONE : isInWord(after) ? HALF : 0;
}

/** Whether a comma has no blank after it, although one near it has. */
function isCramped(text: string, at: number): boolean {
  return text[at] === ',' && isInWord(text[at + 1]) && isNear(text, at, ', ');
}

function isNear(text: string, at: number, sought: string): boolean {
  return text.slice(Math.max(0, at - FARTHEST), at + FARTHEST).includes(sought);
}

/** The first word from an offset on, or back from it, if the code has it nowhere else. */
function strangeWord({ site, mark }: QuotedLine, offset: number, step: 1 | -1): string {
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
