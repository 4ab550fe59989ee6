import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphAsDot, graphAsSvg } from '../../../src/main/engine/explain/drawing/export-graph';
import { gridAsCsv, gridAsSvg } from '../../../src/main/engine/explain/drawing/export-grid';
import { filterGrid, type Grid } from '../../../src/main/engine/explain/grids/grid';
import { gridOf } from '../../../src/main/engine/explain/grids/sheets';
import { wholeGraph } from '../../../src/main/engine/explain/states/state-graph';
import { findSymbol } from '../../../src/main/engine/grammar/find-symbol';
import { LR_KINDS } from '../../../src/main/engine/grammar/grammar';
import { actionOf } from '../../../src/main/engine/runtime/lr-tables';
import { fuzzSettings } from '../../support/fuzz';
import { randomGrammars } from '../../support/grammars';
import { exampleTexts } from '../../support/project';
import { compiled } from './support';

const SUMS = "%%\ne: e '+' e | '(' e ')' | 'n' ;\n";
const LL_SUMS = "%%\ne: t r ;\nr: '+' t r | ;\nt: 'n' | '(' e ')' ;\n";
const NO_FILTER = { rows: '', columns: '', onlyConflicts: false };

const tableOf = (...args: Parameters<typeof compiled>) => gridOf(compiled(...args), 'table')!;
const graphOf = (...args: Parameters<typeof compiled>) =>
  wholeGraph(compiled(...args).tables!.automaton('lalr'));
const lines = (grid: Grid) => gridAsCsv(grid).replaceAll('"', '').trim().split('\r\n');

test('the grid shows the tables that the parser runs on', () => {
  const property = fc.property(randomGrammars(), fc.constantFrom(...LR_KINDS), (text, kind) => {
    const compilation = compiled(text, kind);
    const grid = gridOf(compilation, 'table')!;
    const tables = compilation.tables!.lr(kind);
    const marked: object[] = [];
    for (const row of grid.rows.keys()) {
      grid.columns.forEach(({ label }, column) => {
        const cell = grid.cellAt(row, column);
        if (cell?.kind === 'conflict') marked.push({ row, column });
        const action = actionOf(tables, row, findSymbol(compilation.grammar!, label)!);
        // Packing also empties the entries of an endless cycle of reductions.
        if (action === 0) expect(cell?.text ?? 'err').toMatch(/^err|^r\d/);
        else
          expect(cell?.text).toMatch(
            action < 0 ? RegExp(`^r${-action}\\b`) : RegExp(`^s?${action}\\b|^acc`),
          );
      });
    }
    expect(new Set(marked)).toEqual(new Set(grid.conflicts));
  });
  fc.assert(property, fuzzSettings(30));
});

test('the LL(1) table has its right parts and its synchronising cells', () => {
  expect(lines(tableOf(LL_SUMS, 'll1'))).toEqual([
    "Nonterminal,'+','n','(',')',$end",
    'e,,t r,t r,synch,synch',
    "r,'+' t r,,,%empty,%empty",
    "t,synch,'n','(' e ')',synch,synch",
  ]);
});

test('the sets are a table too', () => {
  expect(lines(gridOf(compiled(LL_SUMS), 'sets')!)).toEqual([
    'Nonterminal,Nullable,FIRST,FOLLOW',
    "e,no,'n' '(',$end ')'",
    "r,yes,'+',$end ')'",
    "t,no,'n' '(',$end '+' ')'",
  ]);
});

test.each([
  [{ rows: '3 4' }, ["State,'+',')',$end", '3,s6,,acc', '4,s6,s7,']],
  [{ rows: '0', columns: 'N' }, ["State,'n',$end", '0,s2,']],
  [{ onlyConflicts: true }, ["State,'+'", '8,s6/r1']],
])('the filter %j leaves %j', (filter, expected) => {
  expect(lines(filterGrid(tableOf(SUMS), { ...NO_FILTER, ...filter }))).toEqual(expected);
});

test('no cell of a CSV file is a formula, or spills into the next', () => {
  const rows = ['=1+1', '+a', '-a', '@a', ' =a', '\ta', 'a","b'];
  const csv = gridAsCsv({ ...tableOf(SUMS), corner: '', rows, columns: [] });
  expect(csv.split('\r\n').slice(1, -1)).toEqual([
    `"'=1+1"`,
    `"'+a"`,
    `"'-a"`,
    `"'@a"`,
    `"' =a"`,
    `"'\ta"`,
    `"a"",""b"`,
  ]);
});

test('a token’s name stays text in SVG and DOT', () => {
  const grammar = '%%\ns: "<script>&\\"\x01" ;';
  for (const svg of [gridAsSvg(tableOf(grammar)), graphAsSvg(graphOf(grammar))]) {
    expect(svg).toContain('&quot;&lt;script&gt;&amp;\\&quot;\uFFFD&quot;');
    expect(svg).not.toContain('<script');
  }
  expect(graphAsDot(graphOf(grammar))).toContain(
    String.raw`[label = "\"<script>&amp;\\\"${'\uFFFD'}\""]`,
  );
});

test('a drawing that would be too large is refused', () => {
  expect(() => graphAsSvg(graphOf(exampleTexts('pascal')))).toThrow(
    /at most 500; DOT has no limit/,
  );
  expect(() => gridAsSvg({ ...tableOf(SUMS), rows: Array(50_000).fill('') })).toThrow(
    /filter its rows/,
  );
});
