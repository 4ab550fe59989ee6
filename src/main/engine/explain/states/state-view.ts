import { formatItem } from '../../grammar/format';
import type { StateId, SymbolId } from '../../runtime/ids';
import type { Automaton, Item } from '../../tables/automaton';
import { closureOf } from '../../tables/closure';
import type { Range } from '../../text/range';
import type { ChoiceReference } from '../choices';
import type { LrContext } from '../lr-context';
import { briefItem } from './brief-item';
import { distinctiveItem } from './distinctive-items';
import { choicesIn, type EntryAction, entryActions } from './entries';
import { shortestInput, type StateInput } from './shortest-input';

interface ItemView {
  text: string;
  /** Absent for rule 0, which the writer did not write. */
  range?: Range;
  /** An index into the state's `lookaheads`, since many items share one set. */
  lookaheads?: number;
}

/** The symbols on which a state does the same. */
interface ActionGroup {
  symbols: string[];
  actions: EntryAction[];
  choice?: ChoiceReference;
}

/** A state in a list, with its distinctive item whole and as a narrow list shows it. */
export interface StateLabel {
  state: StateId;
  item: string;
  brief: string;
}

const BRIEF_LENGTH = 36;

export function labelState(automaton: Automaton, state: StateId): StateLabel {
  const { grammar } = automaton;
  const item = distinctiveItem(automaton, state);
  return { state, item: formatItem(grammar, item), brief: briefItem(grammar, item, BRIEF_LENGTH) };
}

interface StateView {
  state: StateId;
  kernel: ItemView[];
  closure: ItemView[];
  lookaheads: string[][];
  /** Conflicts, then other choices, reductions, shifts and gotos. */
  actions: ActionGroup[];
  predecessors: StateLabel[];
  /** Absent if it is past a limit. */
  input?: StateInput;
}

export function viewState(context: LrContext, state: StateId): StateView {
  const { grammar, states } = context.automaton;
  const { kernel } = states[state];
  const sets = new Map<string, number>();
  const lookaheads: string[][] = [];
  const items = closureOf(grammar, kernel).map((item): ItemView => {
    const text = formatItem(grammar, item);
    if (item.rule === 0) return { text };
    const { range } = grammar.rules[item.rule];
    const terminals = lookaheadsOf(context, state, item);
    if (!terminals) return { text, range };
    const key = terminals.join();
    if (!sets.has(key)) {
      sets.set(key, lookaheads.push(terminals.map((each) => grammar.symbols[each].name)) - 1);
    }
    return { text, range, lookaheads: sets.get(key) };
  });
  return {
    state,
    kernel: items.slice(0, kernel.length),
    closure: items.slice(kernel.length),
    lookaheads,
    actions: groupActions(context, state),
    predecessors: context.predecessors()[state].map((from) => labelState(context.automaton, from)),
    input: shortestInput(context, state),
  };
}

/** A completed item has those on which the table reduces. LR(0) and SLR items have no others. */
function lookaheadsOf(context: LrContext, state: StateId, item: Item): SymbolId[] | undefined {
  const { grammar, states, kind } = context.automaton;
  if (item.dot === grammar.rules[item.rule].right.length) {
    return states[state].reductions.find(({ rule }) => rule === item.rule)?.lookaheads.members();
  }
  if (kind === 'lr0' || kind === 'slr') return undefined;
  const vertex = context.graph().vertexOf(state, item);
  return vertex === undefined ? undefined : context.lookaheads().row(vertex).members();
}

function groupActions({ automaton }: LrContext, state: StateId): ActionGroup[] {
  const choices = choicesIn(automaton, state);
  const groups = new Map<string | SymbolId, ActionGroup>();
  automaton.grammar.symbols.forEach(({ name }, symbol) => {
    const actions = entryActions(automaton, state, symbol);
    if (actions.length === 0) return;
    const choice = choices.get(symbol);
    const key = choice ? symbol : actions[0].code;
    if (!groups.get(key)?.symbols.push(name)) groups.set(key, { symbols: [name], actions, choice });
  });
  const order = ['conflicts', 'settled', 'accept', 'reduce', 'shift', 'goto'];
  const rank = ({ choice, actions }: ActionGroup): number =>
    order.indexOf(choice?.list ?? actions[0].kind);
  return [...groups.values()].sort((a, b) => rank(a) - rank(b));
}
