import type { Range } from './range';

/** Both count from 1; a column counts Unicode code points. */
export interface Position {
  line: number;
  column: number;
}

export interface Span extends Position {
  endLine: number;
  endColumn: number;
}

/** Turns offsets into lines and columns. A line ends with LF, CRLF or CR. */
export class LineIndex {
  private readonly lineStarts: number[] = [0];
  /**
   * The offsets after code units that take no column, so that a long line costs no rescan: the
   * second halves of surrogate pairs, and a byte order mark.
   */
  private readonly silentEnds: number[] = [];

  constructor(readonly text: string) {
    if (text.startsWith('\uFEFF')) this.silentEnds.push(1);
    for (const match of text.matchAll(/\r\n?|\n|[\ud800-\udbff][\udc00-\udfff]/g)) {
      (match[0] > '\r\n' ? this.silentEnds : this.lineStarts).push(match.index + match[0].length);
    }
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  lineOf(offset: number): number {
    return countUpTo(this.lineStarts, offset);
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    const start = this.lineStart(line);
    const silent = countUpTo(this.silentEnds, offset) - countUpTo(this.silentEnds, start);
    return { line, column: offset - start - silent + 1 };
  }

  spanOf({ start, end }: Range): Span {
    const { line: endLine, column: endColumn } = this.positionOf(end);
    return { ...this.positionOf(start), endLine, endColumn };
  }

  offsetOf({ line, column }: Position): number {
    let offset = this.lineStart(line) + column - 1;
    let next = countUpTo(this.silentEnds, this.lineStart(line));
    for (; next < this.silentEnds.length && this.silentEnds[next] - 2 < offset; next++) offset++;
    return offset;
  }

  lineStart(line: number): number {
    return this.lineStarts[line - 1];
  }

  /** The offset of the line's break, or of the end of the text. */
  lineEnd(line: number): number {
    if (line >= this.lineCount) return this.text.length;
    const next = this.lineStarts[line];
    return next - (next >= 2 && this.text.startsWith('\r\n', next - 2) ? 2 : 1);
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineEnd(line));
  }

  /** `insert` with the line break of the line that it goes into, or of the one before the last. */
  withLineBreaksAt(offset: number, insert: string): string {
    const line = Math.min(this.lineOf(offset), this.lineCount - 1);
    if (line === 0) return insert;
    return insert.replace(/\r?\n/g, this.text.slice(this.lineEnd(line), this.lineStart(line + 1)));
  }
}

/** How many of the numbers are at most `limit`. */
export function countUpTo(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
