// The moves that delete tokens: one, a few, or a line. Each pays for what it deletes.
import { type TokenId, UNDEFINED } from '../../../runtime/ids';
import type { Scene } from '../scene';
import { type Charge, deletionOf, HALF, logarithm, ONE } from '../scoring/prices';
import { Weight } from '../scoring/weights';
import { type Move, MoveKind, newMove } from './move';
import { areTwins, isStrangeWord, roleOf } from './words';

const LONGEST_RUN = 4;
const LONGEST_LINE = 32;
const MOST_CLOSERS = 1000;
/** How much of its own price a token pays in a whole line. */
const SHARE_IN_LINE = 15;
const NOTHING: never[] = [];

export function deletion(scene: Scene, start: TokenId): Move {
  const isTwice = isDoubled(scene, start);
  const charges: Charge[] = [[deletionOf(scene.run.kindOf(start)), isTwice ? HALF : ONE]];
  if (isTwice) charges.push([Weight.doubled, ONE]);
  else chargeText(scene, start, charges);
  const { run, nesting, layout } = scene;
  // Brackets within a line rarely hold prose, and in a short text every word is strange.
  if (
    isStrangeWord(scene, start) &&
    (start > scene.parse.position || nesting.openAt(start).token < layout.firstOfLine(start))
  )
    charges.push([Weight.strangeWord, Math.min(ONE, run.endToken)]);
  return newMove(MoveKind.delete, start, start + 1, NOTHING, charges);
}

/** Those of several tokens that begin at `start`, unless the first two already cost more than `most`. */
export function longDeletions(scene: Scene, start: TokenId, most: number): Move[] {
  const { run, layout, parse, nesting } = scene;
  const { values } = scene.prices;
  const moves: Move[] = [];
  const two = values[deletionOf(run.kindOf(start))] + values[deletionOf(run.kindOf(start + 1))];
  if (most < Math.min(ONE * values[Weight.run] + HALF * two, ONE * values[Weight.wholeLine]))
    return moves;
  const addRun = (end: TokenId, charged: number): void => {
    const charges: Charge[] = [
      [Weight.run, ONE],
      [Weight.runLength, ONE * (charged - 2)],
    ];
    for (let token = start; token < start + charged; token++) {
      // The user's values come no cheaper for going together.
      charges.push([
        deletionOf(run.kindOf(token)),
        roleOf(scene, token) === 'literal' ? ONE : HALF,
      ]);
      chargeText(scene, token, charges);
    }
    moves.push(newMove(MoveKind.deleteRun, start, end, NOTHING, charges));
  };

  const lineEnd = layout.nextLine(start, LONGEST_LINE);
  for (let end = start + 2; end <= Math.min(lineEnd, start + LONGEST_RUN); end++) {
    addRun(end, end - start);
  }
  if (start === parse.position && nesting.isCloser(run.kindOf(start))) {
    let end = start;
    while (run.kindOf(end) === run.kindOf(start) && end - start < MOST_CLOSERS) end++;
    if (end - start > 2) addRun(end, 2);
  }
  const isWholeText = start === 0 && lineEnd === run.endToken;
  if (!layout.startsLine(start) || !layout.startsLine(lineEnd) || isWholeText) return moves;
  const charges: Charge[] = [[Weight.wholeLine, ONE]];
  for (let token = start; token < lineEnd; token++) {
    // Words in a row that the text has nowhere else are probably prose, and go free.
    const isInRow = isWordy(scene, token - 1) || isWordy(scene, token + 1);
    if (!isInRow || !isStrangeWord(scene, token))
      charges.push([deletionOf(run.kindOf(token)), SHARE_IN_LINE]);
  }
  moves.push(newMove(MoveKind.deleteRun, start, lineEnd, NOTHING, charges));
  return moves;
}

function isWordy(scene: Scene, token: TokenId): boolean {
  const role = roleOf(scene, token);
  return role === 'word' || role === 'keyword';
}

/** The longer a name, a literal or a stray word, the less likely it was typed by accident. */
function chargeText({ run, config }: Scene, token: TokenId, charges: Charge[]): void {
  const kind = run.kindOf(token);
  const length = logarithm(run.tokens.ends[token] - run.tokens.starts[token] || 1);
  const role = config.roles[kind];
  if (kind === UNDEFINED) charges.push([Weight.strayText, length]);
  else if (role === 'word' || role === 'literal') charges.push([Weight.lostText, length]);
}

function isDoubled({ run, config, layout }: Scene, token: TokenId): boolean {
  const role = config.roles[run.kindOf(token)];
  if (role === 'mark' && run.text.endsWith(run.labelOf(token), run.tokens.starts[token]))
    return true;
  const count = (distance: number): number =>
    +areTwins(run, token, token - distance) + +areTwins(run, token, token + distance);
  const neighbours = count(1);
  if (neighbours === 0 || role === 'margin') return false;
  // Nested blocks end with a closer on each of several lines.
  if (role === 'closer') {
    const isLevel = (other: TokenId): boolean =>
      areTwins(run, token, other) && layout.indent(other) === layout.indent(token);
    return isLevel(token - 1) || isLevel(token + 1);
  }
  // Correct text has openers in twos as well, though not at the end of a line.
  if (role === 'opener') return layout.startsLine(token + 1) || layout.startsLine(token + 2);
  // Equal literals, or three of a kind, are rather a list that lacks its separators.
  return role !== 'literal' && neighbours + count(2) === 1;
}
