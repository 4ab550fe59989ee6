import { END, type SymbolId, UNDEFINED } from '../runtime/ids';
import { closerOf, compact, type CToken, literalValue, splitAt } from '../c/tokens';
import { codeOf } from './automata/char-set';
import type { TerminalIndex } from './terminal-index';

/** What the expression of a `return` means. */
export type Value =
  | { type: 'terminal'; id: SymbolId }
  /** `yytext[0]`. */
  | { type: 'first-character' }
  /** A constant that is none of the grammar's tokens. */
  | { type: 'foreign'; token: CToken }
  /** Only running the C would tell. */
  | { type: 'unknown'; tokens: CToken[] };

const TEXT = String.raw`(?:\w+(?:->|\.))?(?:yytext|YYText\(\)|yyget_text\(\w+\))`;
export const FIRST_CHARACTER = new RegExp(String.raw`^(?:\*${TEXT}|${TEXT}\[0\])$`);
/** Calls and casts that only change the type of their first argument. */
const CONVERSION =
  /^(?:\w+_cast<[\w:]+>|(?:\w*::)*(?:int|symbol_type|token_type|token_kind_type|yytokentype))\($/;
const CAST = /^\((?:\w|::)+\)[\w*'(]/;

/** An expression without the parentheses, casts, assignments and commas around its value. */
export function unwrap(expression: CToken[]): CToken[] {
  let tokens = expression;
  for (let layer = 0; layer < 16; layer++) {
    const open = tokens.findIndex((token) => token.text === '(');
    const close = open < 0 ? -1 : closerOf(tokens, open);
    const wraps = open >= 0 && close === tokens.length - 1;
    const afterComma = splitAt(tokens, ',').at(-1) ?? [];
    const isConditional = splitAt(tokens, '?').length > 1;
    const assigned = isConditional ? tokens : (splitAt(tokens, '=').at(-1) ?? []);
    if (afterComma.length < tokens.length) tokens = afterComma;
    else if (assigned.length < tokens.length) tokens = assigned;
    else if (wraps && open === 0) tokens = tokens.slice(1, -1);
    else if (wraps && CONVERSION.test(compact(tokens.slice(0, open + 1)))) {
      tokens = splitAt(tokens.slice(open + 1, -1), ',')[0];
    } else if (open === 0 && CAST.test(compact(tokens.slice(0, close + 2)))) {
      tokens = tokens.slice(close + 1);
    } else break;
  }
  return tokens;
}

/** The two sides of `test ? a : b`. */
export function alternativesOf(tokens: CToken[]): [CToken[], CToken[]] | undefined {
  const [test] = splitAt(tokens, '?');
  if (test.length === tokens.length) return undefined;
  const rest = tokens.slice(test.length + 1);
  let length = -1;
  let open = 1;
  for (const part of splitAt(rest, ':')) {
    length += part.length + 1;
    open += splitAt(part, '?').length - 2;
    if (open === 0) break;
  }
  return [rest.slice(0, length), rest.slice(length + 1)];
}

/** Reads an unwrapped expression. */
export function valueOf(tokens: CToken[], index: TerminalIndex): Value {
  const text = compact(tokens);
  if (FIRST_CHARACTER.test(text)) return { type: 'first-character' };
  if (/^(-\d+|EOF|YY_NULL|)$/.test(text) && !index.inCName(text))
    return { type: 'terminal', id: END };

  const open = tokens.findIndex((token) => token.text === '(');
  const path = open < 0 ? tokens : tokens.slice(0, open);
  const token = path[path.length - 1];
  const isQualified = path
    .slice(0, -1)
    .every((part, i) => part.text === '::' || path[i + 1].text === '::');
  const isMaker =
    open > 0 && closerOf(tokens, open) === tokens.length - 1 && token.text.startsWith('make_');
  if (!token || !isQualified || (open >= 0 && !isMaker)) return { type: 'unknown', tokens };

  const id = terminalOf(token, index);
  if (id !== undefined) return { type: 'terminal', id };
  const isConstant = token.type !== 'name' || /^(make_)?[A-Z][A-Z\d_]*$/.test(token.text);
  return isConstant ? { type: 'foreign', token } : { type: 'unknown', tokens };
}

function terminalOf(token: CToken, index: TerminalIndex): SymbolId | undefined {
  if (token.type === 'character') return index.withCode(codeOf(literalValue(token)));
  if (token.type === 'name') return index.inCName(token.text)?.id;
  const code = integerOf(token.text);
  return code === undefined
    ? undefined
    : (index.withCode(code) ?? (code === 257 ? UNDEFINED : undefined));
}

export function integerOf(text: string): number | undefined {
  const digits = /^(0x[\da-f]+|\d+)[ul]*$/i.exec(text)?.[1];
  if (digits === undefined) return undefined;
  return /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
}
