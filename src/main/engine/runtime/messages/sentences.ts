// The sentences that all strategies share.
import { fragment, sentence } from './fact';

export const quoted = fragment('quoted', '"{text}"');
export const comma = fragment('comma', '{first}, {second}');
export const and = fragment('and', '{first} and {second}');
export const or = fragment('or', '{first} or {second}');
export const startOfInput = fragment('start-of-input', 'the start of the input');
export const endOfInput = fragment('end-of-input', 'end of input');
export const endOfLine = fragment('end-of-line', 'end of line');
export const operator = fragment('operator', 'an operator');
export const unexpectedToken = sentence('unexpected-token', 'unexpected {found}');
export const unexpectedTokenAfter = sentence(
  'unexpected-token.after',
  'unexpected {found} after {previous}',
);
export const unexpectedTokenList = sentence(
  'unexpected-token.list',
  'unexpected {found}; expected {expected}',
);
export const unexpectedTokenExpected = sentence(
  'unexpected-token.expected',
  'expected {expected}, found {found}',
);
export const unexpectedTokenExpectedAfter = sentence(
  'unexpected-token.expected-after',
  'expected {expected} after {previous}, found {found}',
);
export const missingToken = sentence('missing-token', 'missing {tokens} {place}');
export const extraToken = sentence('extra-token', 'extra {tokens}');
export const wrongToken = sentence('wrong-token', '{old} should be {new}');
export const before = fragment('before', 'before {next}');
export const more = fragment('more', '{count} more');
export const others = fragment('others', 'something else');
export const strayTextSkipped = sentence(
  'stray-text.skipped',
  'skipped {text}, which starts no token',
);
export const resumes = fragment('resumes', 'parsing resumes at {token}');
export const withdrawn = fragment(
  'withdrawn',
  'this is left as it is: the edited text would not be read as intended',
);
