// The lexer's own comments, where they are never closed, never opened, or one inside another.
import type { TextEdit } from '../../../text/range';
import type { Enclosure } from '../config';
import { type Charge, logarithm, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { CODE_ENDS, COMMENT_STYLES } from '../conventions';
import * as says from '../wording/sentences';
import { edit, isBlank, once, type Site } from './site';

/** How many characters from the error a comment may open or end. */
const FARTHEST = 24_000;
/** How many places are tried for a closer: at the ends of lines, and within the first. */
const MOST_PLACES = 64;
/** More lines than this make a comment no less likely. */
const MANY_LINES = 12;
const MOST_CODE_LINES = 4;
/** Of the comments that hold an opener. */
const MOST_SUSPECTS = 4;

export function proposeForBlockComments(site: Site, comment: Enclosure): void {
  const { text, offset, stuck } = site;
  const { open, close } = comment;
  // A lexer with start conditions skips an open comment up to the end of the text, however far.
  const gap = site.ends[stuck - 1] ?? 0;
  const base = Math.max(site.floor, Math.min(gap, offset - FARTHEST));
  const before = text.slice(base, offset + open.length);
  let isNested = false;
  let closed = 0;
  for (let at = before.indexOf(open), tried = 0; at >= 0 && closed >= 0 && tried < MOST_SUSPECTS;) {
    const start = base + at;
    const inner = before.indexOf(open, at + open.length);
    closed = before.indexOf(close, at + open.length);
    at = before.indexOf(open, closed + close.length);
    if (closed >= 0 && (inner < 0 || inner + open.length > closed)) continue;
    if (site.starts[site.tokenAt(start)] < start) {
      // It is inside a string, and opens nothing.
      [at, closed] = [inner, 0];
      continue;
    }
    tried++;
    if (closed >= 0 && proposeUnnesting(site, comment, start)) isNested = true;
    else proposeClosers(site, comment, start, closed < 0 ? text.length : base + inner);
  }
  if (!isNested) proposeForStrayCloser(site, comment);
}

/** Returns whether the comment at `start` would have an end if comments nested. */
function proposeUnnesting(site: Site, { open, close }: Enclosure, start: number): boolean {
  const ahead = site.text.slice(start, site.offset + FARTHEST);
  const edits: TextEdit[] = [];
  let opened = ahead.indexOf(open, open.length);
  for (let closed = 0, depth = 1; (closed = ahead.indexOf(close, closed + close.length)) >= 0;) {
    for (; opened >= 0 && opened < closed; opened = ahead.indexOf(open, opened + open.length)) {
      if (opened + open.length > closed || start + opened < (edits.at(-1)?.end ?? 0)) continue;
      edits.push(edit(start + opened, open.length, ' '));
      depth++;
    }
    if (--depth === 0) {
      const complaint = says.nestedComment(close);
      if (edits.length > 0) site.propose(start, edits, complaint, [once(Weight.nestedComment)]);
      return edits.length > 0;
    }
    edits.push(edit(start + closed, close.length, ' '));
  }
  return false;
}

/** For the comment at `start`, which must end before `limit`. */
function proposeClosers(
  site: Site,
  { open, close }: Enclosure,
  start: number,
  limit: number,
): void {
  const { text } = site;
  const body = start + open.length;
  const ahead = text.slice(body, Math.min(limit + open.length, body + FARTHEST));
  const charge = once(Weight.comment);
  const split = [...close].join(' ');
  // Other closers are not rare in code, so they count only after a blank on the first line.
  const firstEnd = site.beforeBlanks(Math.min(limit, site.lineEnd(body)));
  for (const typed of [split, open, ...COMMENT_STYLES.map((style) => style[1])]) {
    const at = ahead.indexOf(typed);
    const isOwn = site.scene.config.enclosures.some((it) => it.close === typed);
    const isAlone =
      isBlank(ahead[at - 1]) && body + at <= firstEnd + 1 && (typed.length > 1 || isOwn);
    if (at < 0 || typed === close || !(isAlone || typed === split)) continue;
    const complaint = says.openCommentTyped(close, typed);
    const edits = [edit(body + at, typed.length, close)];
    site.propose(start, edits, complaint, [charge, once(Weight.commentMistyped)]);
  }

  const complaint = says.openComment(close);
  let codeLines = 0;
  const closeAt = (at: number, place: number, isMidLine: boolean): void => {
    const charges: Charge[] = [
      charge,
      [Weight.commentLines, logarithm(1 + 2 * Math.min(MANY_LINES, place))],
      once(Weight.commentMidLine, isMidLine),
      [Weight.commentedCode, isMidLine ? 0 : ONE * codeLines],
      once(Weight.commentRunsOn, limit < text.length),
    ];
    site.propose(start, [edit(at, 0, ` ${close}`)], complaint, charges, { start, end: body });
  };
  for (
    let at = body, places = 0;
    at < limit && places < MOST_PLACES && codeLines < MOST_CODE_LINES;
  ) {
    const end = site.beforeBlanks(Math.min(limit, site.lineEnd(at)));
    const next = site.afterBlanks(site.nextLine(at));
    // A margin of stars shows that the comment goes on.
    const goesOn = close.length > 1 && text[next] === close[0];
    if (at > body && CODE_ENDS.includes(text[end - 1])) codeLines++;
    if ((end > at || at === body) && !goesOn) closeAt(end, places++, false);
    at = next;
  }
  for (
    let at = site.afterBlanks(body) + 1, places = 0;
    at < firstEnd && places < MOST_PLACES;
    at++
  ) {
    if (isBlank(text[at - 1]) || !' ,;)]'.includes(text[at])) continue;
    closeAt(at, places++, true);
  }
  if (site.starts[site.tokenAt(start)] !== start) return;
  const extra = says.openCommentExtra(open);
  site.propose(start, [edit(start, open.length, ' ')], extra, [charge, once(Weight.commentOpener)]);
}

function proposeForStrayCloser(site: Site, { open, close }: Enclosure): void {
  const { text, starts } = site;
  const charge = once(Weight.comment);
  for (let token = site.first; token < site.end; token++) {
    const start = starts[token];
    if (text[start] !== close[0] || !text.startsWith(close, start)) continue;
    const extra = says.unopenedCommentExtra(close);
    site.propose(start, [edit(start, close.length, ' ')], extra, [charge]);
    const first = starts[site.scene.layout.firstOfLine(token)];
    // An earlier repair may have put tokens just before the line.
    if (first === start || (first === site.floor && first > 0)) continue;
    const missing = says.unopenedComment(open);
    site.propose(first, [edit(first, 0, `${open} `)], missing, [
      charge,
      once(Weight.commentOpener),
    ]);
  }
}
