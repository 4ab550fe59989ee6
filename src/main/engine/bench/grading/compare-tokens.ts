// Two programs compared by their tokens, so that layout, blank lines, comments and an ignored case
// do not count.
import { diffArrays, diffWordsWithSpace } from 'diff';
import { scanProgram } from '../../command/program-tokens';
import type { SymbolId } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import { unclosedBrackets } from '../../runtime/textless/brackets';
import type { Range, TextEdit } from '../../text/range';
import { countErrors, type Distance } from './count-errors';
import { isLineBreak } from './line-breaks';

export interface Tokens {
  terminals: SymbolId[];
  /** Each as `comparable` gives it. */
  texts: (string | null)[];
}

export interface Word extends Range {
  terminal: SymbolId;
  text: string;
}

/** Programs that differ by more tokens are shown as replaced whole. */
const MAX_DIFF_EDITS = 500;

export function scanWords(language: Language, text: string): Word[] {
  // An unclosed bracket is one error, not one for each line that it joins.
  const brackets = unclosedBrackets(language, text);
  const tokens = scanProgram(language, text, brackets);
  return Array.from({ length: tokens.count }, (_, token) => {
    const [start, end] = [tokens.starts[token], tokens.ends[token]];
    return { terminal: tokens.kinds[token], start, end, text: text.slice(start, end) };
  });
}

export function tokenise(
  language: Language,
  text: string,
  isMadeUp?: (word: Word) => boolean,
): Tokens {
  const words = scanWords(language, text);
  return tokensOf(
    language,
    words.map(({ terminal }) => terminal),
    words.map((word) => (isMadeUp?.(word) ? null : word.text)),
  );
}

/** Of the line breaks, only one between two lines of code is kept. A made-up token's text is null. */
export function tokensOf(
  language: Language,
  terminals: readonly SymbolId[],
  texts: readonly (string | null)[],
): Tokens {
  const isBreak = terminals.map((terminal, token) => isLineBreak(language, terminal, texts[token]));
  const last = isBreak.lastIndexOf(false);
  const kept: Tokens = { terminals: [], texts: [] };
  for (let token = 0; token <= last; token++) {
    if (isBreak[token] && (token === 0 || isBreak[token - 1])) continue;
    kept.terminals.push(terminals[token]);
    kept.texts.push(comparable(language, terminals[token], texts[token]));
  }
  return kept;
}

/** Empty if the terminal says all, null for a made-up word, in lower case if the lexer ignores case. */
export function comparable(
  language: Language,
  terminal: SymbolId,
  text: string | null,
): string | null {
  const { text: fixed, sample } = language.terminals[terminal];
  if (fixed !== null || isLineBreak(language, terminal, text)) return '';
  if (text === null) return sample === null ? '' : null;
  return language.ignoresCase ? text.toLowerCase() : text;
}

/** The same for equal tokens. */
function keyOf(terminal: SymbolId, text: string | null): string {
  return text === null ? `${terminal}` : `${terminal} ${text}`;
}

export function distanceBetween(actual: Tokens, intended: Tokens): Distance {
  return countErrors(...numbered(actual, intended));
}

/** The edits of whole tokens that turn one program into another. */
export function editsBetween(language: Language, from: string, to: string): TextEdit[] {
  if (language.scanner.steering?.indentation) return wordEditsBetween(from, to);
  const [old, made] = [from, to].map((text) => scanWords(language, text));
  const keysOf = (words: Word[]): string[] =>
    words.map(({ terminal, text }) => keyOf(terminal, comparable(language, terminal, text)));
  const parts = diffArrays(keysOf(old), keysOf(made), { maxEditLength: MAX_DIFF_EDITS });
  if (!parts) return [{ start: 0, end: from.length, insert: to }];
  const edits: TextEdit[] = [];
  let [i, j] = [0, 0];
  parts.forEach(({ added, removed, count }, index) => {
    if (removed) edits.push({ start: old[i].start, end: old[i + count - 1].end, insert: '' });
    if (added) {
      const insert = to.slice(made[j].start, made[j + count - 1].end);
      const after = i > 0 ? old[i - 1].end : 0;
      const blank = j > 0 && made[j - 1].end < made[j].start ? ' ' : '';
      if (parts[index - 1]?.removed) edits[edits.length - 1].insert = insert;
      else edits.push({ start: after, end: after, insert: blank + insert });
    }
    if (!added) i += count;
    if (!removed) j += count;
  });
  return edits;
}

/** Where margins are tokens, the blanks must be edited too. */
function wordEditsBetween(from: string, to: string): TextEdit[] {
  const parts = diffWordsWithSpace(from, to, { maxEditLength: MAX_DIFF_EDITS });
  if (!parts) return [{ start: 0, end: from.length, insert: to }];
  const edits: TextEdit[] = [];
  let offset = 0;
  parts.forEach(({ added, removed, value }, index) => {
    if (removed) edits.push({ start: offset, end: offset + value.length, insert: '' });
    else if (added && parts[index - 1]?.removed) edits[edits.length - 1].insert = value;
    else if (added) edits.push({ start: offset, end: offset, insert: value });
    if (!added) offset += value.length;
  });
  return edits;
}

/** Equal tokens get equal numbers. */
export function numbered(first: Tokens, second: Tokens): [number[], number[]] {
  const numbers = new Map<string, number>();
  const number = ({ terminals, texts }: Tokens): number[] =>
    terminals.map((terminal, token) => {
      const key = keyOf(terminal, texts[token]);
      const known = numbers.get(key) ?? numbers.size;
      numbers.set(key, known);
      return known;
    });
  return [number(first), number(second)];
}
