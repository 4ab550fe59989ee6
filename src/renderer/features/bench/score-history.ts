import { shallowRef, watch, type ShallowRef } from 'vue';
import { FILE_ROLES, type Snapshot } from '../../../common/snapshot';
import { useWorkspace } from '../../workspace/workspace';

const MAX_POINTS = 60;

export interface ScorePoint {
  score: number;
  /** The latest files that scored it. */
  texts: Snapshot['texts'];
}

/** The score after each edit that moved it. Other cases make another scale, so it starts again. */
export function useScoreHistory(
  totals: () => { score?: number; graded: number } | undefined,
): ShallowRef<ScorePoint[]> {
  const workspace = useWorkspace();
  const points = shallowRef<ScorePoint[]>([]);
  let last: { texts: Snapshot['texts']; graded: number } | undefined;

  watch(totals, (now) => {
    if (!now) return;
    const { texts } = workspace;
    const { score, graded } = now;
    const hasMoved = score !== points.value.at(-1)?.score;
    const wasEdited = FILE_ROLES.some((role) => texts[role] !== last?.texts[role]);
    if (score === undefined) points.value = [];
    else if (graded !== last?.graded || (hasMoved && !wasEdited)) points.value = [{ score, texts }];
    else {
      const earlier = hasMoved ? points.value : points.value.slice(0, -1);
      points.value = [...earlier, { score, texts }].slice(-MAX_POINTS);
    }
    last = { texts, graded };
  });
  return points;
}
