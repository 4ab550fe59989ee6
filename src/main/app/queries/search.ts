import { z } from 'zod';
import { FILE_ROLES } from '../../../common/snapshot';
import type { FileRole } from '../../engine/compile/sources';
import { findText, patternOf, type TextHit } from '../../engine/text/find-text';
import { type Job, query } from '../worker/query';

const MOST_HITS = 5000;

const search = z.object({
  text: z.string().min(1),
  matchesCase: z.boolean(),
  isWholeWord: z.boolean(),
  isPattern: z.boolean(),
});

type Where = { file: FileRole } | { caseName: string; part: 'program' | 'intended' };

interface Findings {
  groups: { where: Where; hits: TextHit[] }[];
  /** There are more hits than these. */
  isCut?: boolean;
  /** Why the text is no regular expression. */
  fault?: string;
}

/** The project's files, then its cases' programs. */
function* textsOf({ sources, cases }: Job): Generator<[Where, string | undefined]> {
  for (const file of FILE_ROLES) yield [{ file }, sources[file]?.text];
  for (const source of cases) {
    for (const part of ['program', 'intended'] as const) {
      yield [{ caseName: source.name, part }, source[part]];
    }
  }
}

const queries = {
  find: query(search, async (input, job): Promise<Findings> => {
    try {
      patternOf(input);
    } catch (error) {
      return { groups: [], fault: (error as SyntaxError).message.split(': ').at(-1) };
    }
    const groups: Findings['groups'] = [];
    let room = MOST_HITS;
    for (const [where, text = ''] of textsOf(job)) {
      await job.pause();
      const hits: TextHit[] = [];
      for (const hit of findText(text, input)) {
        if (room-- === 0) return { groups, isCut: true };
        if (hits.push(hit) === 1) groups.push({ where, hits });
      }
    }
    return { groups };
  }),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    search: typeof queries;
  }
}
