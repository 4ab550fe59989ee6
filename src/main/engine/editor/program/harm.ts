// Whether repairs are likely to do harm. A strategy only asks that the text parse, which deleting it
// achieves too. This looks at characters, not tokens, since the error may have derailed the scanner.
import type { Report } from '../../runtime/report';
import { count } from '../../text/count';
import type { LineIndex } from '../../text/line-index';
import type { TextEdit } from '../../text/range';

const MOST_LINES_DROPPED = 3;
/** Blanks do not count. Between these bounds, a share of the text may go. */
const DROPPED_CHARACTERS = { always: 12, share: 1 / 4, most: 200 };
/** This many repairs in a row, each at most so many words and signs after the last. */
const CASCADE = { repairs: 5, gap: 4 };

/** `=======` alone is also the underline of a heading. */
const CONFLICT_MARKER = /^([<>])\1{6}(?: |$)/m;
const WORD = /[\p{L}\p{N}_]+/gu;
const WORD_OR_SIGN = /[\p{L}\p{N}_]+|\S/gu;

/** Says why the text is better left alone, if it is. */
export function findHarm(lines: LineIndex, reports: readonly Report[]): string | undefined {
  if (reports.length === 0) return undefined;
  return mergeConflict(lines) ?? loss(lines, reports) ?? cascade(lines, reports);
}

function mergeConflict(lines: LineIndex): string | undefined {
  const offset = lines.text.search(CONFLICT_MARKER);
  return offset < 0 ? undefined : `line ${lines.lineOf(offset)} marks a merge conflict`;
}

function loss(lines: LineIndex, reports: readonly Report[]): string | undefined {
  const { text } = lines;
  const deletions: TextEdit[] = [];
  let dropped = 0;
  let largest = { size: 0, start: 0 };
  for (const { edits } of reports) {
    const deleted = sizeOf(edits.map(({ start, end }) => text.slice(start, end)).join(''));
    // What a repair writes again, as when it moves or respells, is not dropped.
    const size = deleted - sizeOf(edits.map(({ insert }) => insert).join(''));
    dropped += Math.max(0, size);
    if (size > largest.size) largest = { size, start: edits[0].start };
    if (size > deleted / 2) deletions.push(...edits);
  }
  const where = `the most from line ${lines.lineOf(largest.start)}`;
  const droppedLines = linesDropped(lines, deletions);
  if (droppedLines > MOST_LINES_DROPPED) {
    return `the repairs would drop ${count(droppedLines, 'line')}, ${where}`;
  }
  const { always, share, most } = DROPPED_CHARACTERS;
  if (dropped <= always || dropped <= Math.min(most, share * sizeOf(text))) return undefined;
  return `the repairs would drop ${count(dropped, 'character')}, ${where}`;
}

/** The lines that lose more than half of their characters. */
function linesDropped(lines: LineIndex, edits: readonly TextEdit[]): number {
  const losses = new Map<number, number>();
  for (const { start, end } of edits) {
    let line = lines.lineOf(start);
    for (const part of lines.text.slice(start, end).split('\n')) {
      losses.set(line, (losses.get(line) ?? 0) + sizeOf(part));
      line++;
    }
  }
  return [...losses].filter(([line, lost]) => lost > sizeOf(lines.lineText(line)) / 2).length;
}

/**
 * One repair over and over is a habit of the writer's, such as leaving out commas. So a row must hold
 * errors of two shapes, and it ends where the last one recurs on another line.
 */
function cascade(lines: LineIndex, reports: readonly Report[]): string | undefined {
  const { text } = lines;
  let row = { line: 0, repairs: 0, isMixed: false };
  for (const [index, report] of reports.entries()) {
    const last = index > 0 ? reports[index - 1] : undefined;
    const line = lines.lineOf(report.start);
    const isAlike = last !== undefined && shapeOf(text, report) === shapeOf(text, last);
    const recurs = isAlike && line > lines.lineOf(last.start);
    if (last && !recurs && isShort(text.slice(last.end, report.start))) row.isMixed ||= !isAlike;
    else row = { line, repairs: 0, isMixed: false };
    if (report.edits.length > 0) row.repairs++;
    if (row.isMixed && row.repairs >= CASCADE.repairs) {
      return `the repairs cascade from line ${row.line}, each leading to the next`;
    }
  }
  return undefined;
}

function isShort(gap: string): boolean {
  const pieces = gap.matchAll(WORD_OR_SIGN);
  for (let seen = 0; seen <= CASCADE.gap; seen++) if (pieces.next().done) return true;
  return false;
}

function shapeOf(text: string, { edits }: Report): string {
  const changes = edits.map(({ start, end, insert }) => `${text.slice(start, end)}→${insert}`);
  return changes.join().replace(WORD, 'w').replace(/\s/g, '');
}

function sizeOf(text: string): number {
  return text.replace(/\s+/g, '').length;
}
