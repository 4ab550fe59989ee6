// The moves that are made from the text itself, beside the offers that hold anywhere.
import type { TokenId } from '../../../runtime/ids';
import type { Scene } from '../scene';
import { addBlockTranslations } from './block-words';
import { addUnchainings } from './chains';
import { addReorderings } from './clauses';
import { addBlockEnds } from './completion';
import { deletion } from './deletions';
import { joinedLines } from './joined-lines';
import { addHalfTyped } from './line-ends';
import type { Move, StackAt } from './move';
import { addRegroupings, addRespellings } from './respellings';
import { addTranslations } from './translations';

export type { StackAt };

/** Those that begin with a token. They are tried wherever it lies near an error. */
export function movesAt(scene: Scene, token: TokenId): Move[] {
  const joined = joinedLines(scene, token);
  if (joined) return [joined];
  const moves: Move[] = [];
  addTranslations(scene, token, moves);
  moves.push(deletion(scene, token));
  addRespellings(scene, token, moves);
  addRegroupings(scene, token, moves);
  return moves;
}

/** First moves that may begin anywhere from `earliest` up to the error. */
export function movesAround(scene: Scene, earliest: TokenId, stackAt: StackAt): Move[] {
  const moves: Move[] = [];
  addBlockTranslations(scene, earliest, stackAt, moves);
  addReorderings(scene, earliest, stackAt, moves);
  addUnchainings(scene, earliest, stackAt, moves);
  addBlockEnds(scene, earliest, moves);
  addHalfTyped(scene, earliest, stackAt, moves);
  return moves;
}
