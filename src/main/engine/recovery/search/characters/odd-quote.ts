// Edits for a line with a quote too many or too few.
import { startState, stepDfa } from '../../../runtime/scanner/dfa';
import { START_OF_TEXT } from '../../../runtime/scanner/scan-point';
import { DEAD } from '../../../runtime/scanner/scanner-tables';
import { shown } from '../wording/phrasing';
import { edit, type Proposal } from './proposal';
import type { QuotedLine } from './quoted-line';
import { type Charge, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';

export function* oddQuoteProposals(line: QuotedLine): Generator<Proposal> {
  const { text, mark } = line;
  const { escape } = line.enclosure;
  yield* forbiddenCharacters(line);
  for (const at of line.quotes) {
    const doubt = text[at + 1] === mark ? ONE : 140;
    yield line.proposal([edit(at, 1, '')], [[Weight.quote, doubt]], `extra ${shown(mark)}`);
    if (escape) yield line.escaping([at]);
    if (escape !== mark && text[at - 1] === escape) yield line.escaping([at - 1]);
  }
  yield* brokenString(line);
  yield* missingQuotes(line);
  for (const at of line.strays)
    yield line.requoting([at], `${shown(text[at])} should be ${shown(mark)}`);
}

/** A string that goes on in the next line. */
function* brokenString({ scene: { run, layout }, stretch, text }: QuotedLine): Generator<Proposal> {
  const { first, end } = stretch;
  const [start, next] = [run.tokens.ends[end - 1], run.tokens.starts[end]];
  if (end === run.endToken || !layout.startsLine(end) || text.slice(start, next).trim()) return;
  const message = 'a string must end on the line where it starts';
  const edits = [edit(start, next - start, ' ')];
  yield { first, edits, charges: [[Weight.quote, ONE]], message };
}

function* missingQuotes(line: QuotedLine): Generator<Proposal> {
  const { text, mark } = line;
  for (const at of boundaries(line)) {
    const isOpening = line.quotes.filter((offset) => offset < at).length % 2 === 0;
    const [before, after] = [text.charAt(at - 1), text.slice(at, at + 8)];
    // A string does not start right after a word, nor end right before one or its own last blanks.
    const fits = isOpening
      ? !/[\p{L}\p{N}_]/u.test(before) && /^\S/.test(after)
      : !/^(?:[\p{L}\p{N}_]|[ \t]+[,;)\]}])/u.test(after);
    if (!fits) continue;
    const charges: Charge[] = [[Weight.quote, isOpening ? 120 : ONE]];
    if (before === mark || after[0] === mark) charges.push([Weight.quote, 70]);
    // In prose a blank follows a comma, so the string probably goes on.
    if (/^[,.;:!?] \p{L}/u.test(after)) charges.push([Weight.swallow, 2 * ONE]);
    const message = `missing ${shown(mark)} at the ${isOpening ? 'start' : 'end'} of this string`;
    yield line.proposal([edit(at, 0, mark)], charges, message);
  }
}

/**
 * Where words and marks begin and end; also inside strings, which may be code between two others.
 * Those near the error or the line's end come first, in case the steps run out.
 */
function boundaries({ scene, stretch, text }: QuotedLine): number[] {
  const { starts, ends } = scene.run.tokens;
  const start = starts[stretch.first];
  const [written] = text.slice(start, ends[stretch.end - 1]).split(/[\r\n]/, 1);
  const pieces = [...written.matchAll(/[\p{L}\p{N}_]+|\S/gu)];
  const offsets = pieces.flatMap(({ index, 0: piece }) => [index, index + piece.length]);
  const stuck = starts[stretch.stuck] - start;
  const remoteness = (at: number): number => Math.min(Math.abs(at - stuck), written.length - at);
  return [...new Set(offsets)]
    .sort((a, b) => remoteness(a) - remoteness(b))
    .map((at) => start + at);
}

/** A string may fail on a character that it cannot hold, or on an escape that means nothing. */
function* forbiddenCharacters(line: QuotedLine): Generator<Proposal> {
  const { text, stretch, enclosure } = line;
  const { language, tokens } = line.scene.run;
  const limit = tokens.ends[stretch.end - 1];
  const start = line.quotes.find((at) => at >= tokens.starts[stretch.stuck]) ?? limit;
  let offender = start;
  for (let state = startState(language.scanner, START_OF_TEXT); offender < limit; offender++) {
    state = stepDfa(language.scanner, state, text.charCodeAt(offender));
    if (state === DEAD) break;
  }
  if (offender === limit) return;
  const escaped = enclosure.escape ? text.slice(start, offender).lastIndexOf(enclosure.escape) : 0;
  if (escaped > 0 && enclosure.escape !== line.mark) {
    yield line.escaping([start + escaped]);
    // If one was meant as itself, as in a path, then so were the others.
    const [string] = text.slice(start + 1, limit).split(line.mark, 1);
    const all = string
      .split('')
      .flatMap((it, at) => (it === enclosure.escape ? [start + 1 + at] : []));
    if (all.length > 1) yield line.escaping(all);
  }
  if (text[offender] >= ' ') return;
  const message = `a string cannot hold ${text[offender] === '\t' ? 'a tab' : 'a control character'}`;
  yield line.proposal([edit(offender, 1, ' ')], [[Weight.quote, ONE]], message);
}
