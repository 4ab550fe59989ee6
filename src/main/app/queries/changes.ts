import { z } from 'zod';
import { canJudge } from '../../engine/bench/valid/judge';
import { blameConflicts } from '../../engine/changes/blame';
import { changeBetween } from '../../engine/changes/change';
import { describeBlame } from '../../engine/changes/wording';
import { UserError } from '../../project/user-error';
import { complete } from '../worker/complete';
import { query } from '../worker/query';
import { readValid, shortName } from '../worker/read-valid';
import { languageVersions } from './bench/baseline';
import { versionSchema } from './bench/versions';

const queries = {
  /** Null if there is no edit of the language, or no earlier parser to compare with. */
  summary: query(
    z.object({ before: versionSchema, isFirstLook: z.boolean() }),
    async ({ before, isFirstLook }, job) => {
      const versions = languageVersions(job, before);
      if (!versions) return null;
      const [old, fresh] = versions;
      if (!fresh.summary || !canJudge(fresh)) throw new UserError('the project has errors');
      await job.pause();
      if (!old.summary || !canJudge(old)) return null;
      const valid = (): ReturnType<typeof readValid>['programs'] => readValid(job).programs;
      const change = await complete(job, changeBetween(versions, { valid, isFirstLook }));
      for (const it of change.differences) it.file &&= shortName(job, it.file);
      const blames = blameConflicts(versions, change.conflicts.indices).map((blame) => {
        return { message: describeBlame(blame), range: blame.range };
      });
      return { change, blames };
    },
  ),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    changes: typeof queries;
  }
}
