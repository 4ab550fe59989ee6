import { z } from 'zod';
import { FILE_ROLES } from '../../../preload/snapshot';
import {
  catalogueCompletions,
  catalogueHover,
} from '../../engine/explain/navigation/catalogue-help';
import { completionsAt } from '../../engine/explain/navigation/completion';
import { hoverFor } from '../../engine/explain/navigation/hover';
import { manifestCompletions, manifestHover } from '../../engine/explain/navigation/manifest-help';
import { type Occurrence, occurrenceAt } from '../../engine/explain/navigation/occurrences';
import { outlineOfFile } from '../../engine/explain/navigation/outline';
import { definitionsOf, referencesOf } from '../../engine/explain/navigation/references';
import { rename, renameObstacle } from '../../engine/explain/navigation/rename';
import { type Job, query } from '../worker/query';

const inFile = z.object({ file: z.enum(FILE_ROLES) });
const cursor = inFile.extend({ offset: z.int().min(0) });

function under(
  { file, offset }: z.infer<typeof cursor>,
  { compilation }: Job,
): Occurrence | undefined {
  return occurrenceAt(compilation, file, offset);
}

const queries = {
  definitions: query(cursor, (input, job) => {
    const found = under(input, job);
    return found ? definitionsOf(job.compilation, found) : [];
  }),

  references: query(cursor, (input, job) => {
    const found = under(input, job);
    return found ? referencesOf(job.compilation, found) : [];
  }),

  renameTarget: query(cursor, (input, job) => {
    const found = under(input, job);
    return found && { ...found, obstacle: renameObstacle(job.compilation, found) };
  }),

  rename: query(cursor.extend({ newName: z.string() }), (input, job) => {
    const found = under(input, job);
    return found && rename(job.compilation, found, input.newName);
  }),

  hover: query(cursor, (input, job) => {
    const found = under(input, job);
    const hover = found && hoverFor(job.compilation, found);
    if (hover) return { ...hover, start: found.start, end: found.end };
    if (input.file === 'messages') return catalogueHover(job.compilation, input.offset);
    return input.file === 'manifest' ? manifestHover(job.compilation, input.offset) : undefined;
  }),

  completions: query(
    cursor.extend({ file: z.enum(['grammar', 'lexer', 'manifest', 'messages']) }),
    ({ file, offset }, { compilation }) => {
      if (file === 'manifest') return manifestCompletions(compilation, offset);
      if (file === 'messages') return catalogueCompletions(compilation, offset);
      return completionsAt(compilation, file, offset);
    },
  ),

  outline: query(inFile, ({ file }, job) => ({
    file,
    entries: outlineOfFile(job.compilation, file),
  })),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    navigation: typeof queries;
  }
}
