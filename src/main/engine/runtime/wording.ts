// Phrases that the strategies without a spec share.
import { END, type SymbolId, type TokenId } from './ids';
import type { Language } from './language';
import type { ParseRun } from './parse-run';

const LONGEST_QUOTE = 40;
const MOST_EXPECTED = 6;
const END_OF_INPUT = 'end of input';

export function quote(text: string): string {
  const characters = [...text.slice(0, 2 * LONGEST_QUOTE + 1)];
  const isLong = characters.length > LONGEST_QUOTE;
  const shown = characters.slice(0, LONGEST_QUOTE).join('') + (isLong ? '…' : '');
  return text === '"' ? `'"'` : `"${shown.replace(/\r\n?|\n/g, '\\n')}"`;
}

/** A fixed terminal in quotes, a generic one by its label. */
export function describeTerminal(language: Language, terminal: SymbolId): string {
  const { text, label } = language.terminals[terminal];
  if (terminal === END) return END_OF_INPUT;
  if (text === null) return label;
  return /^[\r\n]+$/.test(text) ? 'line break' : quote(text);
}

export function describeToken(run: ParseRun, token: TokenId): string {
  const text = run.textOf(token);
  return text ? quote(text) : describeTerminal(run.language, run.kindOf(token));
}

export function describeTokens(run: ParseRun, tokens: readonly TokenId[]): string {
  const shown = tokens.slice(0, MOST_EXPECTED).map((token) => describeToken(run, token));
  const hidden = tokens.length - shown.length;
  return shown.join(' ') + (hidden > 0 ? ` and ${hidden} more` : '');
}

/** `a`, `a or b`, `a, b or c`. */
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** `unexpected "x"; expected ";" or "end"`. A long list would not help, and is left out. */
export function describeUnexpected(
  run: ParseRun,
  token: TokenId,
  expected: readonly SymbolId[],
): string {
  const unexpected = `unexpected ${describeToken(run, token)}`;
  if (expected.length === 0 || expected.length > MOST_EXPECTED) return unexpected;
  const names = expected.map((terminal) => describeTerminal(run.language, terminal));
  return `${unexpected}; expected ${listOf([...new Set(names)], 'or')}`;
}

/** `missing ";" before "x"`, `extra ","` or `"is" should be ":="`. */
export function describeChange(
  run: ParseRun,
  removed: readonly TokenId[],
  added: readonly TokenId[],
  next: TokenId,
): string {
  const [old, made] = [describeTokens(run, removed), describeTokens(run, added)];
  if (removed.length === 0) return `missing ${made} before ${describeToken(run, next)}`;
  return added.length === 0 ? `extra ${old}` : `${old} should be ${made}`;
}
