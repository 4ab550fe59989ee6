import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphAsDot, graphAsSvg } from '../../../src/main/engine/explain/drawing/export-graph';
import { gridAsCsv, gridAsSvg } from '../../../src/main/engine/explain/drawing/export-grid';
import { layOut } from '../../../src/main/engine/explain/drawing/graph-layout';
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
  wholeGraph(compiled(...args).tables!.automaton('lalr'), 'svg');
const partsOf = (grid: Grid) =>
  gridAsCsv(grid)
    .replaceAll('"', '')
    .trim()
    .split('\r\n\r\n')
    .map((part) => part.split('\r\n'));
const lines = (grid: Grid) => partsOf(grid)[0];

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

test('an exported table has all its rules, and an excerpt those that it cites', () => {
  const table = tableOf(SUMS);
  expect(partsOf(filterGrid(table, NO_FILTER))[1]).toEqual([
    'Rule,Text',
    '0,$accept: e $end',
    "1,e: e '+' e",
    "2,e: '(' e ')'",
    "3,e: 'n'",
  ]);
  const excerpt = filterGrid(table, { ...NO_FILTER, rows: '8' });
  expect(partsOf(excerpt)[1]).toEqual(['Rule,Text', "1,e: e '+' e"]);
  expect(gridAsSvg(excerpt).match(/(?<=>)\d {2}e: [^<]*/g)).toEqual(["1  e: e '+' e"]);
  const row = filterGrid(tableOf(LL_SUMS, 'll1'), { ...NO_FILTER, rows: 'e' });
  expect(partsOf(row)[1]).toEqual(['Rule,Text', '1,e: t r']);
});

test('DOT and SVG keep every item in conflict, and show what is reduced', () => {
  const signs = [...'abcdefghij'];
  const grammar = `%%\ne: ${signs.map((sign) => `e '${sign}' e | `).join('')} 'n' ;`;
  const automaton = compiled(grammar).tables!.automaton('lalr');
  const { state } = automaton.conflicts.at(-1)!;
  const expected = [
    "! e: e 'j' e •",
    "  reduce by rule 10 on $end, 'a', 'b', 'c', 'd' and 6 more",
    ...signs.map((sign) => `! e: e • '${sign}' e`),
    "! conflict on 'a', 'b', 'c', 'd', 'e' and 5 more",
  ];
  expect(graphAsDot(wholeGraph(automaton, 'dot'))).toContain(
    `State ${state}\\n${expected.join('\\l')}\\l"`,
  );
  const texts = graphAsSvg(wholeGraph(automaton, 'svg')).match(/[^>]+(?=<\/text>)/g)!;
  expect(texts.slice(texts.indexOf(`State ${state}`) + 1)).toEqual(expected);
  expect(wholeGraph(automaton, 'screen').nodes[state].lines.at(-2)!.text).toBe(
    'and 5 more in conflict',
  );
});

test('an edge from a state to itself begins and ends on its box, inside the drawing', () => {
  const { nodes, edges } = layOut(graphOf(SUMS));
  const [loop] = edges.filter(({ from, to }) => from === to);
  const box = nodes[loop.from];
  const [x, y, , , , , width, rise] = loop.path.match(/-?[\d.]+/g)!.map(Number);
  expect([x + width / 2, y, rise]).toEqual([box.x + box.width / 2, box.y, 0]);
  expect(loop.y).toBeGreaterThan(0);
});

test('a graph shows the conflicts and reductions of a closure', () => {
  const { nodes } = graphOf("%%\ns: maybe 'x' | 'y' ;\nmaybe: | 'x' ;");
  expect(nodes[0].lines.map(({ text }) => text)).toEqual([
    '$accept: • s $end',
    '! maybe: •',
    "  reduce by rule 3 on 'x'",
    "! maybe: • 'x'",
    "! conflict on 'x'",
  ]);
});

test('no cell of a CSV file is a formula, or spills into the next', () => {
  const rows = ['=1+1', '+a', '-a', '@a', ' =a', '\ta', 'a","b'];
  const csv = gridAsCsv({ ...tableOf(SUMS), corner: '', rows, columns: [] });
  expect(csv.split('\r\n').slice(1, 1 + rows.length)).toEqual([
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
