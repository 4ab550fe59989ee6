/** The tokens of C and C++. Java, D and Rust are near enough for finding where their code ends. */
import { Cursor } from '../text/cursor';
import type { Range } from '../text/range';
import { decodeCharacter } from './escapes';

export interface CToken extends Range {
  type: 'name' | 'number' | 'string' | 'character' | 'symbol' | 'directive' | 'newline';
  text: string;
  /** Absent where the reader has only one text. */
  file?: CFile;
}

export interface CFile {
  name: string;
  text: string;
}

const BLANKS = /(?:[ \t\f\v]+|\\(?:\r\n?|\n)|\/\/(?:\\\r?\n|[^\r\n])*)*/y;
const COMMENT = /\/\/(?:\\\r?\n|[^\r\n])*|\/\*[^]*?(?:\*\/|$)/y;
const RAW_STRING = /(?:u8|[uUL])?R"([^\s()\\"]{0,16})\(/y;
const NAME = /[A-Za-z_$][\w$]*/y;
const NUMBER = /\d[\w.]*(?:'\w+)*/y;
const STRING = /"[^"\\\r\n]*(?:\\(?:\r\n|[^])[^"\\\r\n]*)*"?/y;
// An apostrophe that nothing on its line closes is a Rust lifetime, or prose under `#if 0`.
const CHARACTER = /'(?:[^'\\\r\n]|\\\r?\n|\\.){1,200}'/y;
const NEWLINE = /\r\n?|\n/y;
const DIRECTIVE_MARK = /#(?<=(?:^|[\r\n]|%\{)[ \t]*#)/y;
const SYMBOL = /::|->|\+\+|--|&&|\|\||<<=?|>>=?|##|\.\.\.|[-+*/%^|&=!<>]=|[^]/y;

/** Finds the characters of a class that stand outside comments and literals, much faster than tokens are read. */
export function markFinder(marks: string): (code: string, from: number) => number | undefined {
  const skipped = [STRING, CHARACTER, COMMENT].map(({ source }) => source).join('|');
  const pattern = new RegExp(`([${marks}])|${skipped}`, 'g');
  return (code, from) => {
    pattern.lastIndex = from;
    for (let match; (match = pattern.exec(code));) if (match[1]) return match.index;
    return undefined;
  };
}

/** The next token, after blanks and comments. A directive's own tokens follow one by one. */
export function nextPlainToken(cursor: Cursor): CToken | undefined {
  for (cursor.skip(BLANKS); cursor.take('/*'); cursor.skip(BLANKS)) cursor.skipPast('*/');
  const start = cursor.offset;
  const type = readShape(cursor);
  return type && { type, text: cursor.text.slice(start, cursor.offset), start, end: cursor.offset };
}

function readShape(cursor: Cursor): CToken['type'] | undefined {
  const raw = cursor.match(RAW_STRING);
  if (raw) cursor.skipPast(`)${raw[1]}"`);
  if (raw || cursor.skip(STRING)) return 'string';
  if (cursor.skip(NAME)) return 'name';
  if (cursor.skip(NEWLINE)) return 'newline';
  if (cursor.skip(NUMBER)) return 'number';
  if (cursor.skip(CHARACTER)) return 'character';
  return cursor.skip(SYMBOL) ? 'symbol' : undefined;
}

/** As `nextPlainToken`, but a directive is one token. The first of a piece of code starts a line. */
export function nextCToken(cursor: Cursor, isFirst = false): CToken | undefined {
  const token = nextPlainToken(cursor);
  DIRECTIVE_MARK.lastIndex = token?.start ?? 0;
  if (token?.text !== '#' || !(isFirst || DIRECTIVE_MARK.test(cursor.text))) return token;
  let { end } = token;
  for (let part; (part = nextPlainToken(cursor)) && part.type !== 'newline';) {
    if (part.text === '%' && cursor.text[part.end] === '}') break;
    end = part.end;
  }
  cursor.offset = end;
  return { ...token, type: 'directive', text: cursor.text.slice(token.start, end), end };
}

export function cTokensOf(source: string | CFile, range?: Range, next = nextCToken): CToken[] {
  const [text, file] = typeof source === 'string' ? [source] : [source.text, source];
  const cursor = new Cursor(text.slice(0, range?.end), range?.start ?? 0);
  const tokens: CToken[] = [];
  for (let token; (token = next(cursor, tokens.length === 0));) {
    if (token.type === 'newline') continue;
    if (file) token.file = file;
    tokens.push(token);
  }
  return tokens;
}

/** What a string or character literal stands for. */
export function literalValue({ text }: CToken): string {
  if (!/^["']/.test(text)) return text.slice(text.indexOf('(') + 1, text.lastIndexOf(')'));
  const inside = text.slice(1, -1).replace(/\\\r?\n/g, '');
  let value = '';
  for (let offset = 0; offset < inside.length;) {
    const { code, end } = decodeCharacter(inside, offset);
    value += String.fromCodePoint(code);
    offset = end;
  }
  return value;
}

export function integerOf(text: string): number | undefined {
  const digits = /^(0x[\da-f]+|0b[01]+|\d+)[ulz]*$/i.exec(text.replaceAll("'", ''))?.[1];
  if (digits === undefined) return undefined;
  return /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
}

/** 1 for an opening bracket, -1 for a closing one, else 0. */
export function bracketStep({ type, text }: CToken): number {
  if (type !== 'symbol' || text.length > 1) return 0;
  return '([{'.includes(text) ? 1 : ')]}'.includes(text) ? -1 : 0;
}

/** The index of the bracket that closes the one at `open`, or the length. */
export function closerOf(tokens: readonly CToken[], open: number): number {
  let depth = 0;
  for (let i = open; i < tokens.length; i++) if ((depth += bracketStep(tokens[i])) <= 0) return i;
  return tokens.length;
}

/** As a message quotes it: with blanks only between words. */
export function compact(tokens: readonly CToken[]): string {
  const isWord = (token?: CToken): boolean => token?.type === 'name' || token?.type === 'number';
  return tokens.map((it, i) => (isWord(it) && isWord(tokens[i - 1]) ? ' ' : '') + it.text).join('');
}
