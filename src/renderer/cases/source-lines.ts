// Cuts a program into the lines and pieces that show its repairs. Of a long program, only the lines
// near a repair are cut; the others are folded away.
import type { Range, TextEdit } from '../../preload/api';

const CONTEXT_LINES = 2;
/** A program of so many lines is shown whole. */
const SHORT_PROGRAM = 12;
/** A longer stretch of one line loses its middle. */
const LONGEST_PIECE = 240;

/** The first that covers a piece decides its look. */
const SPAN_MARKS = ['deleted', 'flagged', 'skipped', 'popped'] as const;

export interface Marks {
  edits: readonly TextEdit[];
  /** Where errors were detected. */
  flagged: readonly Range[];
  skipped: readonly Range[];
  popped: readonly Range[];
}

export interface Piece {
  text: string;
  mark?: (typeof SPAN_MARKS)[number] | 'inserted';
  /** Its offset, if it is shown whole and no mark gives it a colour. */
  start?: number;
}

export interface Line extends Range {
  /** From 1. */
  number: number;
  pieces: Piece[];
  /** How many lines are folded away after it. */
  folded: number;
}

export interface Excerpt {
  /** How many lines are folded away before the first. */
  folded: number;
  lines: Line[];
}

/** `unfolded` holds the numbers of lines to show wherever they are. */
export function excerptOf(program: string, marks: Marks, unfolded: Iterable<number> = []): Excerpt {
  const starts = [0];
  for (let at = 0; (at = program.indexOf('\n', at) + 1) > 0;) starts.push(at);
  const offsets = [...marks.edits, ...marks.flagged, ...marks.skipped]
    .flatMap(({ start, end }) => [start, end])
    .concat(marks.popped.map(({ start }) => start));
  if (starts.length > 1 && starts.at(-1) === program.length && !offsets.includes(program.length)) {
    starts.pop();
  }
  const numbers = linesToShow(starts, offsets, unfolded);
  const lines = numbers.map((number, index): Line => {
    const start = starts[number - 1];
    const lineBreak = program.indexOf('\n', start);
    const range = { start, end: lineBreak < 0 ? program.length : lineBreak };
    const folded = (numbers[index + 1] ?? starts.length + 1) - number - 1;
    return { ...range, number, folded, pieces: piecesOf(program, range, marks) };
  });
  return { folded: numbers[0] - 1, lines };
}

function linesToShow(starts: number[], offsets: number[], unfolded: Iterable<number>): number[] {
  const shown = new Set(unfolded);
  const show = (from: number, to: number): void => {
    for (let number = from; number <= to; number++) shown.add(number);
  };
  if (starts.length <= SHORT_PROGRAM || offsets.length === 0) show(1, SHORT_PROGRAM);
  let line = 1;
  for (const offset of offsets.toSorted((a, b) => a - b)) {
    while (starts[line] <= offset) line++;
    show(line - CONTEXT_LINES, line + CONTEXT_LINES);
  }
  // A fold of one line would save nothing.
  for (const number of [0, ...shown]) {
    if (shown.has(number + 2) || number + 1 === starts.length) shown.add(number + 1);
  }
  return [...shown]
    .filter((number) => number >= 1 && number <= starts.length)
    .sort((a, b) => a - b);
}

function piecesOf(program: string, line: Range, marks: Marks): Piece[] {
  const isInLine = (offset: number): boolean => line.start <= offset && offset <= line.end;
  const spans = SPAN_MARKS.flatMap((mark) =>
    (mark === 'deleted' ? marks.edits : marks[mark])
      .filter(({ start, end }) => start <= line.end && line.start <= end)
      .map(({ start, end }) => ({ start, end, mark })),
  );
  const cuts = [...new Set([line, ...spans].flatMap(({ start, end }) => [start, end]))]
    .filter(isInLine)
    .sort((a, b) => a - b);
  return cuts.flatMap((cut, index): Piece[] => {
    const pieces = marks.edits
      .filter(({ end, insert }) => end === cut && insert !== '')
      .map(({ insert }): Piece => ({
        text: shorten(insert.replaceAll('\n', '⏎')),
        mark: 'inserted',
      }));
    if (
      pieces.length === 0 &&
      marks.flagged.some(({ start, end }) => start === cut && end === cut)
    ) {
      pieces.push({ text: ' ', mark: 'flagged' });
    }
    const mark = spans.find(({ start, end }) => start <= cut && cut < end)?.mark;
    if (cut < line.end) {
      const text = program.slice(cut, cuts[index + 1]);
      const isPlain = text.length <= LONGEST_PIECE && (!mark || mark === 'popped');
      pieces.push({ text: shorten(text), mark, start: isPlain ? cut : undefined });
    } else if (mark === 'deleted') pieces.push({ text: '⏎', mark });
    return pieces;
  });
}

function shorten(text: string): string {
  if (text.length <= LONGEST_PIECE) return text;
  const half = LONGEST_PIECE / 2;
  return `${text.slice(0, half)} … ${text.slice(-half)}`.toWellFormed();
}
