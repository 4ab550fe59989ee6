// The plain wording of the papers' methods, which name tokens and no phrases.
import { END, type SymbolId, type TokenId } from './ids';
import type { Language } from './language';
import { type Part, verbatim } from './messages/fact';
import { say, tokenPart } from './messages/say';
import { joined } from './messages/lists';
import * as common from './messages/sentences';
import type { ParseRun } from './parse-run';

const LONGEST_QUOTE = 40;
const MOST_EXPECTED = 6;

/** For a grammar's writer, who wants to see each character. */
export function quote(text: string): string {
  const characters = [...text.slice(0, 2 * LONGEST_QUOTE + 1)];
  const isLong = characters.length > LONGEST_QUOTE;
  const shown = characters.slice(0, LONGEST_QUOTE).join('') + (isLong ? '…' : '');
  return text === '"' ? `'"'` : `"${shown.replace(/\r\n?|\n/g, '\\n')}"`;
}

/** A fixed terminal in quotes, a generic one by its label. */
export function describeTerminal(language: Language, terminal: SymbolId): string {
  const { text, label } = language.terminals[terminal];
  if (terminal === END) return 'end of input';
  if (text === null) return label;
  return /^[\r\n]+$/.test(text) ? 'line break' : quote(text);
}

/** A generic terminal goes by its bare alias, unless it has none or a catalogue names it. */
function terminalPart({ language, vocabulary }: ParseRun, terminal: SymbolId): Part {
  const { text, label, name } = language.terminals[terminal];
  const isNamed = vocabulary.names[terminal] !== language.vocabulary.names[terminal];
  if (terminal === END || isNamed || (text === null && label === name)) return terminal;
  return text === null ? verbatim(label) : text.trim() || terminal;
}

function plainPart(run: ParseRun, token: TokenId): Part {
  return run.textOf(token) ? tokenPart(run, token) : terminalPart(run, run.kindOf(token));
}

export function describeToken(run: ParseRun, token: TokenId): string {
  return say(run, plainPart(run, token));
}

export function describeTokens(run: ParseRun, tokens: readonly TokenId[]): string {
  const shown = tokens.slice(0, MOST_EXPECTED).map((token) => describeToken(run, token));
  const hidden = tokens.length - shown.length;
  const all = shown.join(' ');
  return hidden > 0 ? say(run, common.and(verbatim(all), common.more(verbatim(hidden)))) : all;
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
  const found = plainPart(run, token);
  if (expected.length === 0 || expected.length > MOST_EXPECTED)
    return say(run, common.unexpectedToken(found));
  const names = new Set(expected.map((terminal) => say(run, terminalPart(run, terminal))));
  return say(run, common.unexpectedTokenList(found, joined([...names].map(verbatim), common.or)));
}

/** `missing ";" before "x"`, `extra ","` or `"is" should be ":="`. */
export function describeChange(
  run: ParseRun,
  removed: readonly TokenId[],
  added: readonly TokenId[],
  next: TokenId,
): string {
  const [old, made] = [removed, added].map((tokens) => verbatim(describeTokens(run, tokens)));
  if (removed.length === 0)
    return say(run, common.missingToken(made, common.before(plainPart(run, next))));
  return say(run, added.length === 0 ? common.extraToken(old) : common.wrongToken(old, made));
}
