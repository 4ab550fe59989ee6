// The mistakes that people make at a keyboard, each as an edit of one place in a valid program.
import { isKeyword } from '../../runtime/language';
import type { Range, TextEdit } from '../../text/range';
import type { Word } from '../grading/compare-tokens';
import type { ProgramWriter } from './program-writer';
import type { Random } from './random';

/** A token at which to slip. */
export interface Spot {
  program: string;
  word: Word;
  next?: Word;
  writer: ProgramWriter;
  random: Random;
}

export interface SlipKind {
  name: string;
  weight: number;
  fits(word: Word, writer: ProgramWriter): boolean;
  slip(spot: Spot): TextEdit | undefined;
}

/** A US keyboard, without and with Shift. */
const KEY_ROWS = [
  ['1234567890-=', 'qwertyuiop[]', "asdfghjkl;'", 'zxcvbnm,./'],
  ['!@#$%^&*()_+', 'QWERTYUIOP{}', 'ASDFGHJKL:"', 'ZXCVBNM<>?'],
];
/** People mix these up, whatever they mean in the language. */
const PROSE_MARKS = [';', ',', '.', ':'];

const isSeparator = ({ terminal, text }: Word, { punctuation }: ProgramWriter): boolean =>
  PROSE_MARKS.includes(text) ||
  (text.trim() !== '' && [punctuation.terminator, ...punctuation.separators].includes(terminal));
const isPunctuation = ({ text }: Word): boolean => /^[^\p{L}\p{N}\s_"']+$/u.test(text);
const isKeywordOf = ({ terminal }: Word, { language }: ProgramWriter): boolean =>
  isKeyword(language.terminals[terminal]);
const isBracket = ({ terminal, text }: Word, { openers, closers }: ProgramWriter): boolean =>
  text !== '' && (openers.has(terminal) || closers.has(terminal));

export const SLIP_KINDS: readonly SlipKind[] = [
  { name: 'dropped-terminator', weight: 5, fits: isSeparator, slip: drop },
  {
    name: 'unbalanced-bracket',
    weight: 4,
    fits: isBracket,
    slip: (spot) => (spot.random.below(3) === 0 ? double(spot) : drop(spot)),
  },
  {
    name: 'misspelt-keyword',
    weight: 3,
    fits: (word, writer) => isKeywordOf(word, writer) && word.text.length > 2,
    slip: misspell,
  },
  { name: 'dropped-keyword', weight: 2, fits: isKeywordOf, slip: drop },
  {
    name: 'wrong-separator',
    weight: 2,
    fits: isSeparator,
    slip: ({ word, random }) => replace(word, random.pick(PROSE_MARKS)),
  },
  { name: 'neighbouring-key', weight: 2, fits: isPunctuation, slip: mistype },
  {
    name: 'half-operator',
    weight: 2,
    fits: (word) => isPunctuation(word) && word.text.length > 1,
    slip: halve,
  },
  {
    name: 'stray-separator',
    weight: 2,
    fits: (word, writer) => !isSeparator(word, writer),
    slip: ({ word, random }) => replace(word, word.text + random.pick(PROSE_MARKS.slice(0, 2))),
  },
  { name: 'dropped-token', weight: 2, fits: () => true, slip: drop },
  { name: 'doubled-token', weight: 1, fits: () => true, slip: double },
  { name: 'swapped-tokens', weight: 1, fits: () => true, slip: swap },
];

function replace({ start, end }: Range, insert: string | undefined): TextEdit | undefined {
  return insert === undefined ? undefined : { start, end, insert };
}

/** Leaves no doubled or trailing blank, and does not let the neighbours run together. */
function drop({ program, word }: Spot): TextEdit {
  const { start, end } = word;
  const [before, after] = [program.charAt(start - 1), program.charAt(end)];
  if (after === ' ' && /^\s?$/.test(before)) return { start, end: end + 1, insert: '' };
  if (before === ' ' && /^[\r\n;,)\]]?$/.test(after)) return { start: start - 1, end, insert: '' };
  return { start, end, insert: blankBetween(before, after) };
}

function double({ word }: Spot): TextEdit | undefined {
  return replace(word, word.text + blankBetween(word.text, word.text) + word.text);
}

function swap({ program, word, next }: Spot): TextEdit | undefined {
  const gap = next && program.slice(word.end, next.start);
  if (!next || (gap !== '' && gap !== ' ')) return undefined;
  const insert =
    blankBetween(program.charAt(word.start - 1), next.text) +
    `${next.text}${gap}${word.text}` +
    blankBetween(word.text, program.charAt(next.end));
  return { start: word.start, end: next.end, insert };
}

function misspell({ word, random }: Spot): TextEdit | undefined {
  const letters = [...word.text];
  const at = 1 + random.below(letters.length - 1);
  const neighbour = random.pick(neighboursOf(letters[at]).filter((key) => /\p{L}/u.test(key)));
  const spellings = [
    letters.toSpliced(at, 1),
    letters.toSpliced(at, 0, letters[at]),
    letters.toSpliced(at - 1, 2, letters[at], letters[at - 1]),
    letters.toSpliced(at, 1, neighbour ?? ''),
  ];
  return replace(word, random.pick(spellings)?.join(''));
}

function halve({ word, random }: Spot): TextEdit | undefined {
  const characters = [...word.text];
  return replace(word, characters.toSpliced(random.below(characters.length), 1).join(''));
}

function mistype({ word, random }: Spot): TextEdit | undefined {
  const characters = [...word.text];
  const at = random.below(characters.length);
  const key = random.pick(neighboursOf(characters[at]).filter((one) => !/\p{L}/u.test(one)));
  return replace(word, key && characters.toSpliced(at, 1, key).join(''));
}

/** The keys to its left and right, and its own key with Shift the other way. */
function neighboursOf(character: string): string[] {
  return KEY_ROWS.flatMap((rows, shift) =>
    rows.flatMap((row, index) => {
      const at = row.indexOf(character);
      if (at < 0) return [];
      const shifted = /\p{L}/u.test(character) ? '' : KEY_ROWS[1 - shift][index][at];
      return [row.charAt(at - 1), row.charAt(at + 1), shifted].filter(Boolean);
    }),
  );
}

function blankBetween(left: string, right: string): string {
  return /[\p{L}\p{N}_"']$/u.test(left) && /^[\p{L}\p{N}_"']/u.test(right) ? ' ' : '';
}
