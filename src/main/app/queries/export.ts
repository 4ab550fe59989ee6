import { z } from 'zod';
import { TARGET_NAMES } from '../../export/target-names';
import { TARGETS } from '../../export/targets';
import { query } from '../worker/query';

const queries = {
  files: query(z.object({ target: z.enum(TARGET_NAMES) }), ({ target }, { compilation }) => ({
    files: TARGETS[target](compilation),
    strategy: compilation.strategy,
  })),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    export: typeof queries;
  }
}
