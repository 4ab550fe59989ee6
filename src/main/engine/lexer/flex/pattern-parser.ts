import { nearestSpelling } from '../../text/spelling';
import { ANY, complement, setOf } from '../automata/char-set';
import type { Definition } from './flex-file';
import { LexerLimitError, LIMITS } from '../limits';
import {
  choice,
  literal,
  oneOf,
  type Pattern,
  repeat,
  type RulePattern,
  sequence,
} from '../automata/pattern';
import { PatternError, PatternText } from './pattern-text';
import { decodeByteSequences } from './utf8-patterns';

/** What the patterns of one file share. */
export interface PatternScope {
  text: string;
  definitions: Map<string, Definition>;
  ignoresCase: boolean;
  /** As in POSIX lex, `ab{2}` repeats `ab`. */
  repeatsWholeSeries: boolean;
  /** Each definition as parsed under some flags; null while that is under way. */
  expansions: Map<string, Expansion | PatternError | null>;
}

interface Expansion extends RulePattern {
  /** Those of its head that stand outside any parentheses. */
  alternatives: Pattern[];
}

/** Those of `(?isx:…)`. */
interface Flags {
  i: boolean;
  s: boolean;
  x: boolean;
}

/** Whether `^` can be an anchor at the start, and `$` or `/` can end the head. */
interface Edges {
  start: boolean;
  end: boolean;
  /** It ends a trailing context. */
  tail: boolean;
}

const NOT_NEWLINE = complement(setOf('\n'));
const PATTERN_END = /[ \t\r\n]|$/y;

/** Parses the pattern at an offset, up to the first blank outside it. Throws a `PatternError`. */
export function parsePattern(scope: PatternScope, offset: number): RulePattern & { end: number } {
  const flags = { i: scope.ignoresCase, s: false, x: false };
  const parser = new PatternParser(scope, offset, 0, { start: true, end: true, tail: false });
  const { atLineStart, head, tail } = parser.readWhole(flags);
  return { atLineStart, head, tail, end: parser.offset };
}

class PatternParser extends PatternText {
  private readonly start: number;
  private groups = 0;
  private atLineStart = false;
  private tail?: Pattern;
  private isInTail = false;
  /** The later alternatives of a definition that was pasted in at the end. */
  private pasted: Pattern[] = [];

  constructor(
    private readonly scope: PatternScope,
    offset: number,
    /** How many groups and definitions enclose this text. */
    private readonly depth: number,
    private readonly edges: Edges,
  ) {
    super(scope.text, offset);
    this.start = offset;
  }

  readWhole(flags: Flags): Expansion {
    this.atLineStart = this.edges.start && this.take('^');
    const alternatives = this.readAlternatives(flags);
    const head = this.checked(choice(alternatives), this.start);
    const slash = this.offset;
    if (this.take('/')) {
      if (!this.edges.end) this.fail(slash, 'trailing context cannot be inside a larger pattern');
      this.isInTail = true;
      this.tail = this.readChoice(flags);
    }
    if (this.take('/')) this.fail(this.offset - 1, 'a pattern can have only one trailing context');
    if (this.take(')')) this.fail(this.offset - 1, 'this ) closes nothing');
    if (this.take('$')) this.tail = sequence([...(this.tail ? [this.tail] : []), literal('\n')]);
    return { atLineStart: this.atLineStart, head, tail: this.tail, alternatives };
  }

  private readChoice(flags: Flags): Pattern {
    const start = this.offset;
    return this.checked(choice(this.readAlternatives(flags)), start);
  }

  private readAlternatives(flags: Flags): Pattern[] {
    const items = [this.readSeries(flags)];
    while (this.take('|')) items.push(this.readSeries(flags));
    return [...items, ...this.pasted.splice(0)];
  }

  private readSeries(flags: Flags): Pattern {
    let items: Pattern[] = [];
    const start = this.offset;
    while (!this.atSeriesEnd(flags)) {
      const operatorStart = this.offset;
      const counts = this.readRepeat();
      if (!counts) {
        items.push(this.readAtom(flags));
        continue;
      }
      if (this.scope.repeatsWholeSeries && this.text[operatorStart] === '{' && items.length > 0) {
        items = [sequence(items)];
      }
      const item = items.pop();
      if (!item) {
        const operator = this.text.slice(operatorStart, this.offset);
        this.fail(operatorStart, `${operator} has nothing to repeat; quote it to match it`);
      }
      items.push(this.checked(repeat(item, ...counts), start));
    }
    if (items.length === 0) {
      const hint = this.text[this.offset] === '/' ? '; to match a slash, quote it' : '';
      const at = this.sees(PATTERN_END) ? Math.max(this.start, this.offset - 1) : this.offset;
      this.fail(at, `a pattern is missing here${hint}`);
    }
    return sequence(decodeByteSequences(items));
  }

