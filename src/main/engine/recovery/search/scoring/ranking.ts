// Scores the repairs that the search kept by all that is known: their cost, how far the parse then
// gets, how usual the result looks and how well it fits the indentation.
import { CLEAR, isSequel, lastMove, type Move, MoveKind, type Repair } from '../moves/move';
import type { Scene } from '../scene';
import { chargeHabits } from './habits';
import { itemiseEstimate } from './itemise';
import { Bill, HALF, logarithm } from './prices';
import { mistakeOf } from './surcharges';
import type { Usualness } from './usualness';
import { Weight } from './weights';

/** To stop this many tokens before another repair does, for each move, is one error more. */
const OUTRUN = 3;
/** How far past the error the indentation is checked. */
const LAYOUT_AHEAD = 120;
/** A repair is believed if this many tokens parse after it, or if one does and it is cheap. */
const TOKENS_TO_BELIEVE = 3;

export interface RankedRepair {
  repair: Repair;
  /** The moves that mend this error. Any others only looked ahead, to the next. */
  own: readonly Move[];
  score: number;
  /** What the score is made of, if that was asked for. */
  lines: Bill['lines'];
}

/**
 * Ranks the `count` repairs with the best estimates. The order is total: of equal scores the better
 * estimate wins, and of equal estimates the one that was found first.
 */
export function rank(
  scene: Scene,
  usualness: Usualness,
  found: Repair[],
  count: number,
  isItemised: boolean,
): RankedRepair[] {
  const finalists = found.sort((a, b) => a.estimate - b.estimate).slice(0, count);
  const bill = new Bill(scene.prices);
  const start = (repair: Repair): void => {
    bill.total = repair.estimate;
    if (isItemised) itemiseEstimate(bill, scene, repair);
  };
  const finish = (repair: Repair): RankedRepair => {
    return { repair, own: ownMoves(scene, repair.moves), score: bill.total, lines: bill.lines };
  };
  if (finalists.length < 2) return finalists.map((repair) => (start(repair), finish(repair)));
  const misfits = misfitsOf(scene, finalists);
  const fewest = Math.min(...misfits);
  /** By number of moves, the furthest that a repair with no more of them gets. */
  const furthest = [0, 0, 0, 0, 0];
  for (const { moves, reach } of finalists) {
    for (let more = moves.length; more < furthest.length; more++) {
      furthest[more] = Math.max(furthest[more], reach);
    }
  }

  const score = (repair: Repair, index: number): RankedRepair => {
    const { moves, reach } = repair;
    start(repair);
    if (scene.config.phrases) for (const move of moves) chargeHabits(bill, scene, move);
    if (furthest[moves.length] > reach + OUTRUN * moves.length) bill.add(Weight.outrun);
    bill.add(Weight.indentation, logarithm(1 + misfits[index] - fewest));
    usualness.charge(bill, moves);
    return finish(repair);
  };
  return usualness.around(finalists, () => finalists.map(score)).sort((a, b) => a.score - b.score);
}

/** Whether a repair is better than skipping. */
export function isBelievable({ prices, parse }: Scene, ranked: RankedRepair): boolean {
  const { repair, own } = ranked;
  const { start, end, added } = lastMove(own);
  // To delete a token before the error may only let its twin take its place.
  const firstProof = Math.max(end, parse.position + (added.length < end - start ? 1 : 0));
  const parsed = (repair.moves.at(own.length)?.start ?? repair.reach) - firstProof;
  if (parsed >= TOKENS_TO_BELIEVE || repair.reach === CLEAR) return true;
  const cheap = HALF * (prices.values[Weight.nextError] + prices.values[Weight.nearError]);
  return parsed > 0 && ownRepair(ranked).cost < cheap;
}

/** Without the moves that only look ahead. */
export function ownRepair({ repair, own }: RankedRepair): Repair {
  let made = repair;
  while (made.from && made.moves.length > own.length) made = made.from;
  return made;
}

/** For each repair, how many lines then disagree with their brackets. */
function misfitsOf(scene: Scene, repairs: readonly Repair[]): number[] {
  const { nesting, parse, run } = scene;
  const until = Math.min(parse.position + LAYOUT_AHEAD, run.endToken);
  const asWritten = nesting.misfitsAt(until, []);
  return repairs.map(({ moves }) =>
    moves.some((move) => touchesBracket(scene, move)) ? nesting.misfitsAt(until, moves) : asWritten,
  );
}

function ownMoves({ parse, run, layout }: Scene, moves: readonly Move[]): readonly Move[] {
  if (moves.length === 1) return moves;
  const isNextError = (move: Move, index: number): boolean => {
    const previous = moves[index - 1];
    if (index > 0 && previous.kind === MoveKind.characters && move.start > previous.end)
      return true;
    if (index === 0 || move.start <= Math.max(parse.position, previous.end)) return false;
    // Tokens ahead are yet to be classified, so what looks wrong there may not be.
    if (run.options.classifier || move.characters) return true;
    const isClose =
      move.start - previous.end <= 1 &&
      !layout.startsLine(move.start) &&
      mistakeOf(run, move) !== mistakeOf(run, previous);
    const next = moves.slice(index).find((it) => isSequel(it) || it.characters);
    return !isClose && !(next && isSequel(next));
  };
  const cut = moves.findIndex(isNextError);
  return cut < 0 ? moves : moves.slice(0, cut);
}

function touchesBracket({ run, nesting }: Scene, { start, end, added }: Move): boolean {
  for (let token = start; token < end; token++) {
    if (nesting.isBracket(run.kindOf(token))) return true;
  }
  return added.some((terminal) => nesting.isBracket(terminal));
}
