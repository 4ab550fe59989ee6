// The weights of where an edit stands, and what comes of it.
import type { WeightEntries } from './entry';

export const CIRCUMSTANCES = {
  guess: [
    3,
    'Guess',
    'Putting in a token where others would fit too; it grows slowly with their number.',
  ],
  anotherEdit: [16, 'Another edit', 'Each edit of a repair after its first.'],
  adjacentEdit: [-8, 'Adjacent edit', 'On top of that, where it touches the edit before.'],
  repeated: [
    11,
    'Repeated mistake',
    'What an edit earns when the text has needed the same one before.',
  ],
  back: [
    5,
    'Distance back',
    'Editing before the place where the error shows; it grows slowly with the distance.',
  ],
  bracketBack: [6, 'Distance back, for a bracket', 'The same for a bracket within a line.'],
  blockBack: [
    5,
    'Distance to a block’s bracket',
    'The same for a bracket between two lines, which can be missing anywhere.',
  ],
  hiddenOperand: [
    26,
    'Operand hidden',
    'Turning an operator that lacks its operand into one that needs none, as + into ++.',
  ],
  droppedQuote: [23, 'Quote dropped', 'Treating an opening quote as any stray mark.'],
  midLine: [34, 'Terminator within a line', 'Inserting the terminator where the line goes on.'],
  runOn: [
    18,
    'Line runs on',
    'Leaving a phrase open at the end of a line, although the next is not indented.',
  ],
  cutShort: [
    6,
    'Line cut short',
    'Ending a line with the terminator, although the next is indented or opens a block.',
  ],
  indentation: [
    18,
    'Indentation',
    'Lines that disagree with their brackets; it grows slowly with their number.',
  ],
  blockEnd: [
    30,
    'End of a block lost',
    'Deleting a closer that stands where an indented block ends.',
  ],
  nextError: [49, 'Error left', 'Another error soon after the repair.'],
  nearError: [
    130,
    'Error close by',
    'On top of that, an error at the very next token; less further on.',
  ],
  outrun: [24, 'Outrun', 'Stopping well before another repair does.'],
  unusual: [4, 'Unusual in the text', 'Tokens in an order that the rest of the text seldom has.'],
  unlikeProfile: [
    0,
    'Unusual in the profile',
    'Tokens in an order that the profile’s programs seldom have.',
  ],
  unlikeNames: [
    10,
    'Unusual after these names',
    'The same, in view of the names just before. It and the next four count a tenth.',
  ],
  unlikeBrackets: [
    10,
    'Unusual in this bracket',
    'The same, in view of the enclosing bracket and the last mark in it.',
  ],
  unlikeArguments: [
    10,
    'Unusual in this list',
    'The same, in view of the word before that bracket and the separators so far.',
  ],
  unlikeArity: [
    40,
    'Unusual number of items',
    'A list that is longer or shorter than usual after the word before its bracket.',
  ],
  unlikeWords: [
    10,
    'Unusual name',
    'A name that the profile’s programs seldom have in such a place.',
  ],
  profileLength: [
    0,
    'Length, with a profile',
    'Each token that a repair adds, where a profile judges it. A deletion earns as much.',
  ],
} satisfies WeightEntries;
