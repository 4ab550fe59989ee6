/** What the editor says of a catalogue's own words. */
import type { ENTRY_FIELDS, EntryKind, HEAD_FIELDS, MATCHES, SECTIONS } from './syntax';
import type { ENTRY_PARAMETERS } from '../recovery/catalogue/config';

type Described<Words extends readonly string[]> = Record<Words[number], string>;

export const SECTION_TERMS: Described<typeof SECTIONS> = {
  error: 'at an error like this one, say this',
  mistake: 'a known mistake, with its repair',
  names: 'what messages call tokens and phrases',
  sentences: 'the built-in sentences, in your words',
};

export const HEAD_TERMS: Described<typeof HEAD_FIELDS> = {
  version: 'the format of this file',
  severity: 'the severity of every syntax error',
};

const SHARED = {
  match: 'how closely an error must resemble the example',
  message: 'replaces the message',
  help: 'replaces the help',
  code: 'one word, shown as error[E101]',
  severity: 'error or warning',
};

export const FIELD_TERMS: { [Kind in EntryKind]: Described<(typeof ENTRY_FIELDS)[Kind]> } = {
  error: {
    example: 'a program, or its beginning, whose first error is the one meant',
    after: 'a correct beginning: the error is whatever cannot come next',
    ...SHARED,
  },
  mistake: { example: 'a program with the mistake', meant: 'the example, repaired', ...SHARED },
};

export const MATCH_TERMS: { [Kind in EntryKind]: Described<(typeof MATCHES)[Kind]> } = {
  error: {
    place: 'at this place, whatever is found there',
    token: 'at this place, if the same kind of token is found',
    text: 'at this place, if the same text is found',
  },
  mistake: {
    place: 'at this place in a phrase',
    anywhere: 'wherever it mends an error',
    text: 'at this place, after the same token',
  },
};

export const PARAMETER_TERMS: Described<typeof ENTRY_PARAMETERS> = {
  found: 'the token at which the parser stopped; in a mistake, the text that is changed',
  previous: 'the token before it',
  next: 'the token after it',
  expected: 'what could have come',
  original: 'the message that this one replaces',
};
