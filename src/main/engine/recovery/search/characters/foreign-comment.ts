// Comments in the style of another language. They become this one's, or go if it has none.
import type { TokenId } from '../../../runtime/ids';
import type { TextEdit } from '../../../text/range';
import type { Enclosure } from '../config';
import { Weight } from '../scoring/weights';
import { Certainty, CODE_ENDS, COMMENT_STYLES } from '../conventions';
import * as says from '../wording/sentences';
import { edit, endsLine, isBlank, once, type Site } from './site';

const LONGEST_COMMENT = 8000;
/** This many of its tokens tell whether a comment is prose. */
const SAMPLE = 12;
const INITIALS = COMMENT_STYLES.map(([open]) => open[0]).join('');

export function proposeForForeignComments(site: Site): void {
  const { text, starts } = site;
  for (let token = site.first; token < site.end && starts[token] <= site.offset; token++) {
    const initial = starts[token] < site.ends[token] && text[starts[token]];
    if (!initial || !INITIALS.includes(initial)) continue;
    for (const style of COMMENT_STYLES) {
      if (text.startsWith(style[0], starts[token]) && propose(site, token, ...style)) break;
    }
  }
}

/** Empty if no comment of the lexer can hold it. */
export function asComment(site: Site, body: string, isBlock: boolean): string {
  const style = styleFor(site, body, isBlock);
  if (!style) return '';
  if (style.close) return `${style.open} ${body.trim()} ${style.close}`;
  const lines = body.trimEnd().split('\n');
  return lines.map((line) => style.open + (isBlank(line[0]) ? '' : ' ') + line).join('\n');
}

function styleFor({ scene }: Site, body: string, isBlock: boolean): Enclosure | undefined {
  const able = scene.config.enclosures.filter(
    ({ isComment, close }) => isComment && !(close && body.includes(close)),
  );
  return able.find(({ spansLines }) => spansLines === isBlock) ?? able[0];
}

/** Returns whether there is such a comment at the token. */
function propose(
  site: Site,
  token: TokenId,
  open: string,
  close: string,
  certainty: Certainty,
): boolean {
  const { text, starts, ends } = site;
  const start = starts[token];
  /** Past an opener, whose last mark is often repeated. */
  const bodyAt = (opener: number): number => {
    let at = opener + open.length;
    while (text[at] === open[open.length - 1] && !(close && text.startsWith(close, at))) at++;
    return at;
  };
  const body = bodyAt(start);
  const hasOwnLine = endsLine(text[site.beforeBlanks(start) - 1]);
  const role = hasOwnLine || token === 0 ? 'terminator' : site.roleOf(token - 1);
  const followsOperand = role === 'word' || role === 'literal' || role === 'closer';
  const isSure = certainty === Certainty.sure;
  const isSpaced = isBlank(text[body]) || endsLine(text[body]);
  /** The parser stops at the mark itself. */
  const isRefused = site.offset < body;
  const isCramped = !isSpaced && !(isSure && (hasOwnLine || open.length > 1));
  if (isCramped && (!isRefused || certainty === Certainty.rare)) return false;
  // The lexer reads it as the start of a longer token, such as a string.
  if (ends[token] > body && !site.isStray(token)) return false;
  if (!isSure && followsOperand && ends[token - 1] === start) return false;
  if (site.scene.config.enclosures.some((it) => it.isComment && it.open === open)) return false;

  const ahead = text.slice(body, body + LONGEST_COMMENT);
  const length =
    close && certainty !== Certainty.rare ? ahead.indexOf(close) : ahead.search(/[\r\n]|$/);
  let bodyEnd = body + length;
  // Braces are everywhere, so they count only around words on one line.
  if (close && certainty === Certainty.rare) bodyEnd = body + ahead.lastIndexOf(close, length);
  if (bodyEnd < body || length === LONGEST_COMMENT) return false;
  const end = bodyEnd + close.length;
  const words = text.slice(body, bodyEnd);
  const style = styleFor(site, words, close !== '');
  const written = asComment(site, words, close !== '');
  const edits: TextEdit[] = [edit(start, end - start, written)];
  if (style && !style.close && !endsLine(text[site.afterBlanks(end)])) {
    // It would take the rest of the line with it.
    edits[0].insert = isBlank(text[start - 1]) || isBlank(text[end]) ? '' : ' ';
    edits.push(edit(site.lineEnd(end), 0, ` ${written}`));
  }
  for (let at = end; hasOwnLine && !close;) {
    const next = site.afterBlanks(site.nextLine(at));
    if (!text.startsWith(open, next)) break;
    at = site.lineEnd(next);
    edits.push(edit(next, at - next, asComment(site, text.slice(bodyAt(next), at), false)));
  }

  const isRare = isCramped || certainty === Certainty.rare;
  const isInDoubt = isRare || (!close && (followsOperand || (!isSure && !isRefused)));
  const complaint = style ? says.foreignComment(style.open, open) : says.foreignCommentNone(open);
  site.propose(start, edits, complaint, [
    once(Weight.foreignComment),
    once(Weight.rareComment, isRare),
    once(Weight.commentAfterOperand, followsOperand && !close),
    once(
      Weight.commentLikeCode,
      isInDoubt && !isProse(site, token + 1, bodyEnd, isRare && !(isRefused && hasOwnLine) ? 2 : 1),
    ),
  ]);
  return true;
}

/** Whether the text from a token up to an offset has enough strange words, and does not end as code. */
function isProse(site: Site, first: TokenId, end: number, least: number): boolean {
  if (CODE_ENDS.includes(site.text[site.beforeBlanks(end) - 1])) return false;
  let count = 0;
  const last = Math.min(first + SAMPLE, site.scene.run.endToken);
  for (let token = first; token < last && site.starts[token] < end && count < least; token++) {
    const followsWord = token > first && site.roleOf(token - 1) === 'word';
    if (site.isProse(token) || (followsWord && site.roleOf(token) === 'word')) count++;
  }
  return count === least;
}
