import type { Range } from '../../text/range';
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
import { PatternError } from '../pattern-cursor';
import { PatternText } from './pattern-text';
import { decodeByteSequences } from './utf8-patterns';

/** What the patterns of one file share. */
export interface PatternScope {
  text: string;
  definitions: Map<string, Definition>;
  ignoresCase: boolean;
  /** As in POSIX lex, `ab{2}` repeats `ab`. */
  repeatsWholeSeries: boolean;
  /** As in AT&T lex, no definition gets parentheses. */
  pastesDefinitions: boolean;
  /** Each definition in parentheses, as parsed under some flags; null while that is under way. */
  expansions: Map<string, Pattern | PatternError | null>;
  /** The others are parsed anew at each use, so their text counts against a limit. */
  pastedLength: number;
}

/** Those of `(?isx:…)`. */
interface Flags {
  i: boolean;
  s: boolean;
  x: boolean;
}

const NOT_NEWLINE = complement(setOf('\n'));
const REFERENCE = /\{([A-Za-z_][\w-]*)\}/y;
const PATTERN_END = /[ \t\r\n]|$/y;
const DEFINITION_END = /[ \t]*(?:[\r\n]|\/[*/]|$)/y;

/** Parses the pattern at an offset, up to the first blank outside it. Throws a `PatternError`. */
export function parsePattern(scope: PatternScope, offset: number): RulePattern & { end: number } {
  const parser = new PatternParser(scope, offset, 0);
  const pattern = parser.readRule({ i: scope.ignoresCase, s: false, x: false });
  return { ...pattern, end: parser.offset };
}

class PatternParser extends PatternText {
  private readonly start: number;
  private groups = 0;
  private isInTail = false;
  private hasBegun = false;
  /** The definitions whose text is being read in place of their names, and where each name ends. */
  private readonly pastes: { definition: Definition; resume: number }[] = [];

  constructor(
    private readonly scope: PatternScope,
    offset: number,
    /** How many parentheses enclose this text, those around definitions included. */
    private readonly depth: number,
  ) {
    super(scope.text, offset);
    this.start = offset;
  }

  readRule(flags: Flags): RulePattern {
    this.crossPastes();
    const atLineStart = this.take('^');
    const head = this.readChoice(flags);
    this.isInTail = this.take('/');
    let tail = this.isInTail ? this.readChoice(flags) : undefined;
    if (this.take('/')) this.fail(this.offset - 1, 'a pattern can have only one trailing context');
    if (this.take(')')) this.fail(this.offset - 1, 'this ) closes nothing');
    if (this.take('$')) tail = sequence([...(tail ? [tail] : []), literal('\n')]);
    while (this.endPaste());
    if (this.pastes.length > 0) this.failAtBlank();
    return { atLineStart, head, tail };
  }

