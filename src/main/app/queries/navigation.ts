import { z } from 'zod';
import { FILE_ROLES } from '../../../common/snapshot';
import { FileService } from '../../engine/editor/files/file-service';
import { hoverText } from '../../engine/editor/hover-text';
import { type Job, query } from '../worker/query';

const inFile = z.object({ file: z.enum(FILE_ROLES) });
const cursor = inFile.extend({ offset: z.int().min(0) });

function service({ file }: z.infer<typeof inFile>, { compilation }: Job): FileService {
  return new FileService(compilation, file);
}

const queries = {
  definitions: query(cursor, (at, job) => service(at, job).definitions(at.offset)),

  references: query(cursor, (at, job) => service(at, job).references(at.offset)),

  renameTarget: query(cursor, (at, job) => service(at, job).renameTarget(at.offset)),

  rename: query(cursor.extend({ newName: z.string() }), (at, job) =>
    service(at, job).rename(at.offset, at.newName),
  ),

  hover: query(cursor, (at, job) => {
    const hover = service(at, job).hover(at.offset);
    return hover && { ...hover, markdown: hoverText(hover, 'markdown') };
  }),

  completions: query(cursor, (at, job) => service(at, job).completions(at.offset)),

  outline: query(inFile, (input, job) => ({ ...input, entries: service(input, job).outline() })),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    navigation: typeof queries;
  }
}
