import { z } from 'zod';
import { diffTexts } from '../../engine/bench/cases/line-diff';
import {
  describeLessons,
  describeLoss,
  describeVerdict,
  NO_PROGRAMS,
  NOTHING_TO_LEARN,
} from '../../engine/bench/tuning/describe-tuning';
import { lessonsFrom } from '../../engine/bench/tuning/lessons';
import { tune, TUNED_FILES } from '../../engine/bench/tuning/tune';
import { updateManifest } from '../../engine/compile/manifest';
import { STANDARD_SPEC } from '../../engine/spec/standard-spec';
import { UserError } from '../../project/user-error';
import { query } from '../worker/query';
import { readValid } from '../worker/read-valid';
import { effectOf } from './bench/proposals';
import { textsOf } from './bench/versions';

const MAX_DIFF_LINES = 400;

const queries = {
  /** A version of the project with the tuned file and strategy, and what it would do to the bench. */
  propose: query(
    z.object({ strategy: z.enum(['models', 'search']), seed: z.int() }),
    async ({ strategy, seed }, job) => {
      const { compilation } = job;
      const valid = readValid(job).programs.map(({ text }) => text);
      const lessons = lessonsFrom(compilation.context, job.cases, valid, seed);
      if (lessons.cases.length === 0) throw new UserError(NOTHING_TO_LEARN);
      if (strategy === 'search' && lessons.origin !== 'cases' && lessons.programs.length === 0) {
        throw new UserError(NO_PROGRAMS);
      }
      const tuning = tune(job.compiler, compilation, lessons, {
        strategy,
        seed,
        onProgress: (share, label) => job.progress(share, 1, label),
      });

      const { text, heldOut } = tuning;
      const file = TUNED_FILES[strategy];
      const texts = textsOf(job.sources);
      const old = texts[file] ?? (file === 'spec' ? STANDARD_SPEC : '');
      const version = { ...texts, [file]: text };
      if (compilation.strategy !== strategy) {
        version.manifest = updateManifest(texts.manifest, ['strategy'], strategy);
      }
      const diff = diffTexts(old, text);
      return {
        file,
        ...(await effectOf(job, version)),
        heldOut,
        lessons: describeLessons(lessons, strategy),
        verdict: describeVerdict(heldOut),
        loss: describeLoss(tuning),
        diff: diff.slice(0, MAX_DIFF_LINES),
        diffHidden: Math.max(0, diff.length - MAX_DIFF_LINES),
      };
    },
  ),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    tune: typeof queries;
  }
}
