import type { StateId } from '../../runtime/ids';
import type { Automaton } from '../../tables/automaton';
import type { LrContext } from '../lr-context';
import { type BoxLimits, type StateLine, stateLines } from './state-lines';

export interface StateNode {
  state: StateId;
  lines: StateLine[];
  hasConflict: boolean;
}

export interface StateEdge {
  from: StateId;
  to: StateId;
  label: string;
  isGoto: boolean;
}

export interface StateGraph {
  nodes: StateNode[];
  edges: StateEdge[];
}

/** By where the graph goes. A file keeps every item in conflict, and DOT cuts none short. */
const BOX_LIMITS = {
  screen: { width: 56, contestedShifts: 6 },
  svg: { width: 56, contestedShifts: Infinity },
  dot: { width: Infinity, contestedShifts: Infinity },
} satisfies Record<string, BoxLimits>;

export type Medium = keyof typeof BOX_LIMITS;

/** In each direction, per step away from the centre. */
const MOST_NEIGHBOURS = 10;

export function wholeGraph(automaton: Automaton, medium: Medium): StateGraph {
  return graphOf(automaton, [...automaton.states.keys()], () => true, medium);
}

/** The states up to `reach` steps before and after one, and how many more there are as near. */
export function neighbourhood(
  context: LrContext,
  centre: StateId,
  reach: number,
  medium: Medium,
): StateGraph & { omitted: number } {
  const { automaton } = context;
  const before = (state: StateId): StateId[] => context.predecessors()[state];
  // Gotos come last among the transitions, and say most.
  const after = (state: StateId): StateId[] =>
    automaton.states[state].transitions.map(({ target }) => target).reverse();
  const shown = new Set([centre]);
  const seen = new Set([centre]);
  const [inward, outward] = [before, after].map((neighboursOf) => {
    const expanded = new Set<StateId>();
    let ring = [centre];
    for (let step = 0; step < reach; step++) {
      for (const state of ring) expanded.add(state);
      const next = [...new Set(ring.flatMap(neighboursOf))].filter((state) => !expanded.has(state));
      ring = next.slice(0, MOST_NEIGHBOURS);
      for (const state of next) seen.add(state);
      for (const state of ring) shown.add(state);
    }
    return expanded;
  });
  const isDrawn = (from: StateId, to: StateId): boolean =>
    (outward.has(from) && shown.has(to)) || inward.has(to);
  return { ...graphOf(automaton, [...shown], isDrawn, medium), omitted: seen.size - shown.size };
}

function graphOf(
  automaton: Automaton,
  shown: readonly StateId[],
  isDrawn: (from: StateId, to: StateId) => boolean,
  medium: Medium,
): StateGraph {
  const { grammar, states, conflicts } = automaton;
  const contested = new Set(conflicts.map(({ state }) => state));
  const nodes = shown.map((state) => ({
    state,
    lines: stateLines(automaton, state, BOX_LIMITS[medium]),
    hasConflict: contested.has(state),
  }));
  const edges = shown.flatMap((from) =>
    states[from].transitions
      .filter(({ target }) => isDrawn(from, target))
      .map(({ symbol, target }) => ({
        from,
        to: target,
        label: grammar.symbols[symbol].name,
        isGoto: symbol >= grammar.terminalCount,
      })),
  );
  return { nodes, edges };
}
