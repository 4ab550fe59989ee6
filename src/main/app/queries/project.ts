import { join, sep } from 'node:path';
import { z } from 'zod';
import { FILE_ROLES } from '../../../common/snapshot';
import type { Compilation } from '../../engine/compile/compilation';
import { readManifest, updateManifest } from '../../engine/compile/manifest';
import { type FileProblem, inFile } from '../../engine/compile/sources';
import { conflictCount } from '../../engine/compile/table-summary';
import { groupRepeats } from '../../engine/text/group-repeats';
import { fileProblems } from '../../project/manifest-file';
import { UserError } from '../../project/user-error';
import { starterLexer } from '../starter-lexer';
import { type Job, query } from '../worker/query';

/** Each muted code, with the number of problems that it hides. */
function mutedCounts({ manifest, mutedProblems }: Compilation): { code: string; count: number }[] {
  return [...new Set(manifest?.mute)].map((code) => ({
    code,
    count: mutedProblems.filter((problem) => problem.code === code).length,
  }));
}

/** The engine knows nothing of the disk, so the manifest's paths are checked here. */
function pathProblems({ sources, folders: { project, borrowsManifest } }: Job): FileProblem[] {
  if (!project || borrowsManifest || !sources.manifest) return [];
  const open = FILE_ROLES.flatMap((role) => sources[role] ?? []);
  const isOpen = (path: string): boolean => open.some(({ name }) => join(project, name) === path);
  return inFile('manifest', fileProblems(project, sources.manifest.text, isOpen));
}

const queries = {
  status: query(z.object({}), (_, job) => {
    const { compilation, folders } = job;
    const { manifest, summary, strategy, tableKind } = compilation;
    const problems = [...pathProblems(job), ...compilation.problems];
    const counts = summary && { ...summary, conflicts: conflictCount(summary) };
    return {
      problems,
      problemGroups: groupRepeats(problems, (problem) => problem),
      muted: mutedCounts(compilation),
      validGlobs: folders.borrowsManifest ? [] : manifest && (manifest.valid ?? []),
      counts,
      strategy,
      tableKind,
    };
  }),

  starterLexer: query(z.object({}), (_, { compilation }) =>
    starterLexer(compilation.context.grammar),
  ),

  /** The manifest's text with one field set, or removed if there is no value. */
  editManifest: query(
    z.object({ path: z.array(z.union([z.string(), z.int()])), value: z.unknown().optional() }),
    ({ path, value }, { sources: { grammar, manifest } }) => {
      const blocking = readManifest(manifest?.text.trim() || undefined).problems.find(({ code }) =>
        ['invalid-json', 'newer-manifest'].includes(code),
      );
      if (blocking) throw new UserError(`cannot change ${manifest?.name}: ${blocking.message}`);
      // A manifest above its grammar is found from there by naming it.
      const steps = grammar.name.split(sep);
      const isFirstAbove = !manifest && steps.length > 1;
      const text = isFirstAbove
        ? updateManifest('', ['files', 'grammar'], steps.join('/'))
        : manifest?.text;
      return updateManifest(text, path, value);
    },
  ),

  /** One of the manifest's lists as it is now, for a change to start from. */
  manifestList: query(z.enum(['valid', 'mute']), (field, { sources: { manifest } }) => {
    const reading = readManifest(manifest?.text.trim() || undefined);
    if (reading.manifest) return reading.manifest[field] ?? [];
    throw new UserError(`cannot change ${manifest?.name}: ${reading.problems[0].message}`);
  }),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    project: typeof queries;
  }
}
