import type { Range } from '../text/range';

/** How text is coloured, in any editor. They are token types of the Language Server Protocol. */
export const TOKEN_CLASSES = [
  'keyword',
  'string',
  'number',
  'comment',
  'operator',
  'variable',
  'enumMember',
  'function',
  'type',
  'property',
] as const;

export type TokenClass = (typeof TOKEN_CLASSES)[number];

/** For each token: its start, its end and an index into `TOKEN_CLASSES`. In order, and apart. */
export type ClassedTokens = Int32Array;
export const TOKEN_WORDS = 3;

/** Of tokens that overlap, the first stays. */
export function packTokens(tokens: readonly (Range & { as: TokenClass })[]): ClassedTokens {
  const words: number[] = [];
  let reached = 0;
  for (const { start, end, as } of tokens.toSorted((a, b) => a.start - b.start)) {
    if (start < reached || start === end) continue;
    words.push(start, (reached = end), TOKEN_CLASSES.indexOf(as));
  }
  return Int32Array.from(words);
}
