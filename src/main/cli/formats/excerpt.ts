// A source line with a marker under a range.
import type { LineIndex } from '../../engine/text/line-index';
import type { Severity } from '../../engine/text/problem';
import { applyEdits, type Range, type TextEdit } from '../../engine/text/range';
import { colors, SEVERITY_COLORS, visibleLine } from '../terminal';

/** How much of a long line is shown on each side of the place. */
const CONTEXT = 70;
const TAB = '    ';

export function displayed(text: string): string {
  return visibleLine(text.toWellFormed()).replaceAll('\t', TAB);
}

function gutter(lines: LineIndex, label: string | number, rule = '│'): string {
  return colors.dim(`${String(label).padStart(String(lines.lineCount).length + 2)} ${rule} `);
}

/** The part of the line around `offset` that is shown, with what stands for the rest. */
function frame(lines: LineIndex, offset: number): Range & { line: number; cuts: [string, string] } {
  const line = lines.lineOf(offset);
  const [lineStart, lineEnd] = [lines.lineStart(line), lines.lineEnd(line)];
  const start = offset - lineStart > 1.5 * CONTEXT ? offset - CONTEXT : lineStart;
  const end = Math.min(lineEnd, start + 2 * CONTEXT);
  return { line, start, end, cuts: [start > lineStart ? '…' : '', end < lineEnd ? '…' : ''] };
}

export function markedLine(
  lines: LineIndex,
  range: Range,
  severity: Severity,
  displayWidth: (text: string) => number,
  mark = '^',
): string[] {
  const { line, start, end, cuts } = frame(lines, range.start);
  const indent = displayWidth(cuts[0] + lines.text.slice(start, range.start));
  const width = displayWidth(lines.text.slice(range.start, Math.min(range.end, end)));
  const marker = SEVERITY_COLORS[severity](mark.repeat(Math.max(1, width)));
  return [
    gutter(lines, line) + displayed(cuts[0] + lines.text.slice(start, end) + cuts[1]),
    gutter(lines, '') + ' '.repeat(indent) + marker,
  ];
}

/** Each line that the edits change, as it then reads. */
export function editedLines(lines: LineIndex, edits: readonly TextEdit[]): string[] {
  const shown: string[] = [];
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  for (let first = 0; first < sorted.length;) {
    const { line, start, end, cuts } = frame(lines, sorted[first].start);
    let next = first + 1;
    while (next < sorted.length && sorted[next].start <= end) next++;
    const local = sorted.slice(first, next).map((edit) => ({
      start: edit.start - start,
      end: edit.end - start,
      insert: edit.insert.length > CONTEXT ? `${edit.insert.slice(0, CONTEXT)}…` : edit.insert,
    }));
    const text = cuts[0] + applyEdits(lines.text.slice(start, end), local) + cuts[1];
    shown.push(gutter(lines, line, '+') + colors.green(displayed(text)));
    first = next;
  }
  return shown;
}
