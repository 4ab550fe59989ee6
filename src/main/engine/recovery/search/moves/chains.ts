// The moves for a comparison that follows another, where comparisons do not associate.
import type { TokenId } from '../../../runtime/ids';
import { NO_STACK } from '../../../runtime/lr/stack-forest';
import type { Scene } from '../scene';
import { HALF, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { type Move, MoveKind, type StackAt } from './move';
import { piecesOf, Rewrite, spelt } from './rewrite';
import { inCaseAt } from './translations';
import * as says from '../wording/sentences';
import { roleOf } from './words';

/** In tokens, on each side of the error. */
const LONGEST_CHAIN = 100;

/** Adds `a < b and b < c`, and the same in parentheses for where `and` binds tighter or is lacking. */
export function addUnchainings(
  scene: Scene,
  earliest: TokenId,
  stackAt: StackAt,
  moves: Move[],
): void {
  const { run, parse, config } = scene;
  if (!isComparison(scene, parse.position)) return;
  const joints = findJoints(scene, Math.max(earliest, parse.position - LONGEST_CHAIN), stackAt);
  if (!joints.includes(parse.position)) return;
  const { starts, ends } = run.tokens;
  const and = inCaseAt(scene, parse.position, config.phrasebook.and);
  for (const pair of [[], config.phrasebook.parentheses]) {
    const [open, close] = [pair.slice(0, 1), pair.slice(1)];
    const rewrite = new Rewrite(run, joints[0] + 1);
    let complaint = says.comparisonChainGrouped();
    for (let index = 1, isOpen = false; index < joints.length; index++) {
      const [operand, joint] = [joints[index - 1] + 1, joints[index]];
      const compares = index < joints.length - 1 && isComparison(scene, joint);
      const [start, end] = [starts[operand], ends[joint - 1]];
      if (compares && isOpen && and.length > 0) {
        const pieces = [...close, ...and, ...open, ...piecesOf(run, operand, joint)];
        const insert = `${spelt(close)} ${spelt(and)} ${spelt(open)}${run.text.slice(start, end)}`;
        rewrite.replace(joint, joint, pieces, end, end, insert);
        complaint = says.comparisonChain(spelt(and));
      } else if (isOpen) {
        rewrite.replace(joint, joint, close, end, end, spelt(close));
        isOpen = false;
      } else if (compares) {
        rewrite.replace(operand, operand, open, start, start, spelt(open));
        isOpen = true;
      }
    }
    if (rewrite.edits.length === 0) continue;
    const [amount, range] = [pair.length > 0 ? ONE + HALF : ONE, run.rangeOf(parse.position)];
    moves.push(rewrite.toMove(MoveKind.chain, Weight.chain, amount, range, complaint));
  }
}

/** The comparisons and connectives of the chain at the error, between the tokens that enclose it. */
function findJoints(scene: Scene, floor: TokenId, stackAt: StackAt): TokenId[] {
  const { run, parse, config } = scene;
  const { stacks, position } = parse;
  const depthAfter = (token: TokenId): number => stacks.depth(stackAt(token + 1));
  // The comparison before is still on the stack, so all that came after it lies deeper.
  let first = position - 2;
  for (let least = Infinity; first > floor; first--) {
    least = Math.min(least, depthAfter(first + 1));
    if (depthAfter(first) < least && isComparison(scene, first)) break;
  }
  if (first <= floor) return [];
  let token = first - 1;
  while (token > floor && depthAfter(token) >= depthAfter(first)) token--;

  const joints = [token - 1];
  const limit = Math.min(run.endToken, position + LONGEST_CHAIN);
  for (let stack = stackAt(first + 1), brackets = 0; token < limit; token++) {
    const [kind, role] = [run.kindOf(token), roleOf(scene, token)];
    const isJoint = isComparison(scene, token) || config.phrasebook.connectives.includes(kind);
    if (isJoint && brackets === 0) {
      joints.push(token);
      stack = stackAt(first + 1);
    } else {
      stack = stacks.advance(stack, kind);
      if (stack === NO_STACK || stacks.depth(stack) <= depthAfter(first)) break;
      brackets += +(role === 'opener') - +(role === 'closer');
    }
  }
  return [...joints, token];
}

function isComparison({ run, config }: Scene, token: TokenId): boolean {
  return config.phrasebook.comparisons.includes(run.kindOf(token));
}
