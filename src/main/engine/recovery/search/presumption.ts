// Moves that are cheap and often have no rival, and yet are as often not what was meant.
import type { TokenId } from '../../runtime/ids';
import { type Move, MoveKind } from './moves/move';
import { areTwins, roleOf } from './moves/words';
import type { Scene } from './scene';
import type { RankedRepair } from './scoring/ranking';
import { Weight } from './scoring/weights';

export function isPresumptuous(scene: Scene, move: Move, { repair, own }: RankedRepair): boolean {
  const { run, parse, config, layout } = scene;
  const { kind, start, end, added, charges } = move;
  const is = (token: TokenId, roles: RegExp): boolean => roles.test(roleOf(scene, token));
  if (kind === MoveKind.characters) return charges.some(([item]) => item === Weight.swallow);
  if (kind === MoveKind.respell || kind === MoveKind.split) return is(start, /keyword/);
  if (kind === MoveKind.insert) {
    const role = config.roles[added[0]];
    // An opener that takes more edits, or lies lines back, may only put the trouble off.
    if (role === 'opener')
      return (
        own.length === 1 && (repair.moves.length > 1 || start < layout.firstOfLine(parse.position))
      );
    // One word is seldom all of a statement, unless nothing else can follow it.
    const isAlone = layout.startsLine(start - 1) || is(start - 2, /terminator/);
    return (
      role === 'terminator' &&
      isAlone &&
      is(start - 1, /word/) &&
      parse.stacks.expected(parse.stack).length > 1
    );
  }
  if (kind > MoveKind.replace || areTwins(run, start, end) || areTwins(run, start - 1, start))
    return false;
  // People mean the words and the literals that they type.
  for (let token = start; token < end; token++) if (is(token, /word|literal/)) return true;
  if (kind !== MoveKind.delete) return false;
  // An operand may as well be missing, before an operator or between it and a separator.
  if (start === parse.position)
    return is(start, /mark|separator/) && !is(start - 1, /word|literal|closer/);
  return is(start, /separator/) && is(end, /mark|opener/);
}
