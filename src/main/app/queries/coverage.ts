import { z } from 'zod';
import { statesReached } from '../../engine/bench/generating/coverage';
import { ErrorStates } from '../../engine/bench/generating/error-states';
import { viewRepairs } from '../../engine/bench/cases/repair-view';
import type { CaseSource } from '../../engine/compile/sources';
import { nameOfToken } from '../../engine/explain/token-names';
import { formatItem } from '../../engine/grammar/format';
import type { StateId, SymbolId } from '../../engine/runtime/ids';
import type { Language } from '../../engine/runtime/language';
import { type Job, query } from '../worker/query';
import { versionOf } from './bench/versions';

const TOKENS_SHOWN = 8;
const MAX_LISTED = 30;

const found = new WeakMap<Language, Map<string, ErrorStates>>();

function errorStatesOf(job: Job): ErrorStates {
  const { context } = job.compilation;
  const byKind = found.get(context.language) ?? new Map<string, ErrorStates>();
  const states = byKind.get(context.lrKind) ?? new ErrorStates(context);
  found.set(context.language, byKind.set(context.lrKind, states));
  return states;
}

/** The names of the cases that have an error in each state. */
async function casesByState(job: Job): Promise<Map<StateId, string[]>> {
  const version = versionOf(job);
  const results = await version.replay(job);
  const cases = new Map<StateId, string[]>();
  job.cases.forEach((source, index) => {
    for (const state of statesReached(version.compilation, source, results[index])) {
      if (!cases.get(state)?.push(source.name)) cases.set(state, [source.name]);
    }
  });
  return cases;
}

function caseFor(job: Job, state: StateId): CaseSource | undefined {
  const made = errorStatesOf(job).programFor(state);
  return made && { name: `state-${state}`, ...made };
}

function namedLabel(language: Language, terminal: SymbolId): string {
  const { label, isVirtual } = language.terminals[terminal];
  const name = nameOfToken(language, terminal, isVirtual ? null : label);
  return name ? `<${name}>` : label;
}

const queries = {
  /** The states that can detect an error, each with the last tokens of the way there. */
  states: query(z.object({}), async (_, job) => {
    const cases = await casesByState(job);
    const errorStates = errorStatesOf(job);
    const { language } = job.compilation.context;
    return errorStates.states.map((state) => {
      const prefix = errorStates.prefixOf(state);
      const last = prefix.slice(-TOKENS_SHOWN).map((terminal) => namedLabel(language, terminal));
      const after = [...(prefix.length > TOKENS_SHOWN ? ['…'] : []), ...last].join(' ');
      return { state, after, cases: cases.get(state)?.length ?? 0 };
    });
  }),

  state: query(z.object({ state: z.int().min(0) }), async ({ state }, job) => {
    const { grammar, tables, lrKind } = job.compilation.context;
    const kernel = tables.automaton(lrKind).states.at(state)?.kernel ?? [];
    const made = caseFor(job, state);
    return {
      state,
      items: kernel.slice(0, MAX_LISTED).map((item) => formatItem(grammar, item)),
      cases: (await casesByState(job)).get(state)?.slice(0, MAX_LISTED) ?? [],
      made: made && { source: made, view: viewRepairs(versionOf(job).compilation.parser(), made) },
    };
  }),

  /** A shortest program for each of these states that the lexer can write one for. */
  programs: query(z.object({ states: z.array(z.int().min(0)) }), async ({ states }, job) => {
    const made: CaseSource[] = [];
    for (const [index, state] of states.entries()) {
      job.progress(index, states.length);
      await job.pause();
      const source = caseFor(job, state);
      if (source) made.push(source);
    }
    return made;
  }),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    coverage: typeof queries;
  }
}
