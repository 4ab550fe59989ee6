// What an edit of the project would do to the bench, to be shown before it is made.
import type { FileRole, Snapshot } from '../../../../common/snapshot';
import { listCases, rowOf } from '../../../engine/bench/cases/case-list';
import { type DiffLine, diffLines } from '../../../engine/bench/cases/line-diff';
import { type Change, countChanges } from '../../../engine/bench/grading/compare-results';
import { totalsOf } from '../../../engine/bench/grading/totals';
import { NEW_CATALOGUE } from '../../../engine/messages/write-catalogue';
import { STANDARD_SPEC } from '../../../engine/spec/standard-spec';
import type { Job } from '../../worker/query';
import { compareVersions, textsOf, versionOf } from './versions';

const MAX_ROWS = 500;
/** A file that the project lacks starts from these, which are no part of the edit. */
const STARTS = { spec: STANDARD_SPEC, messages: NEW_CATALOGUE };

export interface Effect {
  version: Snapshot['texts'];
  score?: number;
  changes: Record<Change, number>;
  rows: ReturnType<typeof rowOf>[];
}

export interface Proposal extends Effect {
  file: FileRole;
  diff: DiffLine[];
}

export async function effectOf(job: Job, version: Snapshot['texts']): Promise<Effect> {
  const { cases } = await compareVersions(job, versionOf(job), versionOf(job, version));
  const changed = listCases(cases, {}, 'change').filter(({ comparison }) => comparison);
  return {
    version,
    score: totalsOf(cases.map(({ result }) => result)).score,
    changes: countChanges(cases.map(({ comparison }) => comparison)),
    rows: changed.slice(0, MAX_ROWS).map(rowOf),
  };
}

/** A small edit of one file, with its changed lines. */
export async function propose(
  job: Job,
  file: keyof typeof STARTS,
  text: string,
): Promise<Proposal> {
  const texts = textsOf(job.sources);
  const lines = diffLines((texts[file] ?? STARTS[file]).split('\n'), text.split('\n'));
  const diff = lines.filter((line) => line.change !== 'same' && line.text !== '');
  return { file, diff, ...(await effectOf(job, { ...texts, [file]: text })) };
}
