import { Cursor } from '../text/cursor';
import type { Range } from '../text/range';
import { type CharSet, codeOf } from './automata/char-set';
import type { Pattern } from './automata/pattern';
import { LexerLimitError, LIMITS } from './limits';

export class PatternError extends Error {
  constructor(
    readonly code: string,
    readonly range: Range,
    message: string,
    /** What was probably meant in that range. */
    readonly correction?: string,
  ) {
    super(message);
  }
}

/** The ends of each class's ranges, in pairs. */
export const POSIX_CLASSES: ReadonlyMap<string, CharSet> = new Map(
  Object.entries({
    alnum: '09AZaz',
    alpha: 'AZaz',
    blank: '\t\t  ',
    cntrl: '\0\x1f\x7f\x7f',
    digit: '09',
    graph: '!~',
    lower: 'az',
    print: ' ~',
    punct: '!/:@[`{~',
    space: '\t\r  ',
    upper: 'AZ',
    xdigit: '09AFaf',
  }).map(([name, ends]) => [name, [...ends].map((end, i) => codeOf(end) + (i % 2))]),
);

/** What Flex's patterns and Rust's have in common: repeats, limits, and how to fail. */
export class PatternCursor extends Cursor {
  protected readRepeat(): [min: number, max: number] | undefined {
    const start = this.offset;
    if (this.take('*')) return [0, Infinity];
    if (this.take('+')) return [1, Infinity];
    if (this.take('?')) return [0, 1];
    if (!this.sees(/\{\d/y)) return undefined;
    const counts = this.match(/\{(\d+)(, *(\d*))?\}/y);
    if (!counts) this.fail(start, 'a counted repeat is written {2}, {2,} or {2,5}');
    const min = Number(counts[1]);
    const max = counts[2] ? Number(counts[3] || Infinity) : min;
    if (max < min) this.fail(start, 'the counts of this repeat run backwards');
    if ((counts[3] ? max : min) > LIMITS.repeatCount) {
      this.exceed(start, new LexerLimitError('this repeat', LIMITS.repeatCount, 'copies'));
    }
    return [min, max];
  }

  protected checked(pattern: Pattern, start: number): Pattern {
    this.checkNesting(pattern.depth / 3, start);
    if (pattern.size > LIMITS.nfaStates) {
      this.exceed(
        start,
        new LexerLimitError('written out, this pattern', LIMITS.nfaStates, 'parts'),
      );
    }
    return pattern;
  }

  protected checkNesting(depth: number, start: number): void {
    if (depth <= LIMITS.nesting) return;
    this.exceed(start, new LexerLimitError('this pattern', LIMITS.nesting, 'levels of nesting'));
  }

  protected checkOperators(count: number, start: number): void {
    if (count <= LIMITS.nesting) return;
    this.exceed(start, new LexerLimitError('this class', LIMITS.nesting, 'operators'));
  }

  protected exceed(start: number, limit: LexerLimitError): never {
    this.fail(start, limit.message, 'limit');
  }

  /** Reports the text from `start` to the cursor, or one character. */
  protected fail(start: number, message: string, code = 'bad-pattern'): never {
    const end = Math.min(this.text.length, Math.max(this.offset, start + 1));
    throw new PatternError(code, { start: Math.min(start, end), end }, message);
  }
}
