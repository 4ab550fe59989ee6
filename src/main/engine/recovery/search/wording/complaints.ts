// What a repair says was wrong, if it is right.
import { END, type TokenId, UNDEFINED } from '../../../runtime/ids';
import { type Fact, verbatim } from '../../../runtime/messages/fact';
import { say, tokenPart } from '../../../runtime/messages/say';
import * as common from '../../../runtime/messages/sentences';
import { MoveKind } from '../moves/move';
import type { OpenBracket } from '../nesting';
import type { Change } from '../plan';
import type { Scene } from '../scene';
import {
  addedPart,
  addsPhrase,
  isLineBreak,
  pairOf,
  placeOf,
  replacement,
  written,
} from './phrasing';
import * as says from './sentences';

const DEEPEST_LOOK = 100;

/** The first gives the code, and the second the message. */
export function complaintsOf(scene: Scene, changes: readonly Change[]): [first: Fact, all: Fact] {
  const pair = pairComplaint(scene, changes);
  if (pair) return [pair, pair];
  const each = changes.flatMap((change) => complaints(scene, change));
  if (each.length === 1) return [each[0], each[0]];
  const distinct = [...new Map(each.map((it) => [say(scene.run, it), it])).values()];
  const [first] = distinct;
  const isRepeated = distinct.length === 1 && each.length > 1;
  return [
    first,
    isRepeated
      ? says.places(first, verbatim(each.length))
      : distinct.reduce((all, next) => says.also(all, next)),
  ];
}

function complaints(scene: Scene, change: Change): Fact[] {
  const { moves } = change;
  if (moves[0].characters) return [moves[0].characters.complaint];
  if (!moves.every(({ kind, start, end }) => kind === MoveKind.translate && start < end))
    return [complaint(scene, change)];
  return moves.map(({ start, end, texts = [] }) =>
    common.wrongToken(written(scene, [start, end - 1]), texts.join(' ')),
  );
}

function complaint(scene: Scene, change: Change): Fact {
  const { run, config, layout } = scene;
  const { removed, added, moves, next } = change;
  const isPhrase = addsPhrase(scene, change);
  if (removed.length === 0) {
    const [what, place] = [addedPart(scene, change), placeOf(scene, change)];
    return isPhrase ? says.missingPhrase(what, place) : common.missingToken(what, place);
  }
  const old = written(scene, removed);
  const kind = removed.length === 1 ? run.kindOf(removed[0]) : END;
  if (moves[0].kind === MoveKind.reserved && added.length === 1) return says.reservedWord(old);
  if (isPhrase) return common.unexpectedTokenExpected(addedPart(scene, change), old);
  if (added.length > 0) return common.wrongToken(old, replacement(scene, change));
  if (kind === UNDEFINED) return says.strayText(old);
  const [twin] = [removed[0] - 1, next].filter((it) => isGlued(scene, it, removed[0]));
  if (removed.length === 1 && twin !== undefined) {
    const both = twin < removed[0] ? [twin, removed[0]] : [removed[0], twin];
    return common.wrongToken(written(scene, both), tokenPart(run, twin));
  }
  if (removed.length === 1 && closesNothing(scene, removed[0])) return says.extraTokenCloser(old);
  if (removed.length > 1) return says.extraTokenText(old);
  const isPlain =
    (layout.startsLine(next) && config.roles[kind] !== 'terminator') ||
    next === run.endToken ||
    isLineBreak(run, next) ||
    run.textOf(next) === old;
  return isPlain ? common.extraToken(old) : says.extraTokenBefore(old, tokenPart(run, next));
}

function pairComplaint(scene: Scene, changes: readonly Change[]): Fact | undefined {
  const [old, made, inside] = pairOf(scene, changes) ?? [];
  if (!inside) return undefined;
  if (old && made) return says.wrongTokenPair(old, inside, made);
  return old
    ? says.extraTokenPair(old, inside)
    : made
      ? says.missingTokenPair(made, inside)
      : undefined;
}

/** Whether two neighbours are marks that read as one. */
function isGlued({ run, config }: Scene, a: TokenId, b: TokenId): boolean {
  const areMarks = [a, b].every((token) => config.roles[run.kindOf(token)] === 'mark');
  return areMarks && run.tokens.ends[Math.min(a, b)] === run.tokens.starts[Math.max(a, b)];
}

export function closesNothing({ run, nesting }: Scene, token: TokenId): boolean {
  const closer = run.kindOf(token);
  if (!nesting.isCloser(closer)) return false;
  let open: OpenBracket | undefined = nesting.openAt(token);
  for (let depth = 0; open && open.closer !== closer && depth < DEEPEST_LOOK; depth++) {
    open = open.outer;
  }
  return !open;
}
