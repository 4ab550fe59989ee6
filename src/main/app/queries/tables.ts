import { z } from 'zod';
import type { Compilation } from '../../engine/compile/compilation';
import { Memo } from '../../engine/compile/memo';
import { gridAsCsv, gridAsSvg } from '../../engine/explain/drawing/export-grid';
import { type Cell, filterGrid, type Grid } from '../../engine/explain/grids/grid';
import { gridOf, SHEETS } from '../../engine/explain/grids/sheets';
import { wholeGraph } from '../../engine/explain/states/state-graph';
import { TABLE_KINDS, type TableKind } from '../../engine/grammar/grammar';
import { whenBuilt } from '../worker/when-built';
import { type Job, query } from '../worker/query';

const view = z.object({
  /** Absent for the project's own. */
  kind: z.enum(TABLE_KINDS).optional(),
  sheet: z.enum(SHEETS),
  filter: z.object({ rows: z.string(), columns: z.string(), onlyConflicts: z.boolean() }),
});
const span = z.tuple([z.int().min(0), z.int().min(0)]);

const filtered = new WeakMap<Grid, { key: string; grid: Grid }>();

const otherKinds = new WeakMap<Compilation, Memo<TableKind, Compilation>>();

function compilationOf(kind: TableKind | undefined, job: Job): Compilation {
  const { compilation, compiler, sources } = job;
  if (kind === undefined) return compilation;
  const others =
    otherKinds.get(compilation) ??
    new Memo((tables: TableKind) => compiler.compile(sources, { tables }));
  otherKinds.set(compilation, others);
  return others.get(kind);
}

/** The tiles of one screen all ask for the same view. */
function gridFor({ kind, sheet, filter }: z.infer<typeof view>, job: Job): Grid {
  const whole = whenBuilt(gridOf(compilationOf(kind, job), sheet));
  const key = JSON.stringify(filter);
  const known = filtered.get(whole);
  const grid = known?.key === key ? known.grid : filterGrid(whole, filter);
  filtered.set(whole, { key, grid });
  return grid;
}

const queries = {
  outline: query(view, (input, job) => {
    const { title, corner, rows, columns, conflicts } = gridFor(input, job);
    const rowWidth = rows.reduce((most, { length }) => Math.max(most, length), corner.length);
    const hasConflicts = conflicts.length > 0;
    return { view: input, title, corner, rowCount: rows.length, rowWidth, columns, hasConflicts };
  }),

  tile: query(view.extend({ rows: span, columns: span }), (input, job) => {
    const grid = gridFor(input, job);
    const columns = grid.columns.slice(...input.columns);
    return grid.rows.slice(...input.rows).map((label, row) => ({
      label,
      cells: columns.map((_, column): Cell | undefined =>
        grid.cellAt(input.rows[0] + row, input.columns[0] + column),
      ),
    }));
  }),

  details: query(view.extend({ row: z.int().min(0), column: z.int().min(0) }), (input, job) => {
    const { row, column } = input;
    const grid = gridFor(input, job);
    return row in grid.rows && column in grid.columns ? grid.detailsAt(row, column) : null;
  }),

  exportGrid: query(view.extend({ format: z.enum(['csv', 'svg']) }), (input, job) => {
    const grid = gridFor(input, job);
    const write = input.format === 'csv' ? gridAsCsv : gridAsSvg;
    return write(grid, (row) => job.progress(row, grid.rows.length));
  }),

  exportAutomaton: query(view.extend({ format: z.enum(['dot', 'svg']) }), async (input, job) => {
    const compilation = compilationOf(input.kind, job);
    const { GRAPH_WRITERS } = await import('../../engine/explain/drawing/export-graph');
    const automaton = whenBuilt(compilation.tables).automaton(compilation.lrKind);
    return GRAPH_WRITERS[input.format](wholeGraph(automaton, input.format));
  }),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    tables: typeof queries;
  }
}