  private atSeriesEnd(flags: Flags): boolean {
    for (;;) {
      // Outside any group of its own, this is a definition, which ends with its line.
      if (flags.x) this.match(this.groups > 0 ? /\s+/y : /[ \t]+/y);
      if (this.take('(?#')) this.skipPast(')');
      else if (flags.x && this.take('/*')) this.skipPast('*/');
      else break;
    }
    if (this.sees(/[|)/ \t\r\n]|$/y)) return true;
    return this.groups === 0 && this.edges.end && this.sees(/\$(?:[ \t\r\n]|$)/y);
  }

  private readRepeat(): [min: number, max: number] | undefined {
    const start = this.offset;
    if (this.take('*')) return [0, Infinity];
    if (this.take('+')) return [1, Infinity];
    if (this.take('?')) return [0, 1];
    if (!this.sees(/\{\d/y)) return undefined;
    const counts = this.match(/\{(\d+)(,(\d*))?\}/y);
    if (!counts) this.fail(start, 'a counted repeat is written {2}, {2,} or {2,5}');
    const min = Number(counts[1]);
    const max = counts[2] ? Number(counts[3] || Infinity) : min;
    if (max < min) this.fail(start, 'the counts of this repeat run backwards');
    if ((counts[3] ? max : min) > LIMITS.repeatCount) {
      this.exceed(start, new LexerLimitError('this repeat', LIMITS.repeatCount, 'copies'));
    }
    return [min, max];
  }

  private readAtom(flags: Flags): Pattern {
    switch (this.text[this.offset]) {
      case '"':
        return this.readString(flags.i);
      case '[':
        return this.readClasses(flags.i);
      case '(':
        return this.readGroup(flags);
      case '{':
        return this.readReference(flags);
      case '.':
        this.offset++;
        return oneOf(flags.s ? ANY : NOT_NEWLINE);
      default:
        return this.readCharacter(flags.i);
    }
  }

  private readGroup(outer: Flags): Pattern {
    const start = this.offset++;
    const flags = { ...outer };
    if (this.take('?')) {
      const options = this.match(/([isx]*)(?:-([isx]*))?:/y);
      if (!options) this.fail(start, 'options are written (?i:…), with i, s and x, or (?-i:…)');
      for (const flag of options[1]) flags[flag as keyof Flags] = true;
      for (const flag of options[2] ?? '') flags[flag as keyof Flags] = false;
    }
    this.checkNesting(this.depth + ++this.groups, start);
    const pattern = this.readChoice(flags);
    this.groups--;
    if (this.sees(/\//y)) {
      this.fail(this.offset, 'trailing context cannot be in parentheses; to match /, quote it');
    }
    if (!this.take(')')) this.fail(start, 'this ( is not closed before the pattern ends');
    return pattern;
  }

  private readReference(flags: Flags): Pattern {
    const start = this.offset;
    const name = this.match(/\{([A-Za-z_][\w-]*)\}/y)?.[1];
    if (!name) this.fail(start, 'this { starts neither {name} nor a count; to match it, quote it');
    const range = { start: start + 1, end: this.offset - 1 };
    const { definitions, expansions } = this.scope;
    const definition = definitions.get(name);
    if (!definition) {
      const nearest = nearestSpelling(name, definitions.keys());
      throw new PatternError('undefined-definition', range, `${name} is not defined`, nearest);
    }
    definition.uses.set(range.start, range);

    // Flex pastes a definition in without parentheses where that lets its anchors work, and at the end
    // of a trailing context.
    const end = this.edges.end && this.groups === 0 && this.sees(PATTERN_END);
    const tail = end && (this.isInTail || this.edges.tail);
    const edges = { start: this.edges.start && start === this.start, end, tail };
    const key = [name, flags.i, flags.s, flags.x, edges.start, end, tail].join();
    if (!expansions.has(key)) {
      const depth = this.depth + this.groups + 1;
      this.checkNesting(depth, start);
      expansions.set(key, null);
      const parser = new PatternParser(this.scope, definition.pattern.start, depth, edges);
      expansions.set(key, parser.readDefinition(flags));
    }
    const expansion = expansions.get(key);
    if (!expansion) {
      throw new PatternError('circular-definition', range, `${name} is defined in terms of itself`);
    }
    if (expansion instanceof PatternError) throw expansion;
    this.atLineStart ||= expansion.atLineStart;
    this.tail ??= expansion.tail;
    if (!tail) return expansion.head;
    this.pasted = expansion.alternatives.slice(1);
    return expansion.alternatives[0];
  }

  private readDefinition(flags: Flags): Expansion | PatternError {
    try {
      const pattern = this.readWhole(flags);
      if (!this.sees(/[ \t]*(?:[\r\n]|\/[*/]|$)/y)) {
        this.fail(this.offset, 'a blank ends a pattern; to match one, quote it');
      }
      return pattern;
    } catch (error) {
      if (error instanceof PatternError) return error;
      throw error;
    }
  }

  private checked(pattern: Pattern, start: number): Pattern {
    this.checkNesting(pattern.depth / 3, start);
    if (pattern.size > LIMITS.nfaStates) {
      this.exceed(
        start,
        new LexerLimitError('written out, this pattern', LIMITS.nfaStates, 'parts'),
      );
    }
    return pattern;
  }

  private checkNesting(depth: number, start: number): void {
    if (depth <= LIMITS.nesting) return;
    this.exceed(start, new LexerLimitError('this pattern', LIMITS.nesting, 'levels of nesting'));
  }
}
