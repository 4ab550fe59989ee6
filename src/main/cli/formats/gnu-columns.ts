// Columns as the GNU Coding Standards ask and gcc counts them: cells on a screen with tab stops every
// eight. Like `wcwidth`, it measures each code point alone, and so each part of a joined emoji.
import stringWidth from 'string-width';
import { Memo } from '../../engine/compile/memo';
import { countUpTo, type LineIndex } from '../../engine/text/line-index';

const TAB_STOP = 8;
const IRREGULAR = /[^ -~]/gu;
/** Where `wcwidth`, which gcc follows, differs from the library. gcc gives a control one cell. */
const ONE_CELL = /[\p{Cc}\u00ad\u0600-\u0605\u06dd\u070f\u08e2]/u;
const JOINS_A_SYLLABLE = /[\u1160-\u11ff\ud7b0-\ud7ff]/u;

/** The start of a line and the end of each irregular character in it, with the cells before them. */
interface Stops {
  offsets: number[];
  cells: number[];
}

export function cellsOf(character: string): number {
  if (ONE_CELL.test(character)) return 1;
  return JOINS_A_SYLLABLE.test(character) ? 0 : stringWidth(character);
}

const widths = new Memo(cellsOf);

/** A long line with many errors is measured once. */
const measured = new WeakMap<LineIndex, Memo<number, Stops>>();

export function gnuColumn(lines: LineIndex, offset: number): number {
  const stops = measured.get(lines) ?? new Memo((line: number) => stopsOf(lines, line));
  measured.set(lines, stops);
  const { offsets, cells } = stops.get(lines.lineOf(offset));
  const last = countUpTo(offsets, offset) - 1;
  return cells[last] + offset - offsets[last] + 1;
}

function stopsOf(lines: LineIndex, line: number): Stops {
  const start = lines.lineStart(line);
  const stops: Stops = { offsets: [start], cells: [0] };
  let [passed, cells] = [0, 0];
  for (const { 0: character, index } of lines.lineText(line).matchAll(IRREGULAR)) {
    cells += index - passed;
    cells += character === '\t' ? TAB_STOP - (cells % TAB_STOP) : widths.get(character);
    passed = index + character.length;
    stops.offsets.push(start + passed);
    stops.cells.push(cells);
  }
  return stops;
}
