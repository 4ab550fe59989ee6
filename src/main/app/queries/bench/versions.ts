// The bench sets versions of a project against each other: the one being edited, the saved one, a
// pinned one, a proposed one. The last few keep their parser and their results.
import { z } from 'zod';
import { FILE_ROLES, type Snapshot, sourcesOf } from '../../../../common/snapshot';
import type { ComparedCase } from '../../../engine/bench/cases/case-list';
import { type CaseResult, replayCase } from '../../../engine/bench/cases/replay';
import { compareResults } from '../../../engine/bench/grading/compare-results';
import { BuildError, type Compilation } from '../../../engine/compile/compilation';
import type { CaseSource, ProjectSources } from '../../../engine/compile/sources';
import { UserError } from '../../../project/user-error';
import type { Job } from '../../worker/query';

const VERSIONS_KEPT = 6;

/** By name, or as the texts of its files. */
export const versionSchema = z.union([
  z.enum(['current', 'saved']),
  z.partialRecord(z.enum(FILE_ROLES), z.string()),
]);
export type VersionInput = z.infer<typeof versionSchema>;

export class Version {
  private readonly results = new WeakMap<CaseSource, CaseResult>();

  constructor(readonly compilation: Compilation) {}

  get hasParser(): boolean {
    try {
      this.compilation.parser();
      return true;
    } catch (error) {
      if (error instanceof BuildError) return false;
      throw error;
    }
  }

  resultOf(source: CaseSource): CaseResult {
    const result = this.results.get(source) ?? replayCase(this.compilation.parser(), source);
    this.results.set(source, result);
    return result;
  }

  async replay(job: Job, cases = job.cases): Promise<CaseResult[]> {
    const results: CaseResult[] = [];
    for (const source of cases) {
      if (!this.results.has(source)) {
        job.progress(results.length, cases.length);
        await job.pause();
      }
      results.push(this.resultOf(source));
    }
    return results;
  }
}

let recent: Version[] = [];

export function areSame(a: ProjectSources, b: ProjectSources): boolean {
  return (
    a.code === b.code &&
    a.command === b.command &&
    FILE_ROLES.every((role) => a[role]?.text === b[role]?.text)
  );
}

export function versionOf(job: Job, input: VersionInput = 'current'): Version {
  const sources = sourcesFor(job, input);
  const isSame = ({ compilation }: Version): boolean => areSame(compilation.sources, sources);
  const version = recent.find(isSame) ?? new Version(job.compiler.compile(sources));
  recent = [...new Set([version, ...recent])].slice(0, VERSIONS_KEPT);
  return version;
}

/** Every case under `after`. It is set against `before` only if that has a parser. */
export async function compareVersions(
  job: Job,
  before: Version,
  after: Version,
): Promise<{ cases: ComparedCase[]; earlier?: CaseResult[] }> {
  const results = await after.replay(job);
  const earlier = results.length === 0 || before.hasParser ? await before.replay(job) : undefined;
  const cases = results.map((result, index) => ({
    result,
    comparison: earlier && compareResults(earlier[index], result),
  }));
  return { cases, earlier };
}

export function caseNamed(job: Job, name: string): CaseSource {
  const source = job.cases.find((one) => one.name === name);
  if (!source) throw new UserError(`there is no case "${name}"`);
  return source;
}

export function textsOf(sources: ProjectSources): Snapshot['texts'] {
  const roles = FILE_ROLES.filter((role) => sources[role]);
  return Object.fromEntries(roles.map((role) => [role, sources[role]?.text]));
}

export function sourcesFor(job: Job, input: VersionInput): ProjectSources {
  if (input === 'current') return job.sources;
  if (input === 'saved') return job.saved.sources;
  const names = FILE_ROLES.map((role) => [role, job.sources[role]?.name ?? role]);
  const { code, command } = job.sources;
  return { ...sourcesOf({ texts: input }, Object.fromEntries(names), code), command };
}
