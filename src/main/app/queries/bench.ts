import { z } from 'zod';
import { acceptCase, judgeCase } from '../../engine/bench/cases/accept';
import { listCases, rowOf, SORT_KEYS } from '../../engine/bench/cases/case-list';
import { CHANGES, compareResults, countChanges } from '../../engine/bench/grading/compare-results';
import { editsBetween } from '../../engine/bench/grading/compare-tokens';
import { takesEntry } from '../../engine/bench/entries/draft-entry';
import { RATINGS } from '../../engine/bench/cases/expectation';
import { intendedChecker, type IntendedProblem } from '../../engine/bench/cases/intended-problem';
import { GRADES } from '../../engine/bench/grading/grade';
import { viewRepairs } from '../../engine/bench/cases/repair-view';
import { caseDiff, repairedText, STATUSES } from '../../engine/bench/cases/replay';
import { totalsOf } from '../../engine/bench/grading/totals';
import { intendedFileOf } from '../../project/cases';
import { query } from '../worker/query';
import { caseNamed, compareVersions, versionOf, versionSchema } from './bench/versions';

const MAX_DIFF_LINES = 300;

/** Two versions to compare. */
const pair = { before: versionSchema, after: versionSchema.optional() };

const filter = z
  .object({
    text: z.string(),
    folder: z.string(),
    status: z.enum(STATUSES),
    grade: z.enum(GRADES),
    change: z.enum(CHANGES),
    verdict: z.enum(RATINGS),
    level: z.string(),
    winner: z.object({ list: z.enum(['scanner', 'parser']), model: z.int() }),
  })
  .partial();

const queries = {
  /** `changes` is absent if the earlier version has no parser. */
  totals: query(z.object(pair), async ({ before, after }, job) => {
    const versions = [versionOf(job, before), versionOf(job, after)] as const;
    const { cases, earlier } = await compareVersions(job, ...versions);
    const { score, folders = [] } = earlier ? totalsOf(earlier) : {};
    return {
      totals: totalsOf(cases.map(({ result }) => result)),
      scoreBefore: score,
      folderScoresBefore: new Map(folders.map(({ folder, score }) => [folder, score])),
      changes: earlier && countChanges(cases.map(({ comparison }) => comparison)),
    };
  }),

  /** The intended programs that do not parse. */
  problems: query(z.object({}), async (_, job) => {
    const problems: (IntendedProblem & { fileName: string })[] = [];
    const sources = job.cases.filter(({ intended }) => intended !== undefined);
    if (sources.length === 0) return problems;
    const problemOf = intendedChecker(versionOf(job).compilation);
    for (const source of sources) {
      await job.pause();
      const problem = problemOf(source);
      if (problem) problems.push({ ...problem, fileName: intendedFileOf(source.name) });
    }
    return problems;
  }),

  /** The names of the cases that pass the filter, and the rows of some of them. */
  list: query(
    z.object({ ...pair, filter, sort: z.enum(SORT_KEYS), from: z.int().min(0), count: z.int() }),
    async ({ before, after, filter, sort, from, count }, job) => {
      const { cases } = await compareVersions(job, versionOf(job, before), versionOf(job, after));
      const listed = listCases(cases, filter, sort);
      const names = listed.map(({ result }) => result.name);
      return { names, rows: listed.slice(from, from + count).map(rowOf) };
    },
  ),

  detail: query(z.object({ ...pair, name: z.string() }), ({ name, ...versions }, job) => {
    const source = caseNamed(job, name);
    const { program, intended } = source;
    const [before, after] = [versionOf(job, versions.before), versionOf(job, versions.after)];
    const parser = after.compilation.parser();
    const result = after.resultOf(source);
    const { status, fault, verdict, lapsedVerdict, reports } = result;
    const comparison = before.hasParser
      ? compareResults(before.resultOf(source), result)
      : undefined;
    const diff = status === 'changed' ? caseDiff(result) : [];
    return {
      ...{ name, program, status, fault, verdict, lapsedVerdict, comparison },
      after: viewRepairs(parser, source),
      before: comparison && viewRepairs(before.compilation.parser(), source),
      meant: intended === undefined ? undefined : editsBetween(parser.language, program, intended),
      repaired: reports.every(({ repaired }) => repaired)
        ? repairedText(program, reports)
        : undefined,
      /** By report, whether an entry of the catalogue can speak for it. */
      takesEntry: reports.map((report) => takesEntry(after.compilation, report)),
      diff: diff.slice(0, MAX_DIFF_LINES),
      diffHidden: Math.max(0, diff.length - MAX_DIFF_LINES),
    };
  }),

  /** The new stored expectations, of the cases for which they change. */
  accept: query(z.object({ names: z.array(z.string()) }), async ({ names }, job) => {
    const wanted = new Set(names);
    const sources = job.cases.filter(({ name }) => wanted.has(name));
    const results = await versionOf(job).replay(job, sources);
    return sources.flatMap((source, index) => {
      const { name, expected } = acceptCase(source, results[index]);
      return expected === source.expected ? [] : [{ name, expected }];
    });
  }),

  /** A case's stored expectation with this verdict, or with none. */
  judge: query(
    z.object({ name: z.string(), rating: z.enum(RATINGS).optional() }),
    ({ name, rating }, job) => {
      const source = caseNamed(job, name);
      return judgeCase(source, versionOf(job).resultOf(source), rating).expected;
    },
  ),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    bench: typeof queries;
  }
}
