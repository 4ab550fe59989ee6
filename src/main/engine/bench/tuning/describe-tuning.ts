// What the command line and the window say of a tuning.
import { count } from '../../text/count';
import type { Lessons } from './lessons';
import type { HeldOut, Tunable, Tuning } from './tune';

export const NOTHING_TO_LEARN =
  'there is nothing to learn from: no case has an intended program, and no slip can be made';

export const NO_PROGRAMS =
  'search learns from valid programs and from cases with an intended program, and there are none';

export function describeLessons({ cases, origin, programs }: Lessons, strategy: Tunable): string {
  const valid = count(programs.length, 'valid program');
  if (origin === 'cases') {
    const more = strategy === 'search' && programs.length > 0 ? `, and on ${valid}` : '';
    return `Tuned on ${count(cases.length, 'case')} with an intended program${more}.`;
  }
  const where = origin === 'programs' ? 'your valid programs' : 'sentences of the grammar';
  const slips = `${count(cases.length, 'slip')} made in ${where}`;
  if (strategy === 'models') {
    return `No case has both an error and an intended program, so this was tuned on ${slips}. Real mistakes teach more.`;
  }
  if (programs.length === 0) return `The profile is empty: ${NO_PROGRAMS}.`;
  return `Learnt what is usual from ${valid}, and measured on ${slips}. Cases with an intended program would also teach what people get wrong.`;
}

/** Undefined unless a score fell. A fall is told even where it could be chance. */
export function describeLoss({ heldOut, allCases }: Tuning): string | undefined {
  const measures = { 'the held-out cases': heldOut, 'all the cases': allCases };
  for (const [cases, { before, after }] of Object.entries(measures)) {
    const [from, to] = [before.score ?? 0, after.score ?? 0];
    if (to >= from) continue;
    return `The result is worse than what it started from: on ${cases}, the score fell from ${from.toFixed(1)} to ${to.toFixed(1)}.`;
  }
  return undefined;
}

export function describeVerdict({ cases, gained, lost, verdict }: HeldOut): string {
  if (cases === 0) return 'There are too few programs to hold any out, so the gain is unknown.';
  const meanings: Record<HeldOut['verdict'], string> = {
    better: 'that is a real gain',
    unproven: 'the slips are made up, so that proves nothing of real mistakes',
    worse: 'tuning does harm here',
    'within-chance': 'that could be chance',
    'too-few': 'there are too few cases to tell',
  };
  const counts = `${gained.length} got better and ${lost.length} worse`;
  return `Of ${count(cases, 'case')} that it did not train on, ${counts}: ${meanings[verdict]}.`;
}
