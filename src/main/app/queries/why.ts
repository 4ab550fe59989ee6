import { z } from 'zod';
import { EntryDrafter, takesEntry } from '../../engine/bench/entries/draft-entry';
import { meantRepairs } from '../../engine/bench/entries/meant-edits';
import { mistakesFor } from '../../engine/bench/entries/preferred-repairs';
import {
  type CaseError,
  intendedWith,
  isMeant,
  wasMeant,
} from '../../engine/bench/grading/meant-repair';
import { PreferenceSearch } from '../../engine/bench/tuning/preference-search';
import { viewOf } from '../../engine/bench/cases/repair-view';
import type { Preference } from '../../engine/explain/preferences';
import { namedTrace, visibleLabel } from '../../engine/explain/token-names';
import { MISTAKE_METHOD } from '../../engine/recovery/catalogue';
import type { Attempt, Candidate } from '../../engine/runtime/trace';
import { readSyntax } from '../../engine/spec/read-syntax';
import { spanOf } from '../../engine/spec/syntax';
import { UserError } from '../../project/user-error';
import { type Job, query } from '../worker/query';
import { type Proposal, propose } from './bench/proposals';
import { type SlipTrial, trialSlips, tryOnSlips } from './bench/trial-slips';
import { versionOf } from './bench/versions';
import { choose, errorOf, explain, type Place, placeSchema, subjectSchema } from './why/subject';

const MAX_CANDIDATES = 150;
const MAX_PREFERENCES = 4;

interface ShownAttempt extends Attempt {
  candidates: (Candidate & { index: number; isMeant: boolean })[];
  hidden: number;
}

interface Offer extends Proposal {
  title: string;
  slips: SlipTrial;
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

/** The models of a spec choose a repair, unless a known mistake comes before them. */
function isFromSpec(job: Job, { reports, index }: CaseError): boolean {
  return job.compilation.strategy === 'models' && reports[index].method !== MISTAKE_METHOD;
}

async function findMistakes(job: Job, error: CaseError, place?: Place): Promise<Preference[]> {
  const drafter = new EntryDrafter(job.compiler, versionOf(job).compilation, error);
  const repairs = place ? [choose(error, place)[1].edits ?? []] : meantRepairs(error);
  const found: Preference[] = [];
  let refusal: string | undefined;
  for (const repair of repairs) {
    for (const one of mistakesFor(drafter, error.source.program, repair)) {
      if ('refusal' in one) refusal ??= one.refusal;
      else found.push(one);
      await job.pause();
    }
  }
  if (found.length === 0) throw new UserError(refusal ?? 'this program is as it was meant');
  return found;
}

async function findSpecs(job: Job, error: CaseError, place?: Place): Promise<Preference[]> {
  const { source, reports, index } = error;
  const search = new PreferenceSearch(job.compiler, job.sources, source, reports[index]);
  if (place) return search.forCandidate(...choose(error, place));
  const found: Preference[] = [];
  for (const some of search.forIntention()) {
    if (found.push(...some) >= MAX_PREFERENCES) break;
    await job.pause();
  }
  return found.slice(0, MAX_PREFERENCES);
}

/** Each gives the repair that was asked for, so what else it harms counts before what else it helps. */
function compareByHarm(a: Offer, b: Offer): number {
  return (
    a.changes.worse - b.changes.worse ||
    a.slips.worse - b.slips.worse ||
    (b.score ?? 0) - (a.score ?? 0) ||
    b.changes.better - a.changes.better
  );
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
    const { compilation } = versionOf(job);
    const { strategy = compilation.strategy, version } = subject;
    const isCurrent = !version && strategy === compilation.strategy;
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
      isFromSpec: isCurrent && isFromSpec(job, error),
      takesEntry: isCurrent && takesEntry(compilation, report),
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
   * The edits of the spec or the catalogue that make a candidate win, or else the repair that was
   * meant, each with its effect on the bench. The one that does least harm comes first.
   */
  prefer: query(
    z.object({ subject: subjectSchema, place: placeSchema.optional() }),
    async ({ subject, place }, job) => {
      const error = errorOf(job, subject);
      const file = isFromSpec(job, error) ? 'spec' : 'messages';
      const found = await (file === 'spec' ? findSpecs : findMistakes)(job, error, place);
      // A known mistake holds at one place, where an edit of the spec holds everywhere.
      const slips = file === 'spec' && found.length > 0 ? await trialSlips(job) : [];
      const offers: Offer[] = [];
      for (const { title, text } of found) {
        const proposal = await propose(job, file, text);
        const [before, after] = [versionOf(job), versionOf(job, proposal.version)];
        offers.push({ title, ...proposal, slips: await tryOnSlips(job, slips, before, after) });
      }
      return offers.sort(compareByHarm);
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
