/** Finds where code that is embedded in a grammar ends. */
import { Cursor } from '../text/cursor';
import { nextPlainToken } from './tokens';

/** The offset after the `}` that matches the `{` at `start`, if there is one. */
export function endOfBraces(text: string, start: number): number | undefined {
  const cursor = new Cursor(text, start);
  let depth = 0;
  for (let token; (token = nextPlainToken(cursor));) {
    if (token.text === '{' || (token.text === '<' && cursor.take('%'))) depth++;
    else if (token.text === '%' && cursor.take('>')) depth--;
    else if (token.text === '}' && --depth <= 0) return cursor.offset;
  }
  return undefined;
}

/** The offset after the `%}` that ends the `%{` at `start`, if there is one. */
export function endOfPrologue(text: string, start: number): number | undefined {
  const cursor = new Cursor(text, start + 2);
  for (let token; (token = nextPlainToken(cursor));) {
    if (token.text === '%' && cursor.take('}')) return cursor.offset;
  }
  return undefined;
}

/** The offset after the `>` that matches the `<` at `start`, if there is one. */
export function endOfTag(text: string, start: number): number | undefined {
  let depth = 0;
  for (let offset = start; offset < text.length; offset++) {
    if (text[offset] === '<') depth++;
    else if (text[offset] === '>' && text[offset - 1] !== '-' && --depth === 0) return offset + 1;
    else if (text[offset] === '%' && text[offset - 1] === '\n') break;
  }
  return undefined;
}
