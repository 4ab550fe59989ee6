import { sep } from 'node:path';
import { z } from 'zod';
import { readManifest, updateManifest } from '../../engine/compile/manifest';
import { UserError } from '../../project/user-error';
import { starterLexer } from '../starter-lexer';
import { query } from '../worker/query';

const queries = {
  status: query(z.object({}), (_, { compilation }) => {
    const { problems, summary, strategy, tableKind } = compilation;
    const { shiftReduce = 0, reduceReduce = 0, cells = 0 } = summary?.conflicts ?? {};
    const counts = summary && { ...summary, conflicts: shiftReduce + reduceReduce + cells };
    return { problems, counts, strategy, tableKind };
  }),

  starterLexer: query(z.object({}), (_, { compilation }) =>
    starterLexer(compilation.context.grammar),
  ),

  /** The manifest's text with one field set, or removed if there is no value. */
  editManifest: query(
    z.object({ path: z.array(z.union([z.string(), z.int()])), value: z.unknown().optional() }),
    ({ path, value }, { sources: { grammar, manifest } }) => {
      const blocking = readManifest(manifest?.text.trim() || undefined).problems.find(({ code }) =>
        ['invalid-json', 'newer-manifest'].includes(code),
      );
      if (blocking) throw new UserError(`cannot change ${manifest?.name}: ${blocking.message}`);
      // A manifest above its grammar is found from there by naming it.
      const steps = grammar.name.split(sep);
      const isFirstAbove = !manifest && steps.length > 1;
      const text = isFirstAbove
        ? updateManifest('', ['files', 'grammar'], steps.join('/'))
        : manifest?.text;
      return updateManifest(text, path, value);
    },
  ),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    project: typeof queries;
  }
}
