import { z } from 'zod';
import { CaseNames, portabilityFault, portableName } from '../../../common/case-names';
import { commonestExtension, extensionOf } from '../../engine/bench/cases/case-names';
import { Random } from '../../engine/bench/generating/random';
import { eachSlip, shortOnes } from '../../engine/bench/generating/slips';
import type { CaseSource } from '../../engine/compile/sources';
import { casesOfFiles, isCaseName } from '../../project/cases';
import { type Job, query } from '../worker/query';
import { PROGRAM_ORIGINS, programsByFolder } from './bench/slip-sources';

const MAX_SLIPS = 10_000;
const DEFAULT_EXTENSION = '.txt';

const caseSchema = z.object({
  name: z.string(),
  program: z.string(),
  expected: z.string().optional(),
  intended: z.string().optional(),
});

const slipSource = z.discriminatedUnion('origin', [
  z.object({ origin: z.enum(PROGRAM_ORIGINS), folders: z.array(z.string()) }),
  z.object({ origin: z.literal('files'), programs: z.array(z.string()) }),
  z.object({ origin: z.literal('grammar') }),
]);

/** Undefined for sentences of the grammar. */
function programsOf(
  job: Job,
  source: z.infer<typeof slipSource>,
  seed: number,
): string[] | undefined {
  if (source.origin === 'grammar') return undefined;
  if (source.origin === 'files') return source.programs;
  const byFolder = programsByFolder(job, source.origin);
  const programs = [...new Set(source.folders.flatMap((it) => [...(byFolder.get(it) ?? [])]))];
  // In their order, a few slips would all come from one folder.
  return new Random(seed).shuffled(source.origin === 'valid' ? shortOnes(programs) : programs);
}

const namesOf = (cases: readonly CaseSource[]): string[] => cases.map(({ name }) => name);
const usualExtension = (job: Job): string =>
  commonestExtension(namesOf(job.cases)) ?? DEFAULT_EXTENSION;

const queries = {
  /**
   * Cases that are ready to be added: each has a sound name, and none is on the bench already.
   * Those of a `folder` are named after it, and files of another kind than most are left out.
   */
  admit: query(
    z.object({ cases: z.array(caseSchema), folder: z.string().optional() }),
    ({ cases, folder }, job) => {
      const keyOf = ({ program, intended }: CaseSource): string =>
        JSON.stringify([program, intended]);
      const known = new Map(job.cases.map((source) => [keyOf(source), source.name]));
      const programs = new Map(job.cases.map(({ program, name }) => [program, name]));
      const twinOf = (source: CaseSource): string | undefined => {
        if (source.intended !== undefined) return known.get(keyOf(source));
        return source.program === '' ? undefined : programs.get(source.program);
      };
      const kind = commonestExtension(namesOf(cases));
      const isProgram = ({ name }: CaseSource): boolean =>
        isCaseName(name) && (folder === undefined || extensionOf(name) === kind);
      const prefix = folder && isCaseName(folder) && folder !== 'cases' ? `${folder}/` : '';
      const offered = cases.filter(isProgram);
      return {
        admitted: offered
          .filter((source) => twinOf(source) === undefined)
          .map((source) => ({ ...source, name: portableName(prefix + source.name) })),
        twins: offered.flatMap((source) => twinOf(source) ?? []),
        leftOut: namesOf(cases.filter((source) => !isProgram(source))),
      };
    },
  ),

  ofFiles: query(z.array(z.object({ name: z.string(), text: z.string() })), casesOfFiles),

  /** The extension that a new case should get. */
  extension: query(z.object({}), (_, job) => usualExtension(job)),

  /** Why the case cannot have the new name; null if it can. */
  nameFault: query(z.object({ from: z.string(), to: z.string() }), ({ from, to }, job) => {
    const others = new CaseNames(namesOf(job.cases).filter((name) => name !== from));
    if (!others.isFree(to)) return `the name "${to}" is taken`;
    return portabilityFault(to) ?? (isCaseName(to) ? null : `"${to}" cannot be the name of a case`);
  }),

  /** The folders that slips can be made from, with how many programs each has. */
  slipFolders: query(z.enum(PROGRAM_ORIGINS), (origin, job) => ({
    origin,
    folders: [...programsByFolder(job, origin)].map(([folder, { size }]) => ({ folder, size })),
  })),

  slips: query(
    z.object({ count: z.int().min(1).max(MAX_SLIPS), seed: z.int(), source: slipSource }),
    ({ source: from, ...options }, job) => {
      const made: CaseSource[] = [];
      const [extension, programs] = [usualExtension(job), programsOf(job, from, options.seed)];
      const known = job.cases.map(({ program }) => program);
      const slips = eachSlip(job.compilation.context, { ...options, programs, extension, known });
      for (const source of slips) {
        job.progress(made.push(source), options.count);
      }
      return made;
    },
  ),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    cases: typeof queries;
  }
}
