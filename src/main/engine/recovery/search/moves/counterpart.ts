import { type TokenId, UNDEFINED } from '../../../runtime/ids';
import type { Scene } from '../scene';
import { type Charge, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { type Move, MoveKind, newMove } from './move';

const CHANGING: Charge[] = [[Weight.counterpart, ONE]];
const WRAPPING: Charge[] = [...CHANGING, [Weight.wrap, ONE]];
const WRAPPING_OTHERWISE: Charge[] = [...WRAPPING, [Weight.wrapOther, ONE]];
const UNWRAPPING: Charge[] = [...CHANGING, [Weight.unwrap, ONE]];

/** Whether a move inserts, deletes or changes one opener, so that its closer may need the same. */
export function isHalf({ config: { closers }, run }: Scene, move: Move): boolean {
  const { kind, start, end, added } = move;
  if (kind === MoveKind.characters || end > start + 1 || added.length > 1) return false;
  if (added.length > 0 && closers[added[0]] === 0) return false;
  const old = run.kindOf(start);
  return start === end || closers[old] > 0 || (old === UNDEFINED && added.length > 0);
}

/** The move at `token` that does to a closer what `half` did to its opener, if there is one. */
export function counterpart(scene: Scene, half: Move, token: TokenId): Move | undefined {
  const { config, run } = scene;
  const removed = half.end - half.start;
  const old = run.kindOf(half.start);
  const closer = old === UNDEFINED ? old : config.closers[old];
  if (removed > 0 && (run.kindOf(token) !== closer || token === run.endToken)) return undefined;
  const added = half.added.map((opener) => config.closers[opener]);
  const wrapping = run.language.terminals[added[0]]?.text === ')' ? WRAPPING : WRAPPING_OTHERWISE;
  const charges = removed === 0 ? wrapping : added.length === 0 ? UNWRAPPING : CHANGING;
  return newMove(MoveKind.counterpart, token, token + removed, added, charges);
}
