// The moves for a line that stops short: it is finished, or joined with the next.
import type { TokenId } from '../../../runtime/ids';
import { isTextless } from '../../../runtime/textless';
import type { Role } from '../config';
import type { Scene } from '../scene';
import { type Charge, insertionOf, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { isLineBreak } from '../wording/phrasing';
import { completionBefore } from './completion';
import { type Move, MoveKind, newMove, type StackAt } from './move';
import { Rewrite } from './rewrite';
import { tokenPart } from '../../../runtime/messages/say';
import { common } from '../../../runtime/messages/sentences';
import { fact } from '../wording/sentences';
import { areTwins, roleOf } from './words';

const LONGEST_ENDING = 6;
/** How much of its own price each token of an ending pays. */
const SHARE = 10;
const LONGEST_LINE = 100;
/** A line that stops short seldom goes on in one that is not indented further. */
const NOT_INDENTED = 3 * ONE;

const endsOperand = (role: Role): boolean =>
  role === 'terminator' || role === 'closer' || role === 'separator';

export function addHalfTyped(
  scene: Scene,
  earliest: TokenId,
  stackAt: StackAt,
  moves: Move[],
): void {
  const { parse, layout, nesting, run, config } = scene;
  // The next line may have parsed, for a while, as the rest of this one.
  for (const next of new Set([parse.position, layout.firstOfLine(parse.position)])) {
    const runsOn = layout.startsLine(next) && layout.indent(next) <= layout.indent(next - 1);
    if (next <= earliest || !stopsShort(scene, next, runsOn, stackAt)) continue;
    const endsStatement = runsOn && next < run.endToken && !nesting.isCloser(run.kindOf(next));
    const added = completionBefore(scene, stackAt(next), next, endsStatement);
    if (added.length === 0 || added.length > LONGEST_ENDING) continue;
    // A mark such as `++` needs no operand.
    if (roleOf(scene, next - 1) === 'mark' && endsOperand(config.roles[added[0]])) continue;
    const charges = added.map((terminal): Charge => [insertionOf(terminal), SHARE]);
    charges.push([Weight.halfTyped, ONE], [Weight.runOn, endsStatement ? -ONE : 0]);
    moves.push(newMove(MoveKind.halfTyped, next, next, added, charges));
  }
}

/** Whether `next` stands where an operator lacks its operand, or after a list that its line left open. */
function stopsShort(scene: Scene, next: TokenId, runsOn: boolean, stackAt: StackAt): boolean {
  const { run, parse, layout, nesting } = scene;
  const last = next - 1;
  const [role, before] = [roleOf(scene, last), roleOf(scene, last - 1)];
  const { starts, ends } = run.tokens;
  const isTouching = ends[last - 1] === starts[last];
  const standsApart =
    (role === 'opener' || ends[last] < starts[next]) && ends[next] < starts[next + 1];
  const lacksLeft = standsApart && roleOf(scene, next) === 'mark' && !areTwins(run, last, next);
  if (lacksLeft && (role === 'mark' || role === 'keyword' || role === 'opener')) return true;
  if (role === 'mark') {
    // A mark that clings to what is complete is more often a slip, or the punctuation of prose.
    const clings = isTouching && (before === 'closer' || before === 'literal');
    if (clings && parse.stacks.canAdvance(stackAt(last), run.kindOf(next))) return false;
    return runsOn || endsOperand(roleOf(scene, next)) || roleOf(scene, next) === 'keyword';
  }
  const { token: opener, closer } = nesting.openAt(next);
  return (
    (runsOn || isLineBreak(run, next)) &&
    (role === 'separator' || (opener === last && isTouching && before === 'word')) &&
    opener >= layout.firstOfLine(last) &&
    roleOf(scene, opener) === 'opener' &&
    run.kindOf(next) !== closer
  );
}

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
  const complaint = fact('line-break', isEarly ? fact('after', tokenPart(run, culprit)) : common('before', tokenPart(run, culprit)));
  return rewrite.toMove(
    MoveKind.joinLines,
    Weight.joinLines,
    amount,
    run.rangeOf(culprit),
    complaint,
  );
}
