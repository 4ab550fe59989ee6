import { sameLines } from '../cases/diagnostic-lines';
import { GRADES } from './grade';
import type { CaseResult } from '../cases/replay';

export const CHANGES = ['better', 'worse', 'different'] as const;
export type Change = (typeof CHANGES)[number];

export interface Comparison {
  change: Change;
  /** A few words, such as `clean → exact`. */
  reason: string;
}

/**
 * How a case fares in a second run; absent if its diagnostics are the same. The grade decides, then
 * a writer's verdict. A case that has neither is better only if it is no worse in any plain count.
 */
export function compareResults(before: CaseResult, after: CaseResult): Comparison | undefined {
  if (before.grade && after.grade && before.grade !== after.grade) {
    const gain = GRADES.indexOf(before.grade) - GRADES.indexOf(after.grade);
    return { change: changeOf(gain), reason: `${before.grade} → ${after.grade}` };
  }
  if (sameLines(before.lines, after.lines)) return undefined;
  if (sameLines(before.repair, after.repair)) {
    return { change: 'different', reason: 'the same repair in other words' };
  }
  const other: Comparison = { change: 'different', reason: 'another repair' };
  if (after.grade === 'exact') return other;
  return byVerdict(before, after) ?? byCounts(before, after) ?? other;
}

export function countChanges(
  comparisons: readonly (Comparison | undefined)[],
): Record<Change, number> {
  const counts = { better: 0, worse: 0, different: 0 };
  for (const comparison of comparisons) if (comparison) counts[comparison.change]++;
  return counts;
}

function changeOf(gain: number): Change {
  return gain > 0 ? 'better' : 'worse';
}

/** Only one of two repairs can hold the verdict, so only the top of the scale tells the way. */
function byVerdict(before: CaseResult, after: CaseResult): Comparison | undefined {
  if (before.verdict === 'excellent') return { change: 'worse', reason: 'was judged excellent' };
  if (after.verdict === 'excellent') return { change: 'better', reason: 'is judged excellent' };
  return undefined;
}

function byCounts(before: CaseResult, after: CaseResult): Comparison | undefined {
  // Of two clean repairs, neither is what was meant, and neither draws needless diagnostics.
  if (after.grade === 'clean') return undefined;
  const counts = (result: CaseResult): [string, number][] => [
    ['diagnostics', result.reports.length],
    ['errors not repaired', result.reports.filter(({ repaired }) => !repaired).length],
    ['tokens skipped', result.skipped],
  ];
  const old = counts(before);
  const moves = counts(after)
    .map(([what, now], index) => ({ what, now, was: old[index][1] }))
    .filter(({ now, was }) => now !== was);
  const [first] = moves;
  if (!first || moves.some(({ now, was }) => now < was !== first.now < first.was)) return undefined;
  const reason = `${first.was} → ${first.now} ${first.what}`;
  return { change: changeOf(first.was - first.now), reason };
}
