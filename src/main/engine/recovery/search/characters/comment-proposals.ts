// Comments that are never closed, or never opened.
import type { TokenId } from '../../../runtime/ids';
import type { Enclosure } from '../config';
import { shown } from '../wording/phrasing';
import { edit, type Proposal, type Stretch } from './proposal';
import type { Scene } from '../scene';
import { logarithm, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';

/** How many tokens before the error a comment may open, and how many lines it is tried with. */
const FARTHEST_OPENER = 200;
const MOST_LINES = 12;
const LONGEST_LINE = 400;

export function* commentProposals(
  scene: Scene,
  enclosure: Enclosure,
  { first, stuck, end }: Stretch,
): Generator<Proposal> {
  const { text, tokens } = scene.run;
  const { open, close } = enclosure;
  for (let token = end - 1; token >= Math.max(first, stuck - FARTHEST_OPENER); token--) {
    const start = tokens.starts[token];
    if (text.startsWith(open, start)) {
      yield* closings(scene, enclosure, token, start, 1);
      const message = `extra ${shown(open)}: this comment is never closed`;
      const edits = [edit(start, open.length, ' ')];
      yield { first: token, edits, charges: [[Weight.comment, 150]], message };
    } else if (text.startsWith(close, start)) {
      yield* strayCloser(scene, enclosure, token, first);
    }
    // A comment may have run on to the end of the next one.
    const gap = token <= stuck ? gapBefore(scene, token) : '';
    const opened = gap.indexOf(open);
    const reopened = gap.indexOf(open, opened + open.length);
    if (opened >= 0 && reopened >= 0 && reopened < gap.indexOf(close, opened + open.length)) {
      yield* closings(scene, enclosure, token, start - gap.length + opened, 0);
    }
  }
}

/** A lexer with start conditions may skip an open comment or string up to the end of the text. */
export function* unclosedAtEnd(scene: Scene, enclosure: Enclosure): Generator<Proposal> {
  const { endToken, text } = scene.run;
  const { open, close, isComment } = enclosure;
  const gap = gapBefore(scene, endToken);
  const opened = isComment || gap.trimStart().startsWith(open) ? gap.indexOf(open) : -1;
  if (opened < 0 || gap.includes(close, opened + open.length)) return;
  // That it is a mistake is certain, so mending it comes first.
  yield* closings(scene, enclosure, endToken, text.length - gap.length + opened, -2);
}

/** The skipped text; none if an earlier repair may have edited it. */
function gapBefore({ run, parse }: Scene, token: TokenId): string {
  if (token === parse.position - parse.reach && run.reports.length > 0) return '';
  return run.text.slice(token > 0 ? run.tokens.ends[token - 1] : 0, run.tokens.starts[token]);
}

function* strayCloser(
  { run: { tokens, reports }, layout }: Scene,
  { open, close }: Enclosure,
  token: TokenId,
  earliest: TokenId,
): Generator<Proposal> {
  yield {
    first: token,
    edits: [edit(tokens.starts[token], close.length, ' ')],
    charges: [[Weight.comment, 70]],
    message: `extra ${shown(close)}: no comment is open`,
  };
  const first = layout.firstOfLine(token);
  // An earlier repair may have put tokens just before the line.
  if (first < earliest + Math.sign(reports.length) || first === token) return;
  yield {
    first,
    edits: [edit(tokens.starts[first], 0, `${open} `)],
    charges: [[Weight.comment, 150]],
    message: `missing ${shown(open)} at the start of this comment`,
  };
}

/** Closes what opens at `start` at the end of its own line, or of one of the next. */
function* closings(
  { run }: Scene,
  { open, close, isComment }: Enclosure,
  token: TokenId,
  start: number,
  doubt: number,
): Generator<Proposal> {
  const message = `this ${isComment ? 'comment' : 'string'} is never closed: it needs a ${shown(close)}`;
  const range = { start, end: start + open.length };
  const lines = run.text.slice(start, start + MOST_LINES * LONGEST_LINE);
  let line = 0;
  for (const { index } of lines.matchAll(/\S(?=[ \t]*(?:[\r\n]|$))/g)) {
    const edits = [edit(start + index + 1, 0, isComment ? ` ${close}` : close)];
    const charges: Proposal['charges'] = [[Weight.comment, ONE * doubt + logarithm(1 + 2 * line)]];
    yield { first: token, edits, charges, message, range };
    if (++line === MOST_LINES) return;
  }
}
