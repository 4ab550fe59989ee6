import type { Tone } from '../kit';
import type { Change, Grade, Rating, Status } from './types';

export const GRADE_LOOKS: Record<Grade, { tone: Tone; meaning: string }> = {
  exact: { tone: 'success', meaning: 'Repaired as intended, with no more diagnostics than errors' },
  clean: {
    tone: 'neutral',
    meaning: 'Recovered with no more diagnostics than errors, or repaired as intended with more',
  },
  poor: { tone: 'error', meaning: 'Gave up, or drew more diagnostics than errors, or none' },
};

export const CHANGE_LOOKS: Record<Change, { tone: Tone; icon: string }> = {
  better: { tone: 'success', icon: 'arrow-up' },
  worse: { tone: 'error', icon: 'arrow-down' },
  different: { tone: 'accent', icon: 'arrow-swap' },
};

export const STATUS_LOOKS: Record<Status, { tone: Tone; meaning: string }> = {
  changed: { tone: 'warning', meaning: 'Its diagnostics are not the accepted ones' },
  new: { tone: 'accent', meaning: 'It has no accepted diagnostics yet' },
  unreadable: { tone: 'error', meaning: 'Its accepted diagnostics cannot be read' },
  same: { tone: 'neutral', meaning: 'Its diagnostics are the accepted ones' },
};

export const RATING_LOOKS: Record<Rating, { tone: Tone; icon: string; key: string }> = {
  excellent: { tone: 'success', icon: 'thumbsup', key: '1' },
  mean: { tone: 'neutral', icon: 'dash', key: '2' },
  poor: { tone: 'error', icon: 'thumbsdown', key: '3' },
};

export function keysOf<Key extends string>(looks: Record<Key, unknown>): Key[] {
  return Object.keys(looks) as Key[];
}

export function formatScore(score: number): string {
  return score.toFixed(1);
}

/** The folder of cases itself is `.`. */
export function folderLabel(folder: string): string {
  return folder === '.' ? 'cases' : `cases/${folder}`;
}
