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

/** Lines are counted for each block of this many code units, so that a long text needs little memory. */
const BLOCK = 256;
const LINE_FEED = 10;

interface Place {
  line: number;
  start: number;
}

/** Turns offsets into lines and columns. A line ends with LF, CRLF or CR. */
export class LineIndex {
  readonly lineCount: number;
  /** The text, with every line ending in LF. */
  private readonly breaks: string;
  /** For the first offset of each block: its line, and where that starts. */
  private readonly blockLines: number[] = [];
  private readonly blockLineStarts: number[] = [];
  /**
   * The offsets after code units that take no column, so that a long line costs no rescan: the
   * second halves of surrogate pairs, and a byte order mark.
   */
  private readonly silentEnds: number[] = [];

  constructor(readonly text: string) {
    if (text.startsWith('\uFEFF')) this.silentEnds.push(1);
    for (const { index } of text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g)) {
      this.silentEnds.push(index + 2);
    }
    const breaks = (this.breaks = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text);
    let [line, start, next] = [1, 0, breaks.indexOf('\n') + 1];
    for (let offset = 0; offset < text.length + BLOCK; offset += BLOCK) {
      for (; next > 0 && next <= offset; next = breaks.indexOf('\n', next) + 1) {
        line++;
        start = next;
      }
      this.blockLines.push(line);
      this.blockLineStarts.push(start);
    }
    this.lineCount = line;
  }

  lineOf(offset: number): number {
    return this.placeOf(offset).line;
  }

  positionOf(offset: number): Position {
    const { line, start } = this.placeOf(offset);
    const silent = countUpTo(this.silentEnds, offset) - countUpTo(this.silentEnds, start);
    return { line, column: offset - start - silent + 1 };
  }

  spanOf({ start, end }: Range): Span {
    const { line: endLine, column: endColumn } = this.positionOf(end);
    const { line, column } = this.positionOf(start);
    return { line, column, endLine, endColumn };
  }

  offsetOf({ line, column }: Position): number {
    let offset = this.lineStart(line) + column - 1;
    let next = countUpTo(this.silentEnds, this.lineStart(line));
    for (; next < this.silentEnds.length && this.silentEnds[next] - 2 < offset; next++) offset++;
    return offset;
  }

  lineStart(line: number): number {
    const block = Math.max(0, countUpTo(this.blockLines, line - 1) - 1);
    return this.walk(block, (block + 1) * BLOCK, line).start;
  }

  /** The offset of the line's break, or of the end of the text. */
  lineEnd(line: number): number {
    if (line >= this.lineCount) return this.text.length;
    const next = this.lineStart(line + 1);
    return next - (next >= 2 && this.text.startsWith('\r\n', next - 2) ? 2 : 1);
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineEnd(line));
  }

  /** `insert` with the line break of the line that it goes into, or of the one before the last. */
  withLineBreaksAt(offset: number, insert: string): string {
    const line = insert.includes('\n') && Math.min(this.lineOf(offset), this.lineCount - 1);
    if (!line) return insert;
    return insert.replace(/\r?\n/g, this.text.slice(this.lineEnd(line), this.lineStart(line + 1)));
  }

  private placeOf(offset: number): Place {
    const block = Math.max(0, Math.min(Math.floor(offset / BLOCK), this.blockLines.length - 1));
    return this.walk(block, offset, Infinity);
  }

  /** From the start of a block up to an offset, but no further than a line. */
  private walk(block: number, to: number, lastLine: number): Place {
    const place = { line: this.blockLines[block], start: this.blockLineStarts[block] };
    const end = Math.min(to, this.breaks.length);
    for (let at = block * BLOCK; at < end && place.line < lastLine; at++) {
      if (this.breaks.charCodeAt(at) !== LINE_FEED) continue;
      place.line++;
      place.start = at + 1;
    }
    return place;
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
