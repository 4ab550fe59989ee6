import type { Range } from './range';

/** A place in a text, with the ways in which the readers move it. */
export class Cursor {
  constructor(
    readonly text: string,
    public offset: number,
  ) {}

  atLineEnd(): boolean {
    return '\r\n'.includes(this.text[this.offset] ?? '\n');
  }

  take(expected: string): boolean {
    const isThere = this.text.startsWith(expected, this.offset);
    if (isThere) this.offset += expected.length;
    return isThere;
  }

  sees(sticky: RegExp): boolean {
    sticky.lastIndex = this.offset;
    return sticky.test(this.text);
  }

  /** As `match`, without the cost of its result. */
  skip(sticky: RegExp): boolean {
    const isThere = this.sees(sticky);
    if (isThere) this.offset = sticky.lastIndex;
    return isThere;
  }

  match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.offset;
    const match = sticky.exec(this.text);
    if (match) this.offset = sticky.lastIndex;
    return match;
  }

  /** Moves past the next occurrence of a text; if there is none, to the end. */
  skipPast(closer: string): boolean {
    const found = this.text.indexOf(closer, this.offset);
    this.offset = found < 0 ? this.text.length : found + closer.length;
    return found >= 0;
  }

  skipToLineEnd(): void {
    this.match(/[^\r\n]*/y);
  }

  from(start: number): Range {
    return { start, end: this.offset };
  }
}
