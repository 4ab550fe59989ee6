import { decodeCharacter } from '../../c/escapes';
import {
  type CharSet,
  complement,
  intersect,
  single,
  subtract,
  union,
  withBothCases,
} from '../automata/char-set';
import { character, oneOf, type Pattern, sequence } from '../automata/pattern';
import { PatternCursor, POSIX_CLASSES } from '../pattern-cursor';
import { decodeByteSequences, widenBytes } from './utf8-patterns';

/** A cursor that reads the parts of a pattern that do not nest: characters, strings and classes. */
export abstract class PatternText extends PatternCursor {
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
      this.checkOperators(count, start);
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
}
