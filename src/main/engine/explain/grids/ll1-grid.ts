import { formatRule, formatSymbols } from '../../grammar/format';
import type { RuleId } from '../../runtime/ids';
import type { Ll1Table } from '../../tables/ll1';
import { synchronises } from '../../tables/pack-ll';
import type { Cell, CellDetails, Fact, Grid } from './grid';
import { positionsOf, symbolAxis } from './symbol-axis';

const WIDEST_CELL = 28;
const SYNCH: Cell = { text: 'synch', kind: 'recovery' };

/** Each cell holds the right part that the parser expands its nonterminal to. */
export function ll1Grid(table: Ll1Table): Grid {
  const { grammar, predictions, conflicts } = table;
  const { symbols, rules, terminalCount } = grammar;
  const { terminals, nonterminals } = symbolAxis(grammar);
  const [rows, columns] = [positionsOf(nonterminals), positionsOf(terminals)];
  const rightParts = rules.map(({ right }) => formatSymbols(grammar, right));
  const contested = conflicts.map(({ nonterminal, terminal }) => ({
    row: rows[nonterminal],
    column: columns[terminal],
  }));
  const keyOf = (row: number, column: number): number => row * terminals.length + column;
  const indexes = new Map(contested.map(({ row, column }, index) => [keyOf(row, column), index]));

  function rulesAt(row: number, column: number): RuleId[] {
    const index = indexes.get(keyOf(row, column));
    if (index !== undefined) return conflicts[index].rules;
    const rule =
      predictions[(nonterminals[row] - terminalCount) * terminalCount + terminals[column]];
    return rule < 0 ? [] : [rule];
  }

  const isSynch = (row: number, column: number): boolean =>
    synchronises(table, nonterminals[row], terminals[column]);

  function cellAt(row: number, column: number): Cell | undefined {
    const expanded = rulesAt(row, column);
    const texts = expanded.map((rule) => rightParts[rule]);
    if (texts.length === 0) return isSynch(row, column) ? SYNCH : undefined;
    return {
      text: texts.join(' | '),
      kind: texts.length > 1 ? 'conflict' : 'plain',
      rules: expanded,
    };
  }

  function detailsAt(row: number, column: number): CellDetails {
    const facts = rulesAt(row, column).map((rule): Fact => ({
      text: `Expand ${formatRule(grammar, rule)}`,
      range: rules[rule].range,
    }));
    const index = indexes.get(keyOf(row, column));
    if (index !== undefined) {
      facts.push({ text: 'Explain this conflict', choice: { list: 'conflicts', index } });
    }
    const { name } = symbols[nonterminals[row]];
    const recovery = isSynch(row, column)
      ? `the token can follow ${name}, so ll-panic gives ${name} up and goes on`
      : 'll-panic skips the token';
    return {
      title: `${name} on ${symbols[terminals[column]].name}`,
      facts: facts.length > 0 ? facts : [{ text: `A syntax error: ${recovery}` }],
    };
  }

  const widthOf = (column: number): number =>
    nonterminals.reduce(
      (width: number, _, row) =>
        width < WIDEST_CELL ? Math.max(width, cellAt(row, column)?.text.length ?? 0) : width,
      0,
    );
  return {
    grammar,
    title: 'LL(1) table',
    corner: 'Nonterminal',
    rows: nonterminals.map((symbol) => symbols[symbol].name),
    columns: terminals.map((symbol, column) => ({
      label: symbols[symbol].name,
      width: Math.min(WIDEST_CELL, widthOf(column)),
    })),
    conflicts: contested,
    cellAt,
    detailsAt,
  };
}
