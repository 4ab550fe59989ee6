// The weights of edits of characters.
import type { WeightEntries } from './entry';

export const CHARACTER_EDITS = {
  quote: [33, 'Quote', 'Adding, removing or changing a quote.'],
  escape: [33, 'Escape', 'Escaping a character in a string.'],
  enclose: [74, 'Both quotes', 'Putting quotes around some text.'],
  comment: [24, 'Comment', 'Adding or removing the mark that opens or closes a comment.'],
  swallow: [
    10,
    'Swallowed text',
    'Taking tokens into a string or comment; it grows slowly with their number.',
  ],
} satisfies WeightEntries;
