// How far a repair is ahead of the others that mend as much. docs/messages.md has how often each level is right.
import type { Confidence } from '../../runtime/report';
import type { Move } from './moves/move';
import type { Scene } from './scene';
import { ONE } from './scoring/prices';
import { isBelievable, type RankedRepair } from './scoring/ranking';

/** A lead below the first is a close call, and one of the second or more is sure. */
const LEAD = { close: 8 * ONE, sure: 15 * ONE };
const MOST_RIVALS = 2;
/** Equal results are recognised if their edits lie within this many tokens. */
const SLIDE = 6;

export interface Weighing {
  confidence: Confidence;
  isClose: boolean;
  /** Best first. */
  rivals: RankedRepair[];
}

/** `holds` tells whether a repair is true of the text. */
export function weigh(
  scene: Scene,
  ranked: readonly RankedRepair[],
  best: RankedRepair,
  holds: (repair: RankedRepair) => boolean,
): Weighing {
  const rivals = distinct(scene, rivalsOf(scene, ranked, best), MOST_RIVALS, best).filter(holds);
  const lead = rivals.length > 0 ? rivals[0].score - best.score : Infinity;
  const isClose = lead < LEAD.close;
  const { terminals } = scene.run.language;
  const makesUp = best.own.some(
    ({ added, texts }) => !texts && added.some((it) => terminals[it].text === null),
  );
  (globalThis as any).dbg?.({ lead, makesUp, best, scene });
  const confidence = isClose || makesUp ? 'unsure' : lead < LEAD.sure ? 'likely' : 'sure';
  return { confidence, isClose, rivals };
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

