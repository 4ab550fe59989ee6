import type { RuleId } from '../../runtime/ids';
import { count } from '../../text/count';
import { LimitError } from '../../text/limit-error';
import type { Grid } from '../grids/grid';
import { ruleList } from './rule-list';
import {
  CHARACTER_WIDTH,
  CONFLICT_SHADE,
  element,
  LINE_HEIGHT,
  PADDING,
  RULING,
  SHADE,
  svgDocument,
  textElement,
} from './svg';

const MOST_CSV_CELLS = 20_000_000;
const MOST_SVG_CELLS = 200_000;
const ROW_HEIGHT = 22;

/** Without it, Excel takes the file for a legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF';

type OnRow = (row: number) => void;

/** The table, an empty line, and its rules. Throws `LimitError`. */
export function gridAsCsv(grid: Grid, onRow?: OnRow): string {
  const cited = new Set<RuleId>();
  const lineOf = (row: string[]): string => row.map(csvField).join(',');
  const table = Array.from(textRows(grid, MOST_CSV_CELLS, cited, onRow), lineOf);
  const rules = ruleList(grid, cited);
  const lines = table.concat(rules.length > 0 ? [[], ['Rule', 'Text'], ...rules].map(lineOf) : []);
  return `${BYTE_ORDER_MARK}${lines.join('\r\n')}\r\n`;
}

/** A spreadsheet runs what begins like a formula, even in quotes, unless an apostrophe comes first. */
function csvField(text: string): string {
  if (text === '') return '';
  return `"${/^\s*[=+\-@]|^[\t\r]/.test(text) ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

/** The table, with its rules below it. Throws `LimitError`. */
export function gridAsSvg(grid: Grid, onRow?: OnRow): string {
  const cited = new Set<RuleId>();
  const rows = [...textRows(grid, MOST_SVG_CELLS, cited, onRow)];
  const lefts = [0];
  rows[0].forEach((_, column) => {
    const longest = rows.reduce((most, row) => Math.max(most, row[column].length), 0);
    lefts.push(lefts[column] + Math.ceil(longest * CHARACTER_WIDTH) + 2 * PADDING);
  });
  const [width, height] = [lefts[lefts.length - 1], rows.length * ROW_HEIGHT];
  const rulings = [
    ...lefts.map((left) => `M${left} 0v${height}`),
    ...Array.from({ length: rows.length + 1 }, (_, row) => `M0 ${row * ROW_HEIGHT}h${width}`),
  ];
  const cells = rows.flatMap((texts, row) =>
    texts.flatMap((text, column) => {
      if (text === '') return [];
      const [x, y] = [lefts[column], row * ROW_HEIGHT];
      const label = textElement(text, { x: x + PADDING, y: y + 15 });
      const isHeading = row === 0 || column === 0;
      if (!isHeading && grid.cellAt(row - 1, column - 1)?.kind !== 'conflict') return [label];
      const box = { x, y, width: lefts[column + 1] - x, height: ROW_HEIGHT };
      return [element('rect', { ...box, fill: isHeading ? SHADE : CONFLICT_SHADE }), label];
    }),
  );
  const rules = ruleLines(ruleList(grid, cited));
  const longest = rules.reduce((most, { length }) => Math.max(most, length), 0);
  const baseline = (line: number): number => height + (line + 2) * LINE_HEIGHT;
  return svgDocument(
    Math.max(width, longest * CHARACTER_WIDTH + 2 * PADDING),
    rules.length > 0 ? baseline(rules.length - 1) + PADDING : height,
    [
      ...cells,
      element('path', { d: rulings.join(''), stroke: RULING }),
      ...rules.map((text, line) =>
        textElement(text, {
          x: PADDING,
          y: baseline(line),
          'font-weight': line === 0 ? 'bold' : 'normal',
        }),
      ),
    ],
  );
}

function ruleLines(rules: string[][]): string[] {
  const digits = rules.at(-1)?.[0].length;
  if (digits === undefined) return [];
  return ['Rules', ...rules.map(([number, text]) => `${number.padStart(digits)}  ${text}`)];
}

/** The headings, then each row after its own. Adds the rules that the cells name to `cited`. */
function* textRows(
  grid: Grid,
  limit: number,
  cited: Set<RuleId>,
  onRow?: OnRow,
): Generator<string[]> {
  const { corner, rows, columns } = grid;
  if (rows.length * columns.length > limit) {
    throw new LimitError(
      `the table has ${count(rows.length * columns.length, 'cell')}, past this format's limit of ${count(limit, 'cell')}; filter its rows or columns`,
    );
  }
  yield [corner, ...columns.map(({ label }) => label)];
  for (const [row, label] of rows.entries()) {
    onRow?.(row);
    const cells = columns.map((_, column) => grid.cellAt(row, column));
    for (const cell of cells) cell?.rules?.forEach((rule) => cited.add(rule));
    yield [label, ...cells.map((cell) => cell?.text ?? '')];
  }
}
