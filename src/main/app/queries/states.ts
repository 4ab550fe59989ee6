import { z } from 'zod';
import { lrContextOf, type LrContext } from '../../engine/explain/lr-context';
import { searchStates, type StateMatch } from '../../engine/explain/states/search-states';
import { neighbourhood, wholeGraph } from '../../engine/explain/states/state-graph';
import { labelState, viewState } from '../../engine/explain/states/state-view';
import { choicesIn } from '../../engine/explain/states/entries';
import { formatItem } from '../../engine/grammar/format';
import { type Job, query } from '../worker/query';
import { whenBuilt } from '../worker/when-built';

const index = z.int().min(0);
const around = z.object({ state: index, reach: z.int().min(1).max(2) });

const searches = new WeakMap<LrContext, { search: string; matches: StateMatch[] }>();

function contextOf({ compilation }: Job): LrContext {
  return whenBuilt(lrContextOf(compilation));
}

/** The pages of one list all ask for the same search. */
function matchesOf(context: LrContext, search: string): StateMatch[] {
  const known = searches.get(context);
  const matches =
    known?.search === search ? known.matches : searchStates(context.automaton, search);
  searches.set(context, { search, matches });
  return matches;
}

const queries = {
  search: query(z.object({ search: z.string() }), ({ search }, job) => {
    const context = contextOf(job);
    const { states, kind } = context.automaton;
    const found = Int32Array.from(matchesOf(context, search), ({ state }) => state);
    return { search, found, total: states.length, kind };
  }),

  rows: query(z.object({ search: z.string(), from: index, to: index }), (input, job) => {
    const context = contextOf(job);
    const { automaton } = context;
    return matchesOf(context, input.search)
      .slice(input.from, input.to)
      .map(({ state, found }) => ({
        ...labelState(automaton, state),
        found: found && formatItem(automaton.grammar, found),
        hasConflict: [...choicesIn(automaton, state).values()].some(
          ({ list }) => list === 'conflicts',
        ),
      }));
  }),

  /** Null if an edit has left fewer states. */
  view: query(z.object({ state: index }), ({ state }, job) => {
    const context = contextOf(job);
    return state in context.automaton.states ? viewState(context, state) : null;
  }),

  graph: query(around, async (input, job) => {
    const { state, reach } = input;
    const { layOut } = await import('../../engine/explain/drawing/graph-layout');
    const context = contextOf(job);
    if (!(state in context.automaton.states)) return null;
    const graph = neighbourhood(context, state, reach, 'screen');
    return { centre: state, omitted: graph.omitted, ...layOut(graph) };
  }),

  /** The states of `graph`, or without `around` all of them. */
  exportGraph: query(
    z.object({ format: z.enum(['dot', 'svg']), around: around.optional() }),
    async ({ format, around }, job) => {
      const { GRAPH_WRITERS } = await import('../../engine/explain/drawing/export-graph');
      const context = contextOf(job);
      return GRAPH_WRITERS[format](
        around
          ? neighbourhood(context, around.state, around.reach, format)
          : wholeGraph(context.automaton, format),
      );
    },
  ),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    states: typeof queries;
  }
}
