import { z } from 'zod';
import { exportCaveat } from '../../export/export-parser';
import { TARGET_NAMES } from '../../export/target-names';
import { TARGETS } from '../../export/targets';
import { query } from '../worker/query';

const queries = {
  files: query(z.object({ target: z.enum(TARGET_NAMES) }), ({ target }, { compilation }) => ({
    files: TARGETS[target](compilation),
    strategy: compilation.strategy,
    caveat: exportCaveat(compilation, target),
  })),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    export: typeof queries;
  }
}
