import type { SymbolId } from '../../runtime/ids';
import { type Routine, ROUTINES } from '../../runtime/precedence/routines';
import { describeRelation } from '../../tables/check-precedence';
import { assignRoutines } from '../../tables/operator-routines';
import { RELATION_SIGNS, type RelationMatrix, sourcesOf } from '../../tables/relation-matrix';
import type { Cell, CellDetails, Fact, Grid } from './grid';
import { positionsOf, symbolAxis } from './symbol-axis';

const MEANINGS: Record<string, string> = {
  '<': 'Shift: a handle begins here',
  '=': 'Shift: the handle goes on',
  '>': 'Reduce: a handle ends here',
};

/** A row is what is on top of the stack, and a column is what comes next. */
export function relationGrid(matrix: RelationMatrix): Grid {
  const { kind, grammar, size, relations, settled } = matrix;
  const { terminals, nonterminals } = symbolAxis(grammar);
  const axis: SymbolId[] = kind === 'operator' ? terminals : [...terminals, ...nonterminals];
  const names = axis.map((symbol) => grammar.symbols[symbol].name);
  const positions = positionsOf(axis);
  const routines = kind === 'operator' ? assignRoutines(matrix).routines : undefined;

  const indexOf = (row: number, column: number): number => axis[row] * size + axis[column];
  const signsAt = (index: number): string[] =>
    [...RELATION_SIGNS].flatMap(([relation, sign]) => (relations[index] & relation ? [sign] : []));
  const routineAt = (index: number): Routine | undefined =>
    routines?.[index] ? (`e${routines[index]}` as Routine) : undefined;

  function cellAt(row: number, column: number): Cell | undefined {
    const index = indexOf(row, column);
    const [signs, routine] = [signsAt(index), routineAt(index)];
    const isSettledByPrecedence = settled.has(index);
    if (routine) return { text: routine, kind: 'recovery', isSettledByPrecedence };
    if (signs.length === 0) return undefined;
    const action = signs[0] === '>' ? 'reduce' : 'shift';
    const text = signs.join(' ');
    return { text, kind: signs.length > 1 ? 'conflict' : action, isSettledByPrecedence };
  }

  function detailsAt(row: number, column: number): CellDetails {
    const index = indexOf(row, column);
    const [signs, routine] = [signsAt(index), routineAt(index)];
    const cell = { left: axis[row], right: axis[column] };
    const error = routine ? `A syntax error. ${ROUTINES[routine]}` : 'A syntax error';
    const reasons = sourcesOf(matrix, cell).map((source): Fact => {
      const fate = relations[index] & source.relation ? '' : ', which precedence overrules';
      const range = source.rule === 0 ? undefined : grammar.rules[source.rule].range;
      return { text: describeRelation(matrix, cell, source) + fate, range };
    });
    const verdict = signs.length > 1 ? 'A conflict' : (MEANINGS[signs[0]] ?? error);
    return {
      title: `${names[row]} before ${names[column]}`,
      facts: [{ text: verdict }, ...reasons],
    };
  }

  return {
    grammar,
    title: kind === 'operator' ? 'Operator-precedence matrix' : 'Simple-precedence matrix',
    corner: kind === 'operator' ? 'Top terminal' : 'Top symbol',
    rows: names,
    columns: names.map((label) => ({ label, width: matrix.conflicts.length > 0 ? 5 : 2 })),
    conflicts: matrix.conflicts.map(({ left, right }) => ({
      row: positions[left],
      column: positions[right],
    })),
    cellAt,
    detailsAt,
  };
}
