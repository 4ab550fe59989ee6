// The move that finishes a line that stops short.
import type { TokenId } from '../../../runtime/ids';
import type { Role } from '../config';
import type { Scene } from '../scene';
import { type Charge, insertionOf, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { isLineBreak } from '../wording/phrasing';
import { completionBefore } from './completion';
import { type Move, MoveKind, newMove, type StackAt } from './move';
import { areTwins, roleOf } from './words';

const LONGEST_ENDING = 6;
/** How much of its own price each token of an ending pays. */
const SHARE = 10;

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
