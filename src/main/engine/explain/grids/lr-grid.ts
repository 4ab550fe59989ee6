import { Memo } from '../../compile/memo';
import type { StateId } from '../../runtime/ids';
import type { Automaton } from '../../tables/automaton';
import type { ConflictGuide } from '../conflict-guide';
import { choicesIn, entryActions } from '../states/entries';
import type { Cell, CellDetails, Fact, Grid } from './grid';
import { positionsOf, symbolAxis } from './symbol-axis';

const CELL_KINDS = {
  shift: 'shift',
  accept: 'shift',
  reduce: 'reduce',
  goto: 'plain',
  error: 'plain',
} as const;

/** ACTION and GOTO, without default reductions: an empty cell is an error. */
export function lrGrid(automaton: Automaton, guide?: ConflictGuide): Grid {
  const { grammar, states, conflicts } = automaton;
  const { terminals, nonterminals } = symbolAxis(grammar);
  const symbols = [...terminals, ...nonterminals];
  const positions = positionsOf(symbols);
  const choices = new Memo((state: StateId) => choicesIn(automaton, state));
  const contested = new Set(conflicts.map(({ terminal }) => terminal));
  const codeWidth = 1 + String(Math.max(states.length, grammar.rules.length, 100)).length;

  function cellAt(state: StateId, column: number): Cell | undefined {
    const actions = entryActions(automaton, state, symbols[column]);
    if (actions.length === 0) return undefined;
    const list = choices.get(state).get(symbols[column])?.list;
    return {
      text: actions.map(({ code }) => code).join('/'),
      kind: list === 'conflicts' ? 'conflict' : CELL_KINDS[actions[0].kind],
      rules: actions.flatMap(({ rule }) => rule ?? []),
      ...(list === 'settled' && { isSettledByPrecedence: true }),
    };
  }

  function detailsAt(state: StateId, column: number): CellDetails {
    const symbol = symbols[column];
    const { name } = grammar.symbols[symbol];
    const facts: Fact[] = entryActions(automaton, state, symbol);
    const isError = facts.length === 0 || states[state].errors.includes(symbol);
    const isTerminal = column < terminals.length;
    if (facts.length === 0) {
      facts.push({ text: isTerminal ? 'A syntax error' : `No ${name} can begin here` });
    }
    const choice = choices.get(state).get(symbol);
    const list = choice && guide?.[choice.list];
    if (list) facts.push({ text: list.describe(choice.index).verdict, choice });
    return {
      title: `State ${state} on ${name}`,
      facts: [...facts, { text: `Show state ${state}`, state }],
      ...(isError && isTerminal && { errorEntry: { state, terminal: symbol } }),
    };
  }

  return {
    grammar,
    title: 'ACTION and GOTO',
    corner: 'State',
    rows: Array.from(states.keys(), String),
    columns: symbols.map((symbol, column) => ({
      label: grammar.symbols[symbol].name,
      section: column < terminals.length ? 'ACTION' : 'GOTO',
      width: contested.has(symbol) ? 2 * codeWidth + 1 : codeWidth,
    })),
    conflicts: conflicts.flatMap(({ state, terminal }) =>
      terminal in positions ? [{ row: state, column: positions[terminal] }] : [],
    ),
    cellAt,
    detailsAt,
  };
}
