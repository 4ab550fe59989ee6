import type { Tone } from '../../kit';
import type { Change, Difference } from './store';

interface Look {
  icon: string;
  tone: Tone;
  label: string;
}

export const KIND_LOOKS: Record<Difference['kind'], Look> = {
  lost: { icon: 'error', tone: 'error', label: 'Programs lost' },
  regrouped: { icon: 'warning', tone: 'warning', label: 'Grouping changed' },
  gained: { icon: 'diff-added', tone: 'accent', label: 'Programs gained' },
};

/** The example that a writer would least want to miss. */
export function gravest({ differences }: Change): Difference | undefined {
  return Object.keys(KIND_LOOKS).flatMap((kind) => differences.filter((it) => it.kind === kind))[0];
}

export function lookOf(change: Change): Look {
  const difference = gravest(change);
  if (difference) return KIND_LOOKS[difference.kind];
  return change.verdict === 'same'
    ? { icon: 'pass', tone: 'success', label: 'Same language' }
    : { icon: 'question', tone: 'neutral', label: 'Effect unknown' };
}
