// The moves for a comparison that follows another, where comparisons do not associate.
import { type TokenId, UNDEFINED } from '../../../runtime/ids';
import { NO_STACK } from '../../../runtime/lr/stack-forest';
import { CONJUNCTIONS, DISJUNCTIONS, MARK_FAMILIES } from '../conventions';
import type { Scene } from '../scene';
import { HALF, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { shown } from '../wording/phrasing';
import { type Move, MoveKind, type StackAt } from './move';
import { type Piece, piecesOf, Rewrite } from './rewrite';
import { inCaseAt } from './translations';
import { terminalOf } from './words';

/** In tokens, on each side of the error. */
const LONGEST_CHAIN = 100;

/** Adds `a < b and b < c`, and the same in parentheses for where `and` binds tighter. */
export function addUnchainings(
  scene: Scene,
  earliest: TokenId,
  stackAt: StackAt,
  moves: Move[],
): void {
  const { run, parse, offers } = scene;
  if (!isComparison(scene, parse.position)) return;
  const joints = findJoints(scene, Math.max(earliest, parse.position - LONGEST_CHAIN), stackAt);
  if (!joints.includes(parse.position)) return;
  const { starts, ends } = run.tokens;
  const native = offers.phrasebook.nativesOf(CONJUNCTIONS).at(0);
  const and = native && inCaseAt(scene, parse.position, native);
  for (const pair of and ? ['', '()'] : ['()']) {
    const [open, close] = [...pair].map((mark): Piece => [terminalOf(run.language, mark), mark]);
    const [opens, closes] = pair ? [[open], [close]] : [[], []];
    const rewrite = new Rewrite(run, joints[0] + 1);
    const put = (next: TokenId, offset: number, pieces: Piece[], insert: string): void => {
      if (insert) rewrite.replace(next, next, pieces, { start: offset, end: offset, insert });
    };
    let message = 'two comparisons cannot be combined without parentheses';
    for (let index = 1, isOpen = false; index < joints.length; index++) {
      const [operand, joint] = [joints[index - 1] + 1, joints[index]];
      const compares = index < joints.length - 1 && isComparison(scene, joint);
      const [start, end] = [starts[operand], ends[joint - 1]];
      if (compares && isOpen && and) {
        const insert = `${pair.slice(1)} ${and[0][1]} ${pair.slice(0, 1)}${run.text.slice(start, end)}`;
        put(joint, end, [...closes, ...and, ...opens, ...piecesOf(run, operand, joint)], insert);
        message = `comparisons cannot be chained; join them with ${shown(and[0][1])}`;
      } else if (isOpen) {
        put(joint, end, closes, pair.slice(1));
        isOpen = false;
      } else if (compares) {
        put(operand, start, opens, pair.slice(0, 1));
        isOpen = true;
      }
    }
    if (rewrite.edits.length === 0) continue;
    moves.push(
      rewrite.toMove(
        MoveKind.chain,
        [[Weight.chain, pair ? ONE + HALF : ONE]],
        parse.position,
        message,
      ),
    );
  }
}

/** The comparisons and connectives of the chain at the error, between the tokens that enclose it. */
function findJoints(scene: Scene, floor: TokenId, stackAt: StackAt): TokenId[] {
  const { run, parse, config } = scene;
  const { stacks, position } = parse;
  const depthAfter = (token: TokenId): number => stacks.depth(stackAt(token + 1));
  // The comparison before is still on the stack, so all that came after it lies deeper.
  let first = position - 2;
  for (let least = depthAfter(position - 1); first > floor; first--) {
    if (depthAfter(first) < least && isComparison(scene, first)) break;
    least = Math.min(least, depthAfter(first));
  }
  if (first <= floor) return [];
  let start = first - 1;
  while (start > floor && depthAfter(start) >= depthAfter(first)) start--;

  const connectives = `${CONJUNCTIONS} ${DISJUNCTIONS}`.split(' ');
  const joints = [start - 1];
  const limit = Math.min(run.endToken, position + LONGEST_CHAIN);
  let token = start;
  for (let stack = stackAt(first + 1), brackets = 0; token < limit; token++) {
    const isJoint =
      isComparison(scene, token) || connectives.includes(run.labelOf(token).toLowerCase());
    if (isJoint && brackets === 0) {
      joints.push(token);
      stack = stackAt(first + 1);
      continue;
    }
    stack = stacks.advance(stack, run.kindOf(token));
    if (stack === NO_STACK || stacks.depth(stack) <= depthAfter(first)) break;
    const role = config.roles[run.kindOf(token)];
    brackets += +(role === 'opener') - +(role === 'closer');
  }
  return [...joints, token];
}

function isComparison({ run }: Scene, token: TokenId): boolean {
  const text = run.labelOf(token);
  if (text === '=') return terminalOf(run.language, '==') === UNDEFINED;
  return MARK_FAMILIES.comparison.includes(text);
}
