import { z } from 'zod';
import { exportCaveat, exportParser } from '../../export/export-parser';
import { query } from '../worker/query';

const queries = {
  parser: query(z.object({}), (_, { compilation }) => ({
    files: exportParser(compilation),
    strategy: compilation.strategy,
    caveat: exportCaveat(compilation),
  })),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    export: typeof queries;
  }
}
