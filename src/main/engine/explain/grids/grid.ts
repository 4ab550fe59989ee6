import type { Grammar } from '../../grammar/grammar';
import type { RuleId, StateId, SymbolId } from '../../runtime/ids';
import type { Range } from '../../text/range';
import type { ChoiceReference } from '../choices';

export interface Column {
  label: string;
  /** Neighbours with the same section share a heading, such as ACTION. */
  section?: string;
  /** The characters that its cells need, if they may be longer than its label. */
  width: number;
}

export interface Cell {
  text: string;
  /** `recovery` is an error entry that a strategy has something to say about. */
  kind: 'shift' | 'reduce' | 'plain' | 'conflict' | 'recovery';
  isSettledByPrecedence?: boolean;
  /** Those that it reduces by, or expands. */
  rules?: RuleId[];
}

/** One thing to know about a cell, and where it leads. */
export interface Fact {
  text: string;
  state?: StateId;
  /** In the grammar's file. */
  range?: Range;
  choice?: ChoiceReference;
}

export interface CellDetails {
  title: string;
  facts: Fact[];
  /** Set on an entry of an ACTION table that has no action. `routine` counts in the manifest. */
  errorEntry?: { state: StateId; terminal: SymbolId; routine?: number };
}

/** A table of any size, whose cells are worked out when they are asked for. */
export interface Grid {
  grammar: Grammar;
  /** A filter has left out some rows or columns. */
  isExcerpt?: boolean;
  title: string;
  /** What the rows are, such as "State". */
  corner: string;
  rows: readonly string[];
  columns: readonly Column[];
  conflicts: readonly { row: number; column: number }[];
  cellAt(row: number, column: number): Cell | undefined;
  detailsAt(row: number, column: number): CellDetails;
}

interface GridFilter {
  /** Words, of which a label must hold one. A number must be the whole label. */
  rows: string;
  columns: string;
  onlyConflicts: boolean;
}

/** With more rows than these, looking for empty columns would take long and find few. */
const MOST_ROWS_COMPACTED = 200;

/** Where only a few rows are left, the columns that they leave empty go too. */
export function filterGrid(grid: Grid, filter: GridFilter): Grid {
  let rows = matching(grid.rows, filter.rows);
  let columns = matching(
    grid.columns.map(({ label }) => label),
    filter.columns,
  );
  if (filter.onlyConflicts) {
    const [inRows, inColumns] = [new Set(rows), new Set(columns)];
    const kept = grid.conflicts.filter(
      ({ row, column }) => inRows.has(row) && inColumns.has(column),
    );
    rows = ascending(kept.map(({ row }) => row));
    columns = ascending(kept.map(({ column }) => column));
  } else if (filter.rows.trim() && !filter.columns.trim() && rows.length <= MOST_ROWS_COMPACTED) {
    columns = columns.filter((column) => rows.some((row) => grid.cellAt(row, column)));
  }
  return {
    ...grid,
    isExcerpt: rows.length < grid.rows.length || columns.length < grid.columns.length,
    rows: rows.map((row) => grid.rows[row]),
    columns: columns.map((column) => grid.columns[column]),
    cellAt: (row, column) => grid.cellAt(rows[row], columns[column]),
    detailsAt: (row, column) => grid.detailsAt(rows[row], columns[column]),
  };
}

function matching(labels: readonly string[], filter: string): number[] {
  const words = filter.toLowerCase().match(/\S+/g) ?? [''];
  const fits = (label: string, word: string): boolean =>
    /^\d+$/.test(label) && word !== '' ? label === word : label.toLowerCase().includes(word);
  return [...labels.keys()].filter((index) => words.some((word) => fits(labels[index], word)));
}

function ascending(numbers: number[]): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}
