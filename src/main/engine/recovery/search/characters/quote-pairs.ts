// Edits for a line whose quotes pair up, but are of the wrong kind, or hold what a string cannot.
import { Weight } from '../scoring/weights';
import type { QuotedLine } from './quoted-line';
import { edit, isBlank, isInWord, once } from './site';
import * as says from '../wording/sentences';
import { isPause } from './unquoted';

const MOST_TRIED = 4;

export function proposeForQuotePairs(line: QuotedLine): void {
  const { site, quotes } = line;
  const { text, stuck, offset } = site;
  proposeOtherQuotes(line);
  const passed = quotes.filter((at) => at <= offset).length;
  if (passed % 2 > 0 && site.isStray(stuck))
    proposeEscapes(line, quotes[passed - 1], quotes[passed]);
  // What stands tight between two strings may be a quotation inside one.
  const index = passed - 1 - (passed % 2);
  const [closing, opening] = [quotes[index], quotes[index + 1]];
  const touches = closing === offset - 1;
  const isQuotation = touches ? !isPause(site, stuck) : isInWord(text[closing + 1]);
  if (index > 0 && opening && isQuotation && !isBlank(text[opening - 1]))
    line.proposeEscaping([closing, opening]);
}

function proposeOtherQuotes(line: QuotedLine): void {
  const { site, mark, others, enclosure } = line;
  const { text } = site;
  const opening = others.findLast((at) => at <= site.offset);
  if (opening === undefined) return;
  const complaint = says.wrongQuote(mark, text[opening]);
  const token = site.tokenAt(opening);
  const isString = !site.isStray(token) && site.starts[token] === opening;
  // Typographic quotes differ at the two ends.
  const isPartner = (at: number): boolean =>
    at > opening && (text[at] === text[opening] || text[at] > '~' || text[opening] > '~');
  for (const closing of others.filter(isPartner).slice(0, MOST_TRIED)) {
    const inner = line.quotes.filter((at) => opening < at && at < closing);
    const escapes = inner.map((at) => edit(at, 0, enclosure.escape));
    site.propose(opening, [edit(opening, 1, mark), ...escapes, edit(closing, 1, mark)], complaint, [
      once(Weight.quote),
      once(Weight.otherQuote),
      once(Weight.requotedString, isString),
      once(Weight.escape, inner.length > 0),
    ]);
  }
}

/** A string may fail on an escape that means nothing, or on a character that it cannot hold. */
function proposeEscapes(line: QuotedLine, start: number, end: number): void {
  const { text } = line.site;
  const escapes = line.escapes.filter((at) => start < at && at < end);
  for (const at of escapes.slice(0, 2 * MOST_TRIED)) line.proposeEscaping([at]);
  // If one was meant as itself, as in a path, then so were the others.
  if (escapes.length > 1) line.proposeEscaping(escapes);
  const tab = line.enclosure.escape === '\\' ? '\\t' : ' ';
  const edits = [];
  for (let at = start; at < end; at++) {
    if (text[at] < ' ') edits.push(edit(at, 1, text[at] === '\t' ? tab : ' '));
  }
  if (edits.length === 0) return;
  const what = text[edits[0].start] === '\t' ? says.stringEscapeTab : says.stringEscapeControl;
  line.propose(edits, what(), [once(Weight.escape)]);
}
