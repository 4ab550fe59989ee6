// The weights of edits of characters.
import type { WeightEntries } from './entry';

export const CHARACTER_EDITS = {
  quote: [33, 'Quote', 'Adding, removing or changing a quote.'],
  openingQuote: [4, 'Quote: opening', 'On top of that, where it is the first of a string’s two.'],
  extraQuote: [24, 'Quote: removed', 'On top of that, removing a quote that is not doubled.'],
  otherQuote: [-10, 'Quote: other kind', 'On top of that, where another kind of quote was typed.'],
  requotedString: [
    40,
    'Quote: other kind of string',
    'On top of that, where the lexer has strings of that kind too.',
  ],
  tightQuote: [
    20,
    'Quote: no pause',
    'On top of that, where the string then runs into a word, an operator or another string.',
  ],
  awkwardQuote: [
    10,
    'Quote: awkward place',
    'The same for a word or a mark and word across a blank, a comma without one, or the start of a statement.',
  ],
  proseLeft: [
    18,
    'Prose left out',
    'Leaving a word that the code has nowhere else just outside a string.',
  ],
  stringLength: [
    6,
    'Length of a string',
    'The words and marks that a new quote takes in; it grows slowly with their number.',
  ],
  stringLines: [33, 'String over lines', 'Making a string of text from several lines.'],
  quoteAsToken: [
    60,
    'Quote as a token',
    'Inserting or deleting a quote as any other token, where a string is made of several.',
  ],
  interpolation: [
    20,
    'Interpolation',
    'Closing the code inside a string where it stops making sense.',
  ],
  escape: [33, 'Escape', 'Escaping a character in a string.'],
  escapeAlone: [20, 'Escape: lone quote', 'On top of that, for one quote that is not doubled.'],
  enclose: [74, 'Both quotes', 'Putting quotes around some text.'],
  encloseWords: [
    -24,
    'Both quotes: plain words',
    'On top of that, where the text is only words that the code has nowhere else.',
  ],
  encloseEscape: [
    -40,
    'Both quotes: escape',
    'On top of that, where the text is one escape, such as \\n.',
  ],
  encloseKey: [
    -45,
    'Both quotes: key',
    'On top of that, where the text stands before : or =, in a place for a key.',
  ],
  encloseCode: [
    20,
    'Both quotes: code',
    'On top of that, where the text has a name that the code has elsewhere.',
  ],
  swallow: [
    10,
    'Swallowed text',
    'Taking tokens between new quotes; it grows slowly with their number.',
  ],

  comment: [24, 'Comment', 'Adding or removing the mark that opens or closes a comment.'],
  commentLines: [
    14,
    'Comment: lines',
    'On top of that, closing it on a later line; it grows slowly with the distance.',
  ],
  commentedCode: [
    25,
    'Comment: code taken in',
    'On top of that, for each later line in it that ends as code does.',
  ],
  commentMidLine: [
    30,
    'Comment: within a line',
    'On top of that, closing it where the line goes on.',
  ],
  commentOpener: [30, 'Comment: opener', 'On top of that, adding or removing the opening mark.'],
  commentMistyped: [
    -16,
    'Comment: mistyped mark',
    'On top of that, where something like the mark is there, as * / for */.',
  ],
  commentRunsOn: [
    -25,
    'Comment: runs on',
    'On top of that, closing one that now ends only with the next.',
  ],
  openToEnd: [
    -40,
    'Open to the end',
    'Closing a string or a comment that takes in all the rest of the text.',
  ],
  nestedComment: [5, 'Nested comment', 'Making one comment of a comment and those inside it.'],
  foreignComment: [0, 'Foreign comment', 'Rewriting a comment in another language’s style.'],
  commentAfterOperand: [
    6,
    'Foreign comment: after an operand',
    'On top of that, where its mark could be meant as an operator.',
  ],
  commentLikeCode: [
    70,
    'Foreign comment: like code',
    'On top of that, where its mark is in doubt and its text does not read as prose.',
  ],
  rareComment: [
    30,
    'Foreign comment: rare mark',
    'On top of that, where its mark is one that seldom opens comments, such as % or ;.',
  ],
  conflict: [-20, 'Merge conflict', 'Taking the markers of a merge conflict out of the code.'],
  invisible: [
    0,
    'Invisible character',
    'Making it a plain blank, or removing one that has no width.',
  ],
  secondChoice: [
    25,
    'Second choice',
    'On top of those two, each step down their lists: the other side of a conflict, say.',
  ],
} satisfies WeightEntries;
