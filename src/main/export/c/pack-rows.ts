// Row displacement (Tarjan and Yao, 1979): sparse rows lie across each other in one array. Each has a
// base of its own and each cell holds its key, so a cell with the key that was asked for is the row's.

/** Ascending by column. */
export type SparseRow = [column: number, key: number, value: number][];

export interface PackedRows {
  /** By row. Equal rows share theirs. */
  bases: number[];
  /** Any base plus any column below the width is one of these. */
  cells: [key: number, value: number][];
}

const FREE = -1;

export function packRows(rows: readonly SparseRow[], width: number): PackedRows {
  const keys = rows.map((row) => row.join(';'));
  const distinct = [...new Map(keys.map((key, index) => [key, rows[index]]))];
  const shelf = new Shelf();
  // Long rows are the hardest to fit, and short ones fill their gaps.
  distinct.sort(([, a], [, b]) => b.length - a.length);
  const baseByKey = new Map(distinct.map(([key, row]) => [key, shelf.place(row)]));
  const bases = keys.map((key) => baseByKey.get(key) as number);
  const length = bases.reduce((last, base) => Math.max(last, base), 0) + width;
  return { bases, cells: Array.from({ length }, (_, cell) => shelf.cells.get(cell) ?? [FREE, 0]) };
}

class Shelf {
  readonly cells = new Map<number, [key: number, value: number]>();
  private readonly bases = new Set<number>();
  /** By cell, one at or after it that may be free. Past its end, all are. */
  private readonly nextFree: number[] = [];
  /** By columns, the last base that such a row got. No lower one can fit. */
  private readonly lastBases = new Map<string, number>();

  place(row: SparseRow): number {
    const columns = row.map(([column]) => column);
    let base = this.lastBases.get(columns.join()) ?? 0;
    for (let fitting = 0; fitting < columns.length || this.bases.has(base);) {
      const column = columns.at(fitting);
      const next = column === undefined ? base + 1 : this.freeFrom(base + column) - column;
      [base, fitting] = [next, next === base ? fitting + 1 : 0];
    }
    this.lastBases.set(columns.join(), base);
    this.bases.add(base);
    for (const [column, key, value] of row) {
      while (this.nextFree.length <= base + column) this.nextFree.push(this.nextFree.length);
      this.nextFree[base + column]++;
      this.cells.set(base + column, [key, value]);
    }
    return base;
  }

  private freeFrom(first: number): number {
    const { nextFree } = this;
    let cell = first;
    while (cell < nextFree.length && nextFree[cell] !== cell) cell = nextFree[cell];
    if (cell > first) nextFree[first] = cell;
    return cell;
  }
}

/** The value that most of them have; 0 if there are none. */
export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best), [0, 0])[0];
}
