// Reads one entry or model at a time. The order of a file's statements is `read-syntax.ts`'s job.
import type { QuickFix } from '../text/problem';
import type { Range } from '../text/range';
import {
  type Atom,
  ENTRY_FORMS,
  type EntrySyntax,
  type Located,
  type MemberSyntax,
  type ModelSyntax,
  type PieceSyntax,
  spanOf,
} from './syntax';
import { describeWord, type Word } from './words';

const LONGEST_MODEL = 32;

/** Ends the reading of a statement. */
export class SyntaxFault extends Error {
  constructor(
    readonly range: Range,
    message: string,
    readonly code = 'spec-syntax',
    readonly fixes?: QuickFix[],
  ) {
    super(message);
  }
}

export class StatementReader {
  private next = 0;
  private readonly endWord: Word;

  constructor(private readonly words: readonly Word[]) {
    const end = words.at(-1)?.end ?? 0;
    this.endWord = { kind: 'end', text: '', number: 0, start: end, end };
  }

  peek(): Word {
    return this.words[this.next] ?? this.endWord;
  }

  take(): Word {
    return this.words[this.next++] ?? this.endWord;
  }

  /** After a fault: goes on to a keyword, or to an item that follows a message. */
  skipStatement(): void {
    for (; ; this.next++) {
      const { kind } = this.peek();
      const [before, previous] = [this.words[this.next - 2], this.words[this.next - 1]];
      const followsMessage = (previous?.text === ';' ? before : previous)?.kind === 'string';
      if (kind === 'keyword' || kind === 'end' || (kind === 'item' && followsMessage)) return;
    }
  }

  model(isOff: boolean): ModelSyntax {
    const items: Located<number>[] = [];
    while (this.peek().kind === 'item') {
      const { start, end, number } = this.take();
      items.push({ start, end, value: number });
    }
    if (this.peek().kind === 'junk') {
      const message = `a model is made of digits, X and S, not ${describeWord(this.peek())}`;
      throw new SyntaxFault(this.peek(), message, 'malformed-model');
    }
    if (items.length > LONGEST_MODEL) {
      const message = `this model is past the limit of ${LONGEST_MODEL} items`;
      throw new SyntaxFault(spanOf(items), message, 'malformed-model');
    }
    this.sign(';');
    const pieces = this.message();
    return { start: items[0].start, end: this.sign(';').end, items, pieces, isOff };
  }

  /** Reads what follows an entry's keyword into it. */
  entryBody(entry: EntrySyntax): void {
    const form = ENTRY_FORMS[entry.key];
    if (form === 'heading') return;
    if (form === 'set' || form === 'number') this.sign('=');
    if (form === 'bounded-string') this.sign('<=');
    if (form === 'number' || form === 'bounded-string') entry.number = this.number();
    if (form === 'labelled-string' || form === 'bounded-string') this.sign(':');
    if (form === 'set') this.set(entry);
    else if (form === 'message') entry.pieces = this.message();
    else if (form !== 'number') {
      do entry.pieces.push(this.string());
      while (form === 'strings' && this.takeSign(','));
    }
    entry.end = this.sign(';').end;
  }

  private message(): PieceSyntax[] {
    const pieces: PieceSyntax[] = [];
    do {
      const { kind, start, end, number } = this.peek();
      if (kind === 'source' || kind === 'position') {
        this.take();
        pieces.push({ kind, start, end, value: number });
        if (
          this.peek().start === end &&
          /^\d/.test(this.peek().text) &&
          this.peek().kind === 'item'
        ) {
          const range = { start, end: this.number().end };
          throw new SyntaxFault(
            range,
            'a parameter has one digit, from 0 to 9',
            'unknown-parameter',
          );
        }
        if (this.peek().kind !== 'string') throw this.missing('""', 'a string after a parameter');
      }
      pieces.push(this.string());
    } while (['string', 'source', 'position'].includes(this.peek().kind));
    return pieces;
  }

  private set(entry: EntrySyntax): void {
    const { start } = this.sign('{');
    if (!this.isAtSign('}')) {
      do entry.members.push(this.member());
      while (this.takeSign(','));
    }
    if (this.peek().kind === 'string') throw this.missing(',');
    entry.braces = { start, end: this.sign('}').end };
  }

  private member(): MemberSyntax {
    const first = this.atom();
    const last = this.takeSign('..') ? this.atom() : undefined;
    return { start: first.start, end: (last ?? first).end, first, last };
  }

  private atom(): Atom {
    const { kind, start, end, text, number } = this.peek();
    if (kind !== 'code' && (kind !== 'string' || text === '')) {
      throw this.unexpected(kind === 'string' ? 'a name that is not empty' : 'a name in quotes');
    }
    this.take();
    return { start, end, value: kind === 'code' ? number : text };
  }

  private number(): Located<number> {
    const digits: Word[] = [];
    const isDigit = ({ kind, number, start }: Word): boolean =>
      kind === 'item' && number >= 0 && start === (digits.at(-1)?.end ?? start);
    while (isDigit(this.peek())) digits.push(this.take());
    if (digits.length === 0) throw this.unexpected('a number');
    return { ...spanOf(digits), value: Number(digits.map(({ text }) => text).join('')) };
  }

  private string(): PieceSyntax {
    if (this.peek().kind !== 'string') throw this.unexpected('a string');
    const { start, end, text } = this.take();
    return { kind: 'string', start, end, value: text };
  }

  private isAtSign(sign: string): boolean {
    return this.peek().kind === 'sign' && this.peek().text === sign;
  }

  private takeSign(sign: string): Word | undefined {
    return this.isAtSign(sign) ? this.take() : undefined;
  }

  private sign(sign: string): Word {
    if (this.isAtSign(sign)) return this.take();
    const isWrongSign = this.peek().kind === 'junk' || this.peek().kind === 'sign';
    throw isWrongSign ? this.unexpected(`"${sign}"`) : this.missing(sign);
  }

  private unexpected(wanted: string): SyntaxFault {
    return new SyntaxFault(this.peek(), `expected ${wanted}, not ${describeWord(this.peek())}`);
  }

  private missing(text: string, name = `"${text}"`): SyntaxFault {
    const { end } = this.words[this.next - 1];
    const insert = /^[;,}]/.test(text) ? text : ` ${text}`;
    const fix = { title: `Insert ${text}`, edits: [{ start: end, end, insert }] };
    const message = `missing ${name} before ${describeWord(this.peek())}`;
    return new SyntaxFault({ start: end - 1, end }, message, 'spec-syntax', [fix]);
  }
}
