// The moves that are made from the text itself, beside the offers that hold anywhere.
import type { TokenId } from '../../../runtime/ids';
import type { Stack } from '../../../runtime/lr/stack-forest';
import type { Scene } from '../scene';
import { addDeletions } from './deletions';
import type { Move } from './move';
import { addRegroupings, addRespellings } from './respellings';

export type StackAt = (token: TokenId) => Stack;

/** Those that begin with a token. They are tried wherever it lies near an error. */
export function movesAt(scene: Scene, token: TokenId): Move[] {
  const moves: Move[] = [];
  addDeletions(scene, token, moves);
  addRespellings(scene, token, moves);
  addRegroupings(scene, token, moves);
  return moves;
}

/** First moves that may begin anywhere from `earliest` up to the error. */
export function movesAround(_scene: Scene, _earliest: TokenId, _stackAt: StackAt): Move[] {
  return [];
}