  private readChoice(flags: Flags): Pattern {
    const start = this.offset;
    this.hasBegun = true;
    const items = [this.readSeries(flags)];
    while (this.take('|')) items.push(this.readSeries(flags));
    return this.checked(choice(items), start);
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
      // A definition ends with its line.
      if (flags.x) this.match(this.groups > 0 && this.pastes.length === 0 ? /\s+/y : /[ \t]+/y);
      if (this.take('(?#')) this.skipPast(')');
      else if (flags.x && this.take('/*')) this.skipPast('*/');
      else if (!this.endPaste() && !this.paste()) break;
    }
    if (this.sees(/[|)/ \t\r\n]|$/y)) return true;
    return this.text[this.offset] === '$' && this.endsRule(this.offset + 1);
  }

  /** Whether nothing of the rule's pattern follows an offset. */
  private endsRule(offset: number): boolean {
    const offsets = [offset, ...this.pastes.map(({ resume }) => resume)];
    const isEnd = (at: number): boolean => ' \t\r\n'.includes(this.text[at] ?? '\n');
    return this.depth + this.groups === 0 && offsets.every(isEnd);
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

  protected override crossPastes(): void {
    while (this.endPaste() || this.paste());
  }

  /** Goes on in the text of the definition that is named here, if it gets no parentheses. */
  private paste(): boolean {
    const start = this.offset;
    const name = this.match(REFERENCE)?.[1];
    const resume = this.offset;
    const definition = name === undefined ? undefined : this.scope.definitions.get(name);
    if (!definition || !this.isBare(definition)) {
      this.offset = start;
      return false;
    }
    this.use(definition, start);
    if (this.pastes.some((paste) => paste.definition === definition)) this.failCircle(start);
    if (this.text[definition.pattern.start] === '^' && this.hasBegun) {
      this.fail(start, `${name} begins with ^, so it can only begin a rule`);
    }
    this.checkNesting(this.depth + this.pastes.push({ definition, resume }), start);
    this.scope.pastedLength += definition.pattern.end - definition.pattern.start;
    if (this.scope.pastedLength > LIMITS.fileLength) {
      const subject = 'written out, the lexer';
      this.exceed(start, new LexerLimitError(subject, LIMITS.fileLength, 'characters'));
    }
    this.offset = definition.pattern.start;
    return true;
  }

  /** Flex leaves the parentheses out to let anchors work, and at the end of a trailing context. */
  private isBare({ pattern }: Definition): boolean {
    return (
      this.scope.pastesDefinitions ||
      this.text[pattern.start] === '^' ||
      this.text[pattern.end - 1] === '$' ||
      (this.isInTail && this.endsRule(this.offset))
    );
  }

  /** Goes back from the end of a pasted definition. */
  private endPaste(): boolean {
    const paste = this.pastes.at(-1);
    if (!paste || !this.sees(PATTERN_END) || !this.sees(DEFINITION_END)) return false;
    this.pastes.pop();
    this.offset = paste.resume;
    return true;
  }

  private readReference(flags: Flags): Pattern {
    const start = this.offset;
    const name = this.match(REFERENCE)?.[1];
    if (!name) this.fail(start, 'this { starts neither {name} nor a count; to match it, quote it');
    const { definitions, expansions } = this.scope;
    const definition = definitions.get(name);
    if (!definition) {
      const nearest = nearestSpelling(name, definitions.keys());
      const message = `${name} is not defined`;
      throw new PatternError('undefined-definition', this.nameFrom(start), message, nearest);
    }
    this.use(definition, start);

    const key = [name, flags.i, flags.s, flags.x].join();
    if (!expansions.has(key)) {
      const depth = this.depth + this.groups + 1;
      this.checkNesting(depth, start);
      expansions.set(key, null);
      const parser = new PatternParser(this.scope, definition.pattern.start, depth);
      expansions.set(key, parser.readDefinition(flags));
    }
    const expansion = expansions.get(key);
    if (!expansion) this.failCircle(start);
    if (expansion instanceof PatternError) throw expansion;
    return expansion;
  }

  private readDefinition(flags: Flags): Pattern | PatternError {
    try {
      const pattern = this.readChoice(flags);
      if (this.sees(/\//y)) {
        this.fail(this.offset, 'trailing context cannot be in a definition; to match /, quote it');
      }
      if (this.take(')')) this.fail(this.offset - 1, 'this ) closes nothing');
      if (!this.sees(DEFINITION_END)) this.failAtBlank();
      return pattern;
    } catch (error) {
      if (error instanceof PatternError) return error;
      throw error;
    }
  }

  private failAtBlank(): never {
    this.fail(this.offset, 'a blank ends a pattern; to match one, quote it');
  }

  /** The name in the `{name}` that was just read. */
  private nameFrom(start: number): Range {
    return { start: start + 1, end: this.offset - 1 };
  }

  private use({ uses }: Definition, start: number): void {
    uses.set(start + 1, this.nameFrom(start));
  }

  private failCircle(start: number): never {
    const range = this.nameFrom(start);
    const message = `${this.text.slice(range.start, range.end)} is defined in terms of itself`;
    throw new PatternError('circular-definition', range, message);
  }
}
