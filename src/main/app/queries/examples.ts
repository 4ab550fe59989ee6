import { z } from 'zod';
import { exampleProgram } from '../../engine/bench/generating/example-program';
import { query } from '../worker/query';

const queries = {
  program: query(z.object({ terminals: z.array(z.string()) }), ({ terminals }, { compilation }) =>
    exampleProgram(compilation.context, terminals),
  ),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    examples: typeof queries;
  }
}
