// Two programs compared by their tokens, so that layout, comments and an ignored case do not count.
import { diffArrays, diffWordsWithSpace } from 'diff';
import type { Language } from '../../runtime/language';
import { scanText } from '../../runtime/scanner/scanner';
import { unclosedBrackets } from '../../runtime/textless/brackets';
import type { TextEdit } from '../../text/range';
import { countErrors, type Distance } from './count-errors';

export interface Tokens {
  terminals: number[];
  /** As they are compared: empty for a fixed terminal, in lower case if the lexer ignores case. */
  texts: string[];
}

/** Programs that differ by more tokens are shown as replaced whole. */
const MAX_DIFF_EDITS = 500;

export function tokenise(language: Language, text: string): Tokens {
  // An unclosed bracket is one error, not one for each line that it joins.
  const brackets = unclosedBrackets(language, text);
  const tokens = scanText(language.scanner, text, undefined, 'trial', brackets);
  const { kinds, starts, ends, count } = tokens;
  const terminals = Array.from(kinds.subarray(0, count));
  const texts = terminals.map((terminal, token) =>
    comparable(language, terminal, text.slice(starts[token], ends[token])),
  );
  return { terminals, texts };
}

export function comparable(language: Language, terminal: number, text: string): string {
  if (!isGeneric(language, terminal)) return '';
  return language.ignoresCase ? text.toLowerCase() : text;
}

export function isGeneric(language: Language, terminal: number): boolean {
  return language.terminals[terminal].text === null;
}

export function distanceBetween(actual: Tokens, intended: Tokens): Distance {
  return countErrors(...numbered(actual, intended));
}

/** The edits of whole tokens that turn one program into another. */
export function editsBetween(language: Language, from: string, to: string): TextEdit[] {
  if (language.scanner.steering?.indentation) return wordEditsBetween(from, to);
  const [a, b] = numbered(tokenise(language, from), tokenise(language, to));
  const parts = diffArrays(a, b, { maxEditLength: MAX_DIFF_EDITS });
  if (!parts) return [{ start: 0, end: from.length, insert: to }];
  const [old, made] = [from, to].map((text) => scanText(language.scanner, text));
  const edits: TextEdit[] = [];
  let [i, j] = [0, 0];
  parts.forEach(({ added, removed, count }, index) => {
    if (removed) edits.push({ start: old.starts[i], end: old.ends[i + count - 1], insert: '' });
    if (added) {
      const insert = to.slice(made.starts[j], made.ends[j + count - 1]);
      const after = i > 0 ? old.ends[i - 1] : 0;
      const blank = j > 0 && made.ends[j - 1] < made.starts[j] ? ' ' : '';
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
function numbered(first: Tokens, second: Tokens): [number[], number[]] {
  const numbers = new Map<string, number>();
  const number = ({ terminals, texts }: Tokens): number[] =>
    terminals.map((terminal, token) => {
      const key = `${terminal} ${texts[token]}`;
      const known = numbers.get(key) ?? numbers.size;
      numbers.set(key, known);
      return known;
    });
  return [number(first), number(second)];
}
