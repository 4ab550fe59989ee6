// A small bench lacks most mistakes, so an edit can look harmless there and spoil the commonest of
// them. Slips that nobody tuned for show it.
import { eachSlip, shortOnes } from '../../../engine/bench/generating/slips';
import {
  type Change,
  compareResults,
  countChanges,
} from '../../../engine/bench/grading/compare-results';
import type { CaseSource } from '../../../engine/compile/sources';
import type { Job } from '../../worker/query';
import type { Version } from './versions';

const MOST_SLIPS = 300;
/** Each proposal parses them all while the user waits. */
const MOST_CHARACTERS = 100_000;
/** Generate starts with the seed 1, and its cases may be on the bench. */
const SEED = 0;

export interface SlipTrial extends Record<Change, number> {
  count: number;
}

/** In the cases' intended programs, or in those of their own that parse. */
export async function trialSlips(job: Job): Promise<CaseSource[]> {
  const programs = shortOnes([...new Set(job.cases.map((one) => one.intended ?? one.program))]);
  const slips: CaseSource[] = [];
  let characters = 0;
  for (const slip of eachSlip(job.compilation.context, {
    count: MOST_SLIPS,
    seed: SEED,
    programs,
  })) {
    slips.push(slip);
    characters += slip.program.length;
    if (characters >= MOST_CHARACTERS) break;
    await job.pause();
  }
  return slips;
}

export async function tryOnSlips(
  job: Job,
  slips: CaseSource[],
  before: Version,
  after: Version,
): Promise<SlipTrial> {
  const [earlier, later] = [await before.replay(job, slips), await after.replay(job, slips)];
  const comparisons = later.map((result, index) => compareResults(earlier[index], result));
  return { count: slips.length, ...countChanges(comparisons) };
}
