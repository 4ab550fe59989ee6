// How far a repair is ahead of the others that mend as much. docs/messages.md has how often each level is right.
import type { Confidence } from '../../runtime/report';
import { type Move, MoveKind } from './moves/move';
import { isPresumptuous } from './presumption';
import type { Scene } from './scene';
import { ONE } from './scoring/prices';
import { isBelievable, ownRepair, type RankedRepair } from './scoring/ranking';

/** A lead below the first is a close call, and a repair that is the second behind is no rival. */
const LEAD = { close: 12 * ONE, sure: 15 * ONE };
/** A repair is sure only below the first. From the second on it is a guess, even with no rival. */
const COST = { sure: 55 * ONE, guess: 70 * ONE };
const MOST_RIVALS = 2;
/** Equal results are recognised if their edits lie within this many tokens. */
const SLIDE = 6;

export interface Weighing {
  confidence: Confidence;
  /** What it says of the error must not be stated as a fact. */
  isGuess: boolean;
  /** The rival, in a close call. */
  runnerUp?: RankedRepair;
  /** Best first. */
  rivals: RankedRepair[];
}

/** `holds` tells whether a repair is true of the text. After a doubtful recovery, the error itself is in doubt. */
export function weigh(
  scene: Scene,
  ranked: readonly RankedRepair[],
  best: RankedRepair,
  holds: (repair: RankedRepair) => boolean,
  followsDoubt: boolean,
): Weighing {
  const near = ranked.filter(({ score }) => score < best.score + LEAD.sure);
  const rivals = distinct(scene, rivalsOf(scene, near, best), MOST_RIVALS, best).filter(holds);
  const { own } = best;
  // The conventions know which translation is the usual one.
  const nearest = rivals.find(
    (it) => ![it.own, own].every(([{ kind }]) => kind === MoveKind.translate),
  );
  const lead = nearest ? nearest.score - best.score : Infinity;
  const { cost } = ownRepair(best);
  const makesUp = own.some(
    ({ added, texts }) =>
      !texts && added.some((it) => scene.run.language.terminals[it].text === null),
  );
  // These cost by their length, which says nothing of how right they are.
  const isDear = cost >= COST.guess && !own[0].characters && own[0].kind !== MoveKind.completion;
  const isGuess =
    lead < LEAD.close || isDear || own.some((move) => isPresumptuous(scene, move, best));
  const isSure = !nearest && cost < COST.sure && own.length === 1 && !followsDoubt;
  const confidence = isGuess || makesUp ? 'unsure' : isSure ? 'sure' : 'likely';
  return { confidence, isGuess, runnerUp: lead < LEAD.close ? nearest : undefined, rivals };
}

/** The repairs that mend as much as the best does. */
export function rivalsOf(
  scene: Scene,
  ranked: readonly RankedRepair[],
  best: RankedRepair,
): RankedRepair[] {
  const errorsAfter = ({ repair, own }: RankedRepair): number => repair.moves.length - own.length;
  return ranked.filter(
    (it) =>
      it !== best &&
      it.repair.reach >= best.repair.reach &&
      errorsAfter(it) <= errorsAfter(best) &&
      isBelievable(scene, it),
  );
}

/** The first `count` repairs that have different results, and another than `best` has. */
export function distinct(
  scene: Scene,
  repairs: readonly RankedRepair[],
  count: number,
  best?: RankedRepair,
): RankedRepair[] {
  const results = new Set(best && repairs.length > 0 ? [resultOf(scene, best.own)] : []);
  const kept: RankedRepair[] = [];
  for (const repair of repairs) {
    if (kept.length === count) break;
    if (results.size < results.add(resultOf(scene, repair.own)).size) kept.push(repair);
  }
  return kept;
}

/** The same for moves that lead to the same tokens, such as deleting either of two brackets. */
export function resultOf({ run }: Scene, moves: readonly Move[]): string {
  let start = Math.max(0, moves[0].start - SLIDE);
  let end = start;
  const texts: (string | null)[] = [];
  for (const move of moves) {
    while (end < move.start) texts.push(run.textOf(end++));
    move.added.forEach((kind, index) => {
      texts.push(move.texts?.[index] ?? run.language.terminals[kind].text);
    });
    end = move.end;
  }
  // Leaving out what is unchanged, the end first, moves the edit as far left as it will go.
  for (; start < end && texts.at(-1) === run.textOf(end - 1); end--) texts.pop();
  let same = 0;
  for (; start < end && texts[same] === run.textOf(start); start++) same++;
  return `${start} ${end} ${texts.slice(same).join('\0')}`;
}
