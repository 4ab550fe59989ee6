import { z } from 'zod';
import { exportCaveat } from '../../export/export-parser';
import { summaryOf } from '../../export/exported-file';
import { TARGET_NAMES } from '../../export/target-names';
import { TARGETS } from '../../export/targets';
import { query } from '../worker/query';

const queries = {
  files: query(z.object({ target: z.enum(TARGET_NAMES) }), ({ target }, { compilation, cases }) => {
    const files = TARGETS[target](compilation, { caseNames: () => cases.map(({ name }) => name) });
    return {
      files,
      strategy: compilation.strategy,
      summary: summaryOf(files),
      caveat: exportCaveat(compilation, target),
    };
  }),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    export: typeof queries;
  }
}
