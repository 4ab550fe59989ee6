/** The thread that builds a project's language, while the last one goes on being served. */
import type { Overrides } from '../../engine/compile/compilation';
import { compile } from '../../engine/compile/compiler';
import type { ProjectSources } from '../../engine/compile/sources';
import { kitOf } from '../../engine/editor/program/describe-language';
import { describeError } from '../../project/describe-error';
import { takeJobs } from '../thread';

export interface Build {
  sources: ProjectSources;
  overrides: Overrides;
}

takeJobs(({ sources, overrides }: Build) => {
  try {
    return kitOf(compile(sources, overrides));
  } catch (error) {
    throw new Error(describeError(error, sources), { cause: error });
  }
});
