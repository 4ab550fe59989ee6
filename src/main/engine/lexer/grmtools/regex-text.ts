import { excerpt } from '../../text/excerpt';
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
import { LexerLimitError, LIMITS, type PatternBudget } from '../limits';
import { PatternCursor, POSIX_CLASSES } from '../pattern-cursor';
import type { Options } from './options';
import { charactersOf, propertyNamed } from './unicode-classes';

/** What the patterns of one file share. */
export interface RegexScope {
  options: Options;
  /** The Unicode properties so far. Each takes a pass over all characters. */
  properties: Set<string>;
  budget: PatternBudget;
}

/** Those of `(?imsUux)`. */
export type Flags = Record<'i' | 'm' | 's' | 'U' | 'u' | 'x', boolean>;

const CONTROLS = new Map(Object.entries({ a: 7, f: 12, n: 10, r: 13, t: 9, v: 11 }));
/** By letter: the members in Unicode, and in ASCII. */
const PERL_CLASSES: Record<string, [string, string]> = {
  d: ['\\p{Nd}', '\\d'],
  s: ['\\p{White_Space}', '\\t-\\r '],
  w: ['\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}', '\\w'],
};
const HEXADECIMAL = /x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|[xuU]\{([\da-fA-F]+)\}/y;
const SET_OPERATOR = /&&|--|~~/y;
const LAST_CODE_POINT = 0x10ffff;

export function perlClass(letter: string, { u }: Flags): CharSet {
  return charactersOf(PERL_CLASSES[letter][u ? 0 : 1]);
}

/** A cursor that reads the characters and classes of a Rust pattern, with which its text ends. */
export class RegexText extends PatternCursor {
  constructor(
    text: string,
    offset: number,
    protected readonly scope: RegexScope,
  ) {
    super(text, offset);
  }

  /** With the flag `x`, blanks and a comment. */
  protected skipLayout({ x }: Flags): void {
    if (x) this.skip(/\s*(?:#[^]*)?/y);
  }

  /** A class in brackets, `\d` and its like, or `\p{…}`, if one stands here. */
  protected readClass(flags: Flags, depth: number): CharSet | undefined {
    const start = this.offset;
    if (this.take('[')) return this.readBrackets(flags, depth + 1, start);
    const letter = this.match(/\\([dswp])/iy)?.[1];
    if (!letter) return undefined;
    const lower = letter.toLowerCase();
    const set = lower === 'p' ? this.readProperty(flags, start) : perlClass(lower, flags);
    this.scope.budget.spend(set.length);
    return letter === lower ? set : complement(set);
  }

  protected readCode(): number {
    const start = this.offset;
    if (this.take('\\')) {
      const escaped = this.readEscape(start);
      if (escaped !== undefined) return escaped;
    }
    const character = this.match(/[^]/uy)?.[0];
    if (!character) this.fail(start, 'nothing follows this backslash');
    return codeOf(character);
  }

  /** Nothing where the next character stands for itself. */
  private readEscape(start: number): number | undefined {
    const { octal, posix_escapes: hasBackspace } = this.scope.options;
    const control = this.match(/[afnrtv]/y);
    if (control) return CONTROLS.get(control[0]);
    if (hasBackspace && this.take('b')) return 8;
    const digits = octal && this.match(/[0-7]{1,3}/y);
    if (digits) return parseInt(digits[0], 8);
    if (this.skip(/\d/y)) this.fail(start, "Rust's patterns have no backreferences");
    const hexadecimal = this.match(HEXADECIMAL);
    if (hexadecimal) {
      const code = parseInt(hexadecimal.slice(1).join(''), 16);
      if (code > LAST_CODE_POINT) this.fail(start, 'Unicode has no such character');
      return code;
    }
    if (this.skip(/[xuU][\da-fA-F{]+/y)) {
      this.fail(start, 'a code is written \\x41, \\u0041, \\U00000041 or \\u{41}');
    }
    return undefined;
  }

  private readProperty({ i }: Flags, start: number): CharSet {
    const written = this.match(/\{([^}]*)\}|([A-Za-z])/y);
    if (!written) this.fail(start, 'a Unicode class is written \\pL or \\p{Letter}');
    const name = written[1] ?? written[2];
    const property = propertyNamed(name.replace('!=', '='));
    if (!property) this.fail(start, `the Unicode class {${excerpt(name)}} is not known`);
    if (this.scope.properties.size >= LIMITS.properties && !this.scope.properties.has(property)) {
      this.exceed(start, new LexerLimitError('the lexer', LIMITS.properties, 'Unicode classes'));
    }
    this.scope.properties.add(property);
    const set = charactersOf(property, i);
    return name.includes('!=') ? complement(set) : set;
  }

  private readBrackets(flags: Flags, depth: number, start: number): CharSet {
    this.checkNesting(depth, start);
    const isNegated = this.take('^');
    let set = this.readMembers(flags, depth, start, true);
    for (let operator, count = 1; (operator = this.match(SET_OPERATOR)?.[0]); count++) {
      this.checkOperators(count, start);
      const other = this.readMembers(flags, depth, start, false);
      if (operator === '&&') set = intersect(set, other);
      else if (operator === '--') set = subtract(set, other);
      else set = union([subtract(set, other), subtract(other, set)]);
    }
    this.take(']');
    this.scope.budget.spend(set.length);
    return isNegated ? complement(set) : set;
  }

  /** Up to an operator or the closing bracket, neither of which can be the first of a class. */
  private readMembers(flags: Flags, depth: number, start: number, isFirst: boolean): CharSet {
    const classes: CharSet[] = [];
    const ranges: CharSet[] = [];
    if (isFirst && this.skip(/-+/y)) ranges.push(single(codeOf('-')));
    else if (isFirst && this.take(']')) ranges.push(single(codeOf(']')));
    for (;;) {
      this.skipLayout(flags);
      if (this.offset >= this.text.length)
        this.fail(start, 'this character class has no closing ]');
      if (this.sees(/\]/y) || this.sees(SET_OPERATOR)) break;
      const inner = this.readPosixClass(flags) ?? this.readClass(flags, depth);
      if (inner) classes.push(inner);
      else ranges.push(this.readRange());
    }
    return union([...classes, flags.i ? withBothCases(union(ranges)) : union(ranges)]);
  }

  private readPosixClass(flags: Flags): CharSet | undefined {
    const start = this.offset;
    const [whole, negation, name] = this.match(/\[:(\^?)([a-z]+):\]/y) ?? [];
    if (!whole) return undefined;
    const word = name === 'word' ? perlClass('w', { ...flags, u: false }) : undefined;
    const plain = name === 'ascii' ? [0, 128] : (word ?? POSIX_CLASSES.get(name));
    if (!plain) this.fail(start, `there is no class ${whole}`);
    const set = flags.i ? withBothCases(plain) : plain;
    return negation ? complement(set) : set;
  }

  private readRange(): CharSet {
    const start = this.offset;
    const low = this.readCode();
    if (!this.skip(/-(?=[^\]-])/y)) return single(low);
    if (this.skip(/\\[dswp]/iy)) this.fail(start, 'a range cannot end in a class');
    const high = this.readCode();
    if (high < low) this.fail(start, 'this range runs backwards');
    return [low, high + 1];
  }
}
