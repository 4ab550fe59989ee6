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
    // A bracket that takes another edit on its line, or an opener that lies lines back, may only put the trouble off.
    const line = layout.firstOfLine(parse.position);
    const next = repair.moves.at(own.length);
    const isMoved = !!next && layout.firstOfLine(next.start) === line && next.added[0] !== added[0];
    if (role === 'closer') return isMoved;
    if (role === 'opener') return own.length === 1 && (!!next || start < line);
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
  // An operand may as well be missing, beside a mark or a separator.
  if (start === parse.position)
    return is(start, /mark|separator/) && !is(start - 1, /word|literal|closer/);
  return is(start, /mark|separator/) && is(end, is(start, /mark/) ? /opener/ : /mark|opener/);
}
