import { z } from 'zod';
import { Levels, unrankedTokens } from '../../engine/changes/fixes/levels';
import {
  offerInlining,
  offerOthers,
  offerRanking,
  offerReading,
  type Proposal,
  textsForTables,
} from '../../engine/changes/fixes/offers';
import { occurrenceAt } from '../../engine/editor/files/occurrences';
import { findSymbol } from '../../engine/grammar/find-symbol';
import { ASSOCIATIVITIES, LR_KINDS, TABLE_KINDS } from '../../engine/grammar/grammar';
import type { Automaton } from '../../engine/tables/automaton';
import { complete } from '../worker/complete';
import { type Job, query } from '../worker/query';
import { whenBuilt } from '../worker/when-built';

const natural = z.int().min(0);
const level = z.object({
  associativity: z.enum(ASSOCIATIVITIES),
  tokens: z.array(z.string()),
  origin: natural.optional(),
});

function automatonOf({ compilation }: Job): Automaton {
  return whenBuilt(compilation.tables).automaton(compilation.lrKind);
}

/** An `index` is that of an LR conflict. The answer is null if an edit has left fewer. */
const queries = {
  reading: query(
    z.object({ index: natural, action: z.union([z.literal('shift'), natural]) }),
    ({ index, action }, job) => {
      const conflict = automatonOf(job).conflicts.at(index);
      if (!conflict || (action !== 'shift' && !conflict.rules.includes(action))) return null;
      return complete(job, offerReading(job.compilation, conflict, action));
    },
  ),

  others: query(z.object({ index: natural, cure: z.enum(LR_KINDS).optional() }), (input, job) => {
    const conflict = automatonOf(job).conflicts.at(input.index);
    return conflict ? complete(job, offerOthers(job.compilation, conflict, input.cure)) : null;
  }),

  levels: query(z.object({}), (_, job) => {
    const automaton = automatonOf(job);
    const levels = new Levels(automaton.grammar, job.sources.grammar.text).current;
    return { levels, unranked: unrankedTokens(automaton) };
  }),

  ranking: query(z.array(level), (levels, job) =>
    complete(job, offerRanking(job.compilation, levels)),
  ),

  inlining: query(
    z.object({ offset: natural }),
    ({ offset }, job): Proposal | Promise<Proposal> => {
      const grammar = whenBuilt(job.compilation.grammar);
      const name = occurrenceAt(job.compilation, 'grammar', offset)?.name;
      const symbol = name === undefined ? undefined : findSymbol(grammar, name);
      if (symbol === undefined)
        return { obstacle: 'Put the cursor on a nonterminal in the grammar.' };
      return complete(job, offerInlining(job.compilation, symbol));
    },
  ),

  tables: query(z.enum(TABLE_KINDS), (kind, job) => textsForTables(job.compilation, kind)),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    fixes: typeof queries;
  }
}
