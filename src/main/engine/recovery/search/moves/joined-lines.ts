// The move that joins a line with the next.
import type { TokenId } from '../../../runtime/ids';
import { tokenPart } from '../../../runtime/messages/say';
import * as common from '../../../runtime/messages/sentences';
import { isTextless } from '../../../runtime/textless';
import type { Scene } from '../scene';
import { ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { isLineBreak } from '../wording/phrasing';
import * as says from '../wording/sentences';
import { type Move, MoveKind } from './move';
import { Rewrite } from './rewrite';
import { roleOf } from './words';

const LONGEST_LINE = 100;
/** A line that stops short seldom goes on in one that is not indented further. */
const NOT_INDENTED = 3 * ONE;

/** Where line breaks are tokens, removes those that begin with `start`. */
export function joinedLines(scene: Scene, start: TokenId): Move | undefined {
  const { run, layout } = scene;
  if (start === 0 || !isLineBreak(run, start) || isLineBreak(run, start - 1)) return undefined;
  const { starts, ends } = run.tokens;
  let end = start;
  while (isLineBreak(run, end)) end++;
  const isMargin = isTextless(run, end);
  const isIndented = layout.indent(end) > layout.indent(start - 1);
  if (isMargin) end++;
  let lineEnd = end;
  while (lineEnd < run.endToken && !isLineBreak(run, lineEnd)) {
    if (++lineEnd > end + LONGEST_LINE) return undefined;
  }
  if (end === lineEnd || (isMargin && !isIndented)) return undefined;

  const rewrite = new Rewrite(run, start);
  const [from, to] = [ends[start - 1], starts[end]];
  const isTight = roleOf(scene, start - 1) === 'opener' || roleOf(scene, end) === 'closer';
  rewrite.replace(start, end, [], from, to, isTight ? '' : ' ');
  // A comment would swallow what is joined to it, so it goes to the end of that.
  const insert = ` ${run.text.slice(from, to)}`.replace(/\s+/g, ' ').trimEnd();
  rewrite.edit(ends[lineEnd - 1], ends[lineEnd - 1], insert);
  const role = roleOf(scene, start - 1);
  const isEarly = role === 'mark' || role === 'separator' || role === 'opener';
  const culprit = isEarly ? start - 1 : end;
  const amount = isEarly && !isIndented ? NOT_INDENTED : ONE;
  const complaint = says.lineBreak(
    isEarly ? says.after(tokenPart(run, culprit)) : common.before(tokenPart(run, culprit)),
  );
  return rewrite.toMove(
    MoveKind.joinLines,
    Weight.joinLines,
    amount,
    run.rangeOf(culprit),
    complaint,
  );
}
