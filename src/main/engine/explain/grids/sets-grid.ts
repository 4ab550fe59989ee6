import type { Grammar } from '../../grammar/grammar';
import { symbolSets } from '../../grammar/symbol-sets';
import type { SymbolId } from '../../runtime/ids';
import type { Cell, CellDetails, Grid } from './grid';
import { symbolAxis } from './symbol-axis';

const SET_WIDTH = 54;
const COLUMNS = [
  { label: 'Nullable', width: 3 },
  { label: 'FIRST', width: SET_WIDTH },
  { label: 'FOLLOW', width: SET_WIDTH },
];

interface NamedSets {
  isNullable: boolean;
  first: string[];
  follow: string[];
}

export function namedSets(grammar: Grammar, symbol: SymbolId): NamedSets {
  const sets = symbolSets(grammar);
  const [first, follow] = [sets.first, sets.follow].map((each) =>
    each[symbol].members().map((terminal) => grammar.symbols[terminal].name),
  );
  return { isNullable: sets.nullable[symbol], first, follow };
}

/** Nullable, FIRST and FOLLOW of each nonterminal. */
export function setsGrid(grammar: Grammar): Grid {
  const { nonterminals } = symbolAxis(grammar);

  function textAt(row: number, column: number): string {
    const { isNullable, first, follow } = namedSets(grammar, nonterminals[row]);
    return [isNullable ? 'yes' : 'no', first.join(' '), follow.join(' ')][column];
  }

  return {
    grammar,
    title: 'FIRST and FOLLOW',
    corner: 'Nonterminal',
    rows: nonterminals.map((symbol) => grammar.symbols[symbol].name),
    columns: COLUMNS,
    conflicts: [],
    cellAt: (row, column): Cell => ({ text: textAt(row, column), kind: 'plain' }),
    detailsAt(row, column): CellDetails {
      const { name, range } = grammar.symbols[nonterminals[row]];
      return {
        title: `${COLUMNS[column].label}(${name})`,
        facts: [{ text: textAt(row, column) || 'Empty' }, { text: `Go to ${name}`, range }],
      };
    },
  };
}
