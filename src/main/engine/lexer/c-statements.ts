/** Just enough of C's syntax to see which ways an action can go. It accepts any tokens. */
import { bracketStep, closerOf, type CToken } from '../c/tokens';
import { LexerLimitError, LIMITS } from './limits';

export type Statement =
  | { type: 'expression' | 'return'; tokens: CToken[] }
  | { type: 'break' }
  /** Takes the first arm whose test holds; a null test always does. */
  | { type: 'if'; arms: Arm[] }
  /** Its body is gone through at most once. */
  | { type: 'loop'; arm: Arm }
  | { type: 'switch'; subject: CToken[]; cases: Case[] };

/** Without a `break`, it goes on into the next. */
export interface Case {
  /** Null for `default`. */
  label: CToken[] | null;
  body: Statement[];
}

export interface Arm {
  test: CToken[] | null;
  body: Statement[];
}

export function parseStatements(tokens: readonly CToken[]): Statement[] {
  return new StatementParser(tokens.flatMap(spellOutDirective)).readAll();
}

/** We do not know which macros are defined, so `#if` is one more branch. */
function spellOutDirective(token: CToken): CToken[] {
  if (token.type !== 'directive') return [token];
  const [, name, zero] = /^#\s*(\w*)\s*(0\s*$)?/.exec(token.text) ?? [];
  const test = `if ( ${zero ? 0 : '#if'} ) {`;
  const words = name.startsWith('if')
    ? test
    : name.startsWith('elif')
      ? `} else ${test}`
      : name === 'else'
        ? '} else {'
        : name === 'endif'
          ? '}'
          : ';';
  return words.split(' ').map((text) => ({ ...token, type: 'symbol', text }));
}

const STATEMENT_WORDS = new Set([
  'if',
  'else',
  'return',
  'switch',
  'while',
  'for',
  'break',
  'case',
]);

class StatementParser {
  private index = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly CToken[]) {}

  readAll(): Statement[] {
    const statements: Statement[][] = [];
    while (this.index < this.tokens.length) if (!this.take('}')) statements.push(this.read());
    return statements.flat();
  }

  private read(): Statement[] {
    if (++this.depth > LIMITS.nesting) {
      throw new LexerLimitError('an action', LIMITS.nesting, 'levels of nesting');
    }
    const statements = this.readOne();
    this.depth--;
    return statements;
  }

  private readOne(): Statement[] {
    if (this.take('{')) {
      const block = this.readUntil('}');
      this.take('}');
      return block;
    }
    if (this.take('if')) return [this.readIf()];
    if (this.take('switch')) return [this.readSwitch()];
    if (this.take('try') || this.take('else')) return this.read();
    if (this.take('break') || this.take('continue') || this.take('YY_BREAK')) {
      return [{ type: 'break' }];
    }
    if (this.take('do')) {
      const arm = { test: null, body: this.read() };
      const tokens = this.take('while') ? this.readParentheses() : [];
      this.take(';');
      return [
        { type: 'loop', arm },
        { type: 'expression', tokens },
      ];
    }
    if (this.take('while') || this.take('for') || this.take('catch')) {
      return [{ type: 'loop', arm: { test: this.readParentheses(), body: this.read() } }];
    }
    if (this.tokens[this.index + 1]?.text === ':' && this.tokens[this.index].type === 'name') {
      this.index += 2;
      return [];
    }
    const type = this.take('return') ? 'return' : 'expression';
    return [{ type, tokens: this.readExpression(type === 'return') }];
  }

  private readUntil(...enders: string[]): Statement[] {
    const statements: Statement[][] = [];
    while (this.index < this.tokens.length && !enders.includes(this.tokens[this.index].text)) {
      statements.push(this.read());
    }
    return statements.flat();
  }

  private readIf(): Statement {
    const arms: Arm[] = [];
    do {
      arms.push({ test: this.readParentheses(), body: this.read() });
      if (!this.take('else')) return { type: 'if', arms };
    } while (this.take('if'));
    arms.push({ test: null, body: this.read() });
    return { type: 'if', arms };
  }

  private readSwitch(): Statement {
    const subject = this.readParentheses();
    const cases: Case[] = [];
    if (!this.take('{')) return { type: 'switch', subject, cases };
    this.readUntil('case', 'default', '}');
    while (this.index < this.tokens.length && !this.take('}')) {
      const start = this.index;
      while (this.index < this.tokens.length && !this.take(':')) this.index++;
      const isDefault = this.tokens[start].text === 'default';
      const label = isDefault ? null : this.tokens.slice(start + 1, this.index - 1);
      cases.push({ label, body: this.readUntil('case', 'default', '}') });
    }
    return { type: 'switch', subject, cases };
  }

  private readParentheses(): CToken[] {
    const open = this.index;
    if (this.tokens[open]?.text !== '(') return [];
    this.index = closerOf(this.tokens, open) + 1;
    return this.tokens.slice(open + 1, this.index - 1);
  }

  /** A macro may stand for a whole statement, so a keyword ends an expression as `;` does. */
  private readExpression(mayBeEmpty: boolean): CToken[] {
    const start = this.index;
    for (let depth = 0; this.index < this.tokens.length; this.index++) {
      const token = this.tokens[this.index];
      const isNext = STATEMENT_WORDS.has(token.text) && (mayBeEmpty || this.index > start);
      if (depth === 0 && (token.text === ';' || token.text === '}' || isNext)) break;
      depth = Math.max(0, depth + bracketStep(token));
    }
    const tokens = this.tokens.slice(start, this.index);
    this.take(';');
    return tokens;
  }

  private take(text: string): boolean {
    const isThere = this.tokens[this.index]?.text === text;
    if (isThere) this.index++;
    return isThere;
  }
}
