// Edits for a line whose quotes pair up, but wrongly; or that lacks both quotes of a string.
import { type TokenId, UNDEFINED } from '../../../runtime/ids';
import type { ParseRun } from '../../../runtime/parse-run';
import { shown } from '../wording/phrasing';
import { edit, type Proposal } from './proposal';
import type { QuotedLine } from './quoted-line';
import { QUOTE_LIKE } from '../conventions';
import { isStrangeWord } from '../moves/words';
import { ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';

/** How many tokens before and after the error a string may begin and end. */
const REACH = { before: 8, after: 16 };
const MOST_STRAYS = 8;

export function* quotePairProposals(line: QuotedLine): Generator<Proposal> {
  const { text, mark, quotes, stretch } = line;
  const { first, stuck, end } = stretch;
  const { starts, ends } = line.scene.run.tokens;
  yield* otherQuotes(line);
  const closing = quotes.indexOf(starts[stuck] - 1);
  // A word right after a string may be a quotation inside it.
  if (
    closing >= 0 &&
    closing + 1 < quotes.length &&
    line.enclosure.escape &&
    !isPause(line, stuck)
  ) {
    yield line.escaping(quotes.slice(closing, closing + 2));
  }
  for (let last = stuck; last < Math.min(end, stuck + REACH.after); last++) {
    if (!isPause(line, last + 1)) continue;
    if (closing >= 0) {
      const edits = [edit(quotes[closing], 1, ''), edit(ends[last], 0, mark)];
      const message = `${shown(text.slice(starts[stuck], ends[last]))} belongs inside the string`;
      yield line.proposal(edits, [[Weight.quote, 2 * ONE]], message);
    }
    for (let token = Math.max(first, stuck - REACH.before); token <= stuck; token++) {
      const proposal = isPause(line, token - 1) && enclosing(line, token, last);
      if (proposal) yield proposal;
    }
  }
}

function* otherQuotes(line: QuotedLine): Generator<Proposal> {
  const { text, strays } = line;
  for (const [index, at] of strays.slice(0, MOST_STRAYS).entries()) {
    const isPartner = (other: number): boolean =>
      text[other] === text[at] || (QUOTE_LIKE.test(text[other]) && QUOTE_LIKE.test(text[at]));
    const partner = strays.slice(index + 1).find(isPartner);
    if (partner === undefined) continue;
    const message = `strings are quoted with ${shown(line.mark)}, not with ${shown(text[at])}`;
    yield line.requoting([at, partner], message);
  }
}

function enclosing(line: QuotedLine, first: TokenId, last: TokenId): Proposal | undefined {
  const { text, mark, enclosure } = line;
  const { config, run } = line.scene;
  const [start, end] = [run.tokens.starts[first], run.tokens.ends[last]];
  const isEscape = text[start] === enclosure.escape && end - start === 2;
  // Where a lexer has two kinds of quote, the second is usually for single characters.
  const isForCharacters =
    (isEscape || end - start === 1) && config.enclosures[1]?.isComment === false;
  if (enclosure !== config.enclosures[+isForCharacters] || !isProse(line, first, last))
    return undefined;
  const edits = [edit(start, 0, mark), edit(end, 0, mark)];
  const message = `missing quotes: write ${shown(mark + text.slice(start, end) + mark)}`;
  let isPlain = true;
  for (let token = first; token <= last; token++)
    isPlain &&= isStrangeWord(line.scene, token) || isStrayWord(run, token);
  return line.proposal(edits, [[Weight.enclose, isEscape ? 40 : isPlain ? 50 : ONE]], message);
}

/** Whether some tokens look less like code than like the text of a string. */
function isProse({ scene, stretch, mark }: QuotedLine, first: TokenId, last: TokenId): boolean {
  const { config, run, layout } = scene;
  const roleOf = (token: TokenId): string => config.roles[run.kindOf(token)];
  if (roleOf(first) === 'keyword' && layout.startsLine(first)) return false;
  let depth = 0;
  let oddities = first === stretch.stuck && roleOf(first) === 'mark' ? 2 : 0;
  for (let token = first; token <= last && depth >= 0; token++) {
    depth += roleOf(token) === 'opener' ? 1 : roleOf(token) === 'closer' ? -1 : 0;
    if (run.labelOf(token).includes(mark)) return false;
    if (run.kindOf(token) === UNDEFINED) oddities += 2;
    else if (last > first && isStrangeWord(scene, token)) oddities++;
  }
  return depth === 0 && oddities >= Math.max(2, (last - first) / 2);
}

function isStrayWord(run: ParseRun, token: TokenId): boolean {
  return run.kindOf(token) === UNDEFINED && /^\p{L}/u.test(run.labelOf(token));
}

/** Whether a string could well stand beside this token. */
function isPause({ scene: { config, run }, stretch }: QuotedLine, token: TokenId): boolean {
  if (token < stretch.first || token >= stretch.end) return true;
  const role = config.roles[run.kindOf(token)];
  return role === 'mark' ? /[:=]$/.test(run.labelOf(token)) : role !== 'word' && role !== 'literal';
}
