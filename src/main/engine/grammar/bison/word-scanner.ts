import type { Range } from '../../text/range';
import { LIMITS } from '../limits';
import type { ProblemList } from '../problem-list';
import { decodeLiteral } from './decode-literal';
import { endOfBraces, endOfPrologue, endOfTag } from '../../c/extents';

export type WordKind =
  | 'name'
  /** A name that begins a rule. The scanner consumes its colon. */
  | 'head'
  | 'character'
  | 'string'
  | 'number'
  | 'directive'
  | 'code'
  | 'prologue'
  | 'tag'
  /** A named reference, such as `[left]`. */
  | 'reference'
  | '%%'
  | ':'
  | '|'
  | ';'
  | '='
  | 'end';

/** A token of the grammar file itself, as opposed to one of the language that it describes. */
export interface Word extends Range {
  kind: WordKind;
  /** As written; a literal's is decoded and has no quotes. */
  value: string;
  /** The name in brackets after a head, or after a part of a rule. */
  bracketName?: string;
}

/** What stands between the brackets of a tag or a named reference. */
export function inside({ kind, value }: Word): string {
  return kind === 'tag' ? value.slice(1, -1) : value.slice(1, -1).trim();
}

const BLANK = /[\s\ufeff]+|\/\/[^\r\n]*|\/\*[^]*?\*\/|^#[ \t]*(?:line[ \t]+)?\d.*/my;
const NAME = /[A-Za-z_.][\w.-]*/y;
const NUMBER = /\d[\w.]*/y;
const DIRECTIVE = /%[A-Za-z][\w-]*|%[<>=02]/y;
const PREDICATE = /%\?\s*(?=\{)/y;
const REFERENCE = /\[\s*[A-Za-z_.][\w.-]*\s*\]/y;
const QUOTED = /"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'/y;
const TRANSLATABLE = /_\("(?:\\.|[^"\\\r\n])*"\)/y;
/** grmtools writes a rule's type between its name and its colon. */
const RULE_TYPE = /\s*->(?:::|[^:{}|]){1,500}(?=:)/y;
const REST_OF_LINE = /[^\r\n]*/y;
const UNCLOSED_LITERAL = /.[^\s;|]*/y;
const STRAY = /[^][^\s\w.%'"{<[:|;/]*/uy;
const LIKELY_RESTART = /^(?:%[%a-z]|[A-Za-z_][\w.]*\s*:(?!:))/gm;

/** Splits a grammar file into words. It reports and skips text that is none. */
export class WordScanner {
  /** Whether some construct was not closed, so that part of the grammar may have been skipped. */
  hasSkipped = false;
  /** Whether some rule has a type, as only grmtools' do. */
  hasRuleTypes = false;
  /** How many words it has read or skipped. Past the limit, it acts as if the file ended. */
  count = 0;
  private offset = 0;

  constructor(
    private readonly text: string,
    private readonly problems: ProblemList,
  ) {}

  next(): Word {
    while (!this.problems.isFull && ++this.count <= LIMITS.words) {
      this.skipBlanks();
      if (this.offset >= this.text.length) break;
      const word = this.scan(this.offset);
      if (word) return word;
    }
    return { kind: 'end', start: this.offset, end: this.offset, value: '' };
  }

  /** Skips the rest of the line, unless it starts with braced code. */
  skipUnbracedLine(): void {
    const start = this.offset;
    this.skipBlanks();
    if (this.text[this.offset] === '{') return;
    this.offset = start;
    this.eat(REST_OF_LINE);
  }

  private scan(start: number): Word | undefined {
    const character = this.text[start];
    switch (character) {
      case ':':
      case '|':
      case ';':
      case '=':
        this.offset++;
        return this.word(character, start);
      case '{':
        return this.enclosed('code', start, '{', '}', endOfBraces(this.text, start));
      case '<':
        return this.enclosed('tag', start, '<', '>', endOfTag(this.text, start));
      case '"':
      case "'":
        return this.quoted(start);
      case '%':
        return this.percent(start);
      case '[':
        return this.eat(REFERENCE) ? this.word('reference', start) : this.stray(start);
      case ',':
        this.problems.warning({ start, end: ++this.offset }, 'stray-comma', 'a comma is ignored');
        return undefined;
    }
    if (character === '_' && this.eat(TRANSLATABLE)) {
      return this.literal('string', start + 2, this.offset - 1);
    }
    if (this.eat(NAME)) return this.nameOrHead(start);
    if (this.eat(NUMBER)) return this.number(start);
    if (!this.text.startsWith('/*', start)) return this.stray(start);
    return this.enclosed('code', start, '/*', '*/', undefined);
  }

  private percent(start: number): Word | undefined {
    if (this.text[start + 1] === '%') {
      this.offset += 2;
      return this.word('%%', start);
    }
    if (this.text[start + 1] === '{') {
      return this.enclosed('prologue', start, '%{', '%}', endOfPrologue(this.text, start));
    }
    if (this.eat(PREDICATE)) {
      return this.enclosed('code', start, '%?', '}', endOfBraces(this.text, this.offset));
    }
    return this.eat(DIRECTIVE) ? this.word('directive', start) : this.stray(start);
  }

  private nameOrHead(start: number): Word {
    if (this.text.startsWith('->', this.offset - 1)) this.offset--;
    const word = this.word('name', start);
    this.skipBlanks();
    const bracket = this.offset;
    if (this.text[bracket] === '[' && this.eat(REFERENCE)) {
      word.bracketName = inside(this.word('reference', bracket));
      this.skipBlanks();
    }
    if (this.text[this.offset] === '-' && this.eat(RULE_TYPE)) this.hasRuleTypes = true;
    if (this.text[this.offset] === ':') {
      this.offset++;
      word.kind = 'head';
    } else {
      this.offset = word.end;
    }
    return word;
  }

  /** Where scanning stands: just after the last word, or after a head's colon. */
  get position(): number {
    return this.offset;
  }

  private number(start: number): Word | undefined {
    const word = this.word('number', start);
    if (!/^(?:\d+|0x[\da-f]+)$/i.test(word.value)) {
      this.problems.error(word, 'syntax', `a name cannot begin with a digit: ${word.value}`);
      return undefined;
    }
    if (Number(word.value) >= 2 ** 31) this.problems.error(word, 'syntax', 'number too large');
    return word;
  }

  private quoted(start: number): Word | undefined {
    const quote = this.text[start];
    if (!this.eat(QUOTED)) {
      this.eat(UNCLOSED_LITERAL);
      const message = `missing closing ${quote} on this line`;
      this.problems.error({ start, end: this.offset }, 'unclosed', message);
      return undefined;
    }
    const word = this.literal(quote === '"' ? 'string' : 'character', start, this.offset);
    if (word.kind === 'string' || word.value !== '') return word;
    this.problems.error(word, 'syntax', 'empty character literal');
    return undefined;
  }

  private literal(kind: WordKind, start: number, end: number): Word {
    const body = this.text.slice(start + 1, end - 1);
    const value = body.includes('\\') ? decodeLiteral(body, start + 1, this.problems) : body;
    return { kind, start, end, value };
  }

  private enclosed(
    kind: WordKind,
    start: number,
    opener: string,
    closer: string,
    end: number | undefined,
  ): Word | undefined {
    if (end !== undefined) {
      this.offset = end;
      return this.word(kind, start);
    }
    const range = { start, end: start + opener.length };
    this.problems.error(range, 'unclosed', `this ${opener} has no matching ${closer}`);
    this.hasSkipped = true;
    LIKELY_RESTART.lastIndex = range.end;
    this.offset = LIKELY_RESTART.exec(this.text)?.index ?? this.text.length;
    return undefined;
  }

  private stray(start: number): undefined {
    this.eat(STRAY);
    const [first] = this.text.slice(start, start + 2);
    const code = (first.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const message = /[\p{C}\ufffd]/u.test(first)
      ? `unexpected character U+${code}`
      : `unexpected character ${first}${/[!-/:-~]/.test(first) ? `; as a token it is written '${first}'` : ''}`;
    this.problems.error({ start, end: this.offset }, 'syntax', message);
    return undefined;
  }

  private word(kind: WordKind, start: number): Word {
    return { kind, start, end: this.offset, value: this.text.slice(start, this.offset) };
  }

  private skipBlanks(): void {
    while (this.eat(BLANK));
  }

  private eat(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }
}
