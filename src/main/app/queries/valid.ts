import { z } from 'zod';
import { advise } from '../../engine/bench/valid/advise';
import { judge, parsedCount, type Rejection } from '../../engine/bench/valid/judge';
import {
  describeRejection,
  describeSuspect,
  describeTally,
  entryLines,
} from '../../engine/bench/valid/wording';
import { LineIndex } from '../../engine/text/line-index';
import { UserError } from '../../project/user-error';
import { complete } from '../worker/complete';
import { query } from '../worker/query';
import { readValid, shortName } from '../worker/read-valid';

const LINES_BEFORE = 2;
const LONGEST_CONTEXT = 160;

/** The line of an error in three pieces, and the lines before it. */
interface Excerpt {
  earlier: string[];
  before: string;
  offender: string;
  after: string;
}

function excerptOf(lines: LineIndex, { report: { start, end } }: Rejection): Excerpt {
  const line = lines.lineOf(start);
  const first = Math.max(1, line - LINES_BEFORE);
  const piece = (from: number, to: number): string =>
    lines.text.slice(from, Math.min(to, lines.lineEnd(line), from + LONGEST_CONTEXT));
  return {
    earlier: Array.from({ length: line - first }, (_, index) =>
      lines.lineText(first + index).slice(0, LONGEST_CONTEXT),
    ),
    before: piece(Math.max(lines.lineStart(line), start - LONGEST_CONTEXT), start),
    offender: piece(start, end),
    after: piece(end, Infinity),
  };
}

const queries = {
  verdict: query(z.object({}), async (_, job) => {
    // Without this, a manifest with errors would seem to name no programs.
    void job.compilation.context;
    const { programs, faults } = readValid(job);
    const verdict = await complete(job, judge(job.compilation, programs));
    const failures = verdict.rejections.map((rejection) => {
      const { program, report } = rejection;
      const lines = new LineIndex(program.text);
      return {
        path: program.name,
        name: shortName(job, program.name),
        ...lines.positionOf(report.start),
        message: describeRejection(rejection),
        excerpt: excerptOf(lines, rejection),
      };
    });
    const tally = describeTally(parsedCount(verdict), programs.length);
    return { programs: programs.length, tally, failures, faults };
  }),

  /** `suspects` is by the path of a program. */
  advice: query(z.object({}), async (_, job) => {
    const { compiler, compilation } = job;
    const verdict = await complete(job, judge(compilation, readValid(job).programs));
    const { suspects, mend } = await complete(job, advise(compiler, compilation, verdict));
    const worded = suspects.map((found, index) => {
      const each = found.map((suspect) => ({ ...suspect, message: describeSuspect(suspect) }));
      return [verdict.rejections[index].program.name, each] as const;
    });
    return {
      suspects: new Map(worded),
      mend: mend && {
        manifest: mend.manifest,
        lines: entryLines(mend.entries),
        tally: describeTally(mend.parsed, verdict.programs.length),
      },
    };
  }),

  text: query(z.object({ path: z.string() }), ({ path }, job) => {
    const program = readValid(job).programs.find(({ name }) => name === path);
    if (!program) throw new UserError(`${path} is no longer among the valid programs`);
    return program.text;
  }),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    valid: typeof queries;
  }
}
