// Edits for a line with a quote too many or too few.
import { Weight } from '../scoring/weights';
import { AFTER_STRING, BEFORE_STRING } from '../conventions';
import { proposeMissingQuotes, strangeWord } from './missing-quote';
import type { QuotedLine } from './quoted-line';
import * as common from '../../../runtime/messages/sentences';
import * as says from '../wording/sentences';
import { edit, once } from './site';

/** How many of the quotes before the error are in doubt. */
const SUSPECTS = 6;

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
    line.propose([edit(at, 1, '')], common.extraToken(mark), [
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
    const complaint = common.wrongToken(text[at], mark);
    line.propose([edit(at, 1, mark)], complaint, [once(Weight.quote), once(Weight.otherQuote)]);
  }
  if (line.isCutOff || enclosure.spansLines) return;
  const end = site.beforeBlanks(line.end);
  const goesOn = site.afterBlanks(site.nextLine(end));
  if (!text.slice(goesOn, site.lineEnd(goesOn)).includes(mark)) return;
  line.propose([edit(end, goesOn - end, ' ')], says.stringLines(), [
    once(Weight.quote),
    once(Weight.stringLines),
  ]);
}
