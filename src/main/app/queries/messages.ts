import { z } from 'zod';
import { viewOf } from '../../engine/bench/cases/repair-view';
import { type Draft, EntryDrafter, withWords } from '../../engine/bench/entries/draft-entry';
import { UnwordedErrors } from '../../engine/bench/entries/unworded-errors';
import { MATCH_TERMS } from '../../engine/messages/catalogue-terms';
import { readCatalogue } from '../../engine/messages/read-catalogue';
import { NEW_CATALOGUE } from '../../engine/messages/write-catalogue';
import type { TextEdit } from '../../engine/text/range';
import { UserError } from '../../project/user-error';
import { type Job, query } from '../worker/query';
import { propose } from './bench/proposals';
import { versionOf } from './bench/versions';
import { choose, errorOf, placeSchema, subjectSchema } from './why/subject';

const MAX_LISTED = 30;

/** Without `place`, a mistake has the repair that was made. */
const wishSchema = z.object({
  subject: subjectSchema,
  kind: z.enum(['error', 'mistake']),
  place: placeSchema.optional(),
  match: z.string().optional(),
});
const wordsSchema = z.object({ message: z.string(), help: z.string(), code: z.string() });

interface Drafting {
  /** What it was made from. */
  key: unknown[];
  program: string;
  drafter: EntryDrafter;
  repair?: TextEdit[];
  draft: Draft;
}

/** The preview asks again for each key that is typed. */
let last: Drafting | undefined;

function draftingOf(job: Job, wish: z.infer<typeof wishSchema>): Drafting {
  const { compilation } = versionOf(job);
  const key = [compilation, job.cases, JSON.stringify(wish)];
  if (last?.key.every((part, at) => part === key[at])) return last;
  const error = errorOf(job, wish.subject);
  const repair = wish.place && choose(error, wish.place)[1].edits;
  const drafter = new EntryDrafter(job.compiler, compilation, error);
  const draft = drafter.draft({ ...wish, repair });
  if ('refusal' in draft) throw new UserError(draft.refusal);
  return (last = { key, program: error.source.program, drafter, repair, draft });
}

const queries = {
  starter: query(z.object({}), () => NEW_CATALOGUE),

  /** What the form for an entry starts from. `matches` is empty for an entry that is there. */
  draft: query(wishSchema, (wish, job) => {
    const { words, isKeyed } = draftingOf(job, wish).draft;
    return { words, matches: isKeyed ? Object.entries(MATCH_TERMS[wish.kind]) : [] };
  }),

  /** The catalogue with the entry, what the error then reads, and the effect on the bench. */
  propose: query(z.object({ wish: wishSchema, words: wordsSchema }), async (input, job) => {
    const { program, drafter, repair, draft } = draftingOf(job, input.wish);
    const text = withWords(draft, input.words);
    const fault = readCatalogue(text).problems.find(({ severity }) => severity === 'error');
    if (fault) throw new UserError(fault.message);
    const report = drafter.reportUnder({ ...draft, text }, repair);
    const proposal = await propose(job, 'messages', text);
    const results = await versionOf(job, proposal.version).replay(job);
    return {
      ...proposal,
      report: report && viewOf(program, [report]).reports[0],
      /** It may apply to a case and leave its diagnostics as they are. */
      cases: results.filter(({ reports }) => reports.some((it) => it.entry === draft.index)).length,
    };
  }),

  /** The places at which cases have errors without a message of their own. */
  unworded: query(z.object({}), async (_, job) => {
    const version = versionOf(job);
    const results = await version.replay(job);
    const errors = new UnwordedErrors(version.compilation);
    for (const [index, source] of job.cases.entries()) {
      job.progress(index, results.length);
      await job.pause();
      errors.add(source, results[index].reports);
    }
    const places = errors.places.map(({ errors, cases, sample: { source, report } }) => ({
      errors,
      cases: cases.slice(0, MAX_LISTED),
      casesHidden: Math.max(0, cases.length - MAX_LISTED),
      caseName: source.name,
      view: viewOf(source.program, [report]),
    }));
    const { worded } = errors;
    return { worded, total: places.reduce((sum, place) => sum + place.errors, worded), places };
  }),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    messages: typeof queries;
  }
}
