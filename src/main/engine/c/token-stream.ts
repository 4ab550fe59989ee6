import { C_LIMITS, CLimitError } from './limits';
import { closerOf, type CToken } from './tokens';

const NOTHING: CToken = { type: 'symbol', text: '', start: 0, end: 0 };

/** A place in preprocessed tokens. */
export class TokenStream {
  index = 0;
  private depth = 0;

  constructor(readonly tokens: readonly CToken[]) {}

  get isAtEnd(): boolean {
    return this.index >= this.tokens.length;
  }

  peek(ahead = 0): CToken {
    return this.tokens[this.index + ahead] ?? NOTHING;
  }

  at(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  next(): CToken {
    const token = this.peek();
    if (!this.isAtEnd) this.index++;
    return token;
  }

  take(text: string): boolean {
    const isThere = this.at(text);
    if (isThere) this.index++;
    return isThere;
  }

  /** Moves past one token, or past a pair of brackets, and returns what is inside those. */
  skipGroup(): readonly CToken[] {
    const open = this.index;
    this.index = Math.min(closerOf(this.tokens, open) + 1, this.tokens.length);
    return this.tokens.slice(open + 1, this.index - 1);
  }

  /** Reads inside the brackets that open here, and goes on after them whatever `read` leaves. */
  inBrackets<Result>(read: () => Result): Result {
    const close = closerOf(this.tokens, this.index++);
    const result = this.nested(read);
    this.index = Math.min(close + 1, this.tokens.length);
    return result;
  }

  nested<Result>(read: () => Result): Result {
    this.checkDepth(++this.depth);
    const result = read();
    this.depth--;
    return result;
  }

  /** Whatever walks the tree later recurses as deeply. */
  checkDepth(depth: number): void {
    if (depth <= C_LIMITS.nesting) return;
    const token = this.tokens[Math.min(this.index, this.tokens.length - 1)];
    throw new CLimitError('this C code', C_LIMITS.nesting, 'levels of nesting', token);
  }
}
