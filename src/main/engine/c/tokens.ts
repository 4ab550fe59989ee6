import type { Range } from '../text/range';
import { Cursor } from '../text/cursor';
import { decodeCharacter } from '../lexer/flex/pattern-text';

export interface CToken extends Range {
  type: 'name' | 'number' | 'string' | 'character' | 'symbol' | 'directive' | 'newline';
  text: string;
}

const SHAPES: [CToken['type'], RegExp][] = [
  ['newline', /\r\n?|\n/y],
  ['name', /[A-Za-z_$][\w$]*/y],
  ['number', /\d[\w.]*(?:'\d\w*)*/y],
  ['string', /"[^"\\\r\n]*(?:\\(?:\r\n|[^])[^"\\\r\n]*)*"?/y],
  ['character', /'(?:[^'\\\r\n]|\\.){1,10}'/y],
  ['directive', /#(?<=(?:^|[\r\n])[ \t]*#)[^\\\r\n]*(?:\\(?:\r\n|[^])?[^\\\r\n]*)*/y],
  ['symbol', /::|->|\+\+|--|&&|\|\||<<|##|[-+*/|&=!<>]=|[^]/y],
];

/** The next token of C or C++ code, after blanks and comments. */
export function nextCToken(cursor: Cursor): CToken | undefined {
  for (;;) {
    cursor.match(/[ \t\f\v]+/y);
    if (cursor.take('/*')) cursor.skipPast('*/');
    else if (cursor.take('//')) cursor.skipToLineEnd();
    else if (!cursor.match(/\\(?:\r\n?|\n)/y)) break;
  }
  const start = cursor.offset;
  const raw = cursor.match(/(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y);
  if (raw) cursor.skipPast(`)${raw[1]}"`);
  const type = raw ? 'string' : SHAPES.find(([, shape]) => cursor.match(shape))?.[0];
  return type && { type, text: cursor.text.slice(start, cursor.offset), start, end: cursor.offset };
}

export function cTokensOf(text: string, { start, end }: Range): CToken[] {
  const cursor = new Cursor(text.slice(0, end), start);
  const tokens: CToken[] = [];
  for (let token; (token = nextCToken(cursor));) if (token.type !== 'newline') tokens.push(token);
  return tokens;
}

/** What a string or character literal stands for. */
export function literalValue({ text }: CToken): string {
  const inside = text.slice(1, -1);
  let value = '';
  for (let offset = 0; offset < inside.length;) {
    const { code, end } = decodeCharacter(inside, offset);
    value += String.fromCodePoint(code);
    offset = end;
  }
  return value;
}

/** 1 for an opening bracket, -1 for a closing one, else 0. */
export function bracketStep({ type, text }: CToken): number {
  if (type !== 'symbol') return 0;
  return '([{'.includes(text) ? 1 : ')]}'.includes(text) ? -1 : 0;
}

/** The index of the bracket that closes the one at `open`, or the length. */
export function closerOf(tokens: readonly CToken[], open: number): number {
  let depth = 0;
  for (let i = open; i < tokens.length; i++) if ((depth += bracketStep(tokens[i])) <= 0) return i;
  return tokens.length;
}

/** Splits at a symbol, outside brackets. */
export function splitAt(tokens: readonly CToken[], separator: string): CToken[][] {
  const parts: CToken[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += bracketStep(token);
    if (depth === 0 && token.text === separator) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

/** The arguments in the parentheses that open at an index. */
export function argumentsAt(tokens: readonly CToken[], open: number): CToken[][] {
  return splitAt(tokens.slice(open + 1, closerOf(tokens, open)), ',');
}

/** Without blanks, for comparing with a shape such as `yytext[0]`. */
export function compact(tokens: readonly CToken[]): string {
  return tokens.map((token) => token.text).join('');
}
