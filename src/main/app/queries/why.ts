import { z } from 'zod';
import { listCases, rowOf } from '../../engine/bench/cases/case-list';
import { type Change, countChanges } from '../../engine/bench/grading/compare-results';
import { diffLines } from '../../engine/bench/cases/line-diff';
import {
  type CaseError,
  intendedWith,
  isMeant,
  traceError,
  wasMeant,
} from '../../engine/bench/grading/meant-repair';
import { PreferenceSearch } from '../../engine/bench/tuning/preference-search';
import { viewOf } from '../../engine/bench/cases/repair-view';
import { totalsOf } from '../../engine/bench/grading/totals';
import { STRATEGY_NAMES } from '../../engine/compile/strategy-names';
import type { Preference } from '../../engine/explain/preferences';
import { namedTrace, visibleLabel } from '../../engine/explain/token-names';
import type { Attempt, Candidate } from '../../engine/runtime/trace';
import { readSyntax } from '../../engine/spec/read-syntax';
import { STANDARD_SPEC } from '../../engine/spec/standard-spec';
import { spanOf } from '../../engine/spec/syntax';
import { UserError } from '../../project/user-error';
import { type Job, query } from '../worker/query';
import { caseNamed, compareVersions, textsOf, versionOf, versionSchema } from './bench/versions';

const MAX_CANDIDATES = 150;
const MAX_PREFERENCES = 4;
const MAX_ROWS = 200;
const GONE = 'that repair is gone, since the project has changed';

/** A case or a program, and the place of one of its diagnostics. */
const subjectSchema = z.object({
  caseName: z.string().optional(),
  program: z.string().optional(),
  offset: z.int().optional(),
  strategy: z.enum(STRATEGY_NAMES).optional(),
  version: versionSchema.optional(),
});
type Subject = z.infer<typeof subjectSchema>;

/** Of a candidate in a trace. */
const placeSchema = z.object({ attempt: z.int(), candidate: z.int() });
type Place = z.infer<typeof placeSchema>;

interface ShownAttempt extends Attempt {
  candidates: (Candidate & { index: number; isMeant: boolean })[];
  hidden: number;
}

function explain(job: Job, { caseName, program = '', offset, ...how }: Subject): CaseError {
  const source = caseName === undefined ? { name: '', program } : caseNamed(job, caseName);
  const parser = versionOf(job, how.version).compilation.parser(how.strategy);
  return traceError(parser, source, offset);
}

function choose({ reports, index }: CaseError, place: Place): [Attempt, Candidate] {
  const attempt = reports[index]?.trace?.attempts[place.attempt];
  const candidate = attempt?.candidates[place.candidate];
  if (!attempt || !candidate) throw new UserError(GONE);
  return [attempt, candidate];
}

/** If there are too many candidates, rejected ones are the first to be left out. */
async function showAttempt(job: Job, error: CaseError, attempt: Attempt): Promise<ShownAttempt> {
  const isRejected = ({ verdict }: Candidate): number => Number(verdict === 'rejected');
  const candidates = attempt.candidates
    .map((candidate, index) => ({ ...candidate, index, isMeant: false }))
    .sort((a, b) => isRejected(a) - isRejected(b))
    .slice(0, MAX_CANDIDATES)
    .sort((a, b) => a.index - b.index);
  for (const candidate of candidates) {
    await job.pause();
    candidate.isMeant = isMeant(error, candidate);
  }
  return { ...attempt, candidates, hidden: attempt.candidates.length - candidates.length };
}

async function findPreferences(job: Job, error: CaseError, place?: Place): Promise<Preference[]> {
  const { source, reports, index } = error;
  if (index < 0) throw new UserError(GONE);
  const search = new PreferenceSearch(job.compiler, job.sources, source, reports[index]);
  if (place) return search.forCandidate(...choose(error, place));
  const found: Preference[] = [];
  for (const some of search.forIntention()) {
    if (found.push(...some) >= MAX_PREFERENCES) break;
    await job.pause();
  }
  return found.slice(0, MAX_PREFERENCES);
}

const queries = {
  /** Null if the program has no diagnostics. */
  trace: query(subjectSchema, async (subject, job) => {
    const error = explain(job, subject);
    const { source, parser, reports, index } = error;
    if (index < 0) return null;
    const report = reports[index];
    const attempts: ShownAttempt[] = [];
    for (const attempt of report.trace?.attempts ?? []) {
      attempts.push(await showAttempt(job, error, attempt));
    }
    const { strategy } = versionOf(job).compilation;
    return {
      index,
      count: reports.length,
      report: viewOf(source.program, [report]).reports[0],
      previous: reports.findLast(({ start }) => start < report.start)?.start,
      next: reports.find(({ start }) => start > report.start)?.start,
      expected: report.expected.map((terminal) => visibleLabel(parser.language, terminal)),
      trace: report.trace && { ...namedTrace(parser.language, report.trace), attempts },
      isUnmeant: source.intended !== undefined && !wasMeant(error),
      /** Whether the spec that is being edited made this choice. */
      isFromSpec:
        !subject.version &&
        [strategy, subject.strategy ?? strategy].every((name) => name === 'models'),
    };
  }),

  /** The program that was meant, if this candidate was. */
  intended: query(
    z.object({ subject: subjectSchema, place: placeSchema }),
    ({ subject, place }, job) => {
      const error = explain(job, subject);
      const [, candidate] = choose(error, place);
      return intendedWith(error, candidate);
    },
  ),

  /**
   * The edits of the spec that make a candidate win, or else the repair that was meant, each with
   * its effect on the bench. The one that does the bench most good comes first.
   */
  prefer: query(
    z.object({ subject: subjectSchema, place: placeSchema.optional() }),
    async ({ subject, place }, job) => {
      const texts = textsOf(job.sources);
      const current = versionOf(job);
      const specLines = (texts.spec ?? STANDARD_SPEC).split('\n');
      const proposals = [];
      for (const { title, text } of await findPreferences(job, explain(job, subject), place)) {
        const version = { ...texts, spec: text };
        const { cases } = await compareVersions(job, current, versionOf(job, version));
        const changed = listCases(cases, {}, 'change').filter(({ comparison }) => comparison);
        proposals.push({
          title,
          version,
          diff: diffLines(specLines, text.split('\n')).filter(({ change }) => change !== 'same'),
          score: totalsOf(cases.map(({ result }) => result)).score,
          changes: countChanges(cases.map(({ comparison }) => comparison)),
          rows: changed.slice(0, MAX_ROWS).map(rowOf),
        });
      }
      const gain = ({ changes }: { changes: Record<Change, number> }): number =>
        changes.better - changes.worse;
      return proposals.sort((a, b) => (b.score ?? 0) - (a.score ?? 0) || gain(b) - gain(a));
    },
  ),

  /** Where a model is written in the spec. */
  model: query(
    z.object({ isLexical: z.boolean(), model: z.int() }),
    ({ isLexical, model }, job) => {
      const { models } = readSyntax(job.sources.spec?.text ?? '').syntax;
      const items = models[isLexical ? 'scanner' : 'parser'].at(model)?.items;
      return items && spanOf(items);
    },
  ),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    why: typeof queries;
  }
}
