import { decodeCharacter } from '../../c/escapes';
import type { Range } from '../../text/range';
import {
  type CharSet,
  codeOf,
  complement,
  intersect,
  single,
  subtract,
  union,
  withBothCases,
} from '../automata/char-set';
import { Cursor } from '../../text/cursor';
import { LexerLimitError, LIMITS } from '../limits';
import { character, oneOf, type Pattern, sequence } from '../automata/pattern';
import { decodeByteSequences, widenBytes } from './utf8-patterns';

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
const POSIX_CLASSES = new Map(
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

/** A cursor that reads the parts of a pattern that do not nest: characters, strings and classes. */
export abstract class PatternText extends Cursor {
  /** Moves into or out of the definitions without parentheses that begin or end here. */
  protected abstract crossPastes(): void;

  protected readCharacter(ignoresCase: boolean): Pattern {
    const { code, isByte } = this.readCode();
    return isByte ? oneOf(single(code), true) : character(String.fromCodePoint(code), ignoresCase);
  }

  protected readString(ignoresCase: boolean): Pattern {
    const start = this.offset++;
    const items: Pattern[] = [];
    while (!this.take('"')) {
      if (this.atLineEnd()) this.fail(start, 'this string has no closing quote');
      items.push(this.readCharacter(ignoresCase));
    }
    return sequence(decodeByteSequences(items));
  }

  /** A class, and those that `{-}` and `{+}` combine with it. */
  protected readClasses(ignoresCase: boolean): Pattern {
    const start = this.offset;
    let hasBytes = false;
    const readOperand = (): CharSet => {
      const first = this.offset;
      const operand = this.readClass(ignoresCase);
      hasBytes ||= /\\(x[89a-fA-F]|[23][0-7]{2})/.test(this.text.slice(first, this.offset));
      this.crossPastes();
      return operand;
    };
    let set = readOperand();
    for (let operator, count = 1; (operator = this.match(/\{([-+])\}/y)); count++) {
      if (count > LIMITS.nesting)
        this.exceed(start, new LexerLimitError('this class', LIMITS.nesting, 'operators'));
      this.crossPastes();
      if (this.text[this.offset] !== '[') {
        this.fail(operator.index, `${operator[0]} needs a class in brackets on each side`);
      }
      const other = readOperand();
      set = operator[1] === '-' ? subtract(set, other) : union([set, other]);
    }
    return oneOf(set, hasBytes);
  }

  private readClass(ignoresCase: boolean): CharSet {
    const start = this.offset++;
    const isNegated = this.take('^');
    const parts: CharSet[] = [];
    let hasBytes = false;
    do {
      if (this.atLineEnd()) this.fail(start, 'this character class has no closing ]');
      const partStart = this.offset;
      const named = this.match(/\[:(\^?)([A-Za-z]+):\]/y);
      if (named) {
        const set = POSIX_CLASSES.get(named[2].toLowerCase());
        if (!set) this.fail(partStart, `there is no class ${named[0]}`);
        parts.push(named[1] ? complement(set) : set);
        continue;
      }
      const low = this.readCode();
      const high = this.match(/-(?=[^\]\r\n])/y) ? this.readCode() : low;
      if (high.code < low.code) this.fail(partStart, 'this range runs backwards');
      hasBytes ||= high.isByte;
      parts.push([low.code, high.code + 1]);
    } while (!this.take(']'));

    let set = union(parts);
    if (hasBytes) set = widenBytes(set);
    if (ignoresCase) set = union([set, withBothCases(hasBytes ? intersect(set, [0, 128]) : set)]);
    return isNegated ? complement(set) : set;
  }

  private readCode(): { code: number; isByte: boolean } {
    const start = this.offset;
    const isEscape = this.take('\\');
    if (isEscape && this.atLineEnd()) this.fail(start, 'nothing follows this backslash');
    const { code, end } = decodeCharacter(this.text, start);
    this.offset = end;
    return { code, isByte: isEscape && code > 127 && this.text[start + 1] < '\x80' };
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
