// The sentences that all strategies share.
import { sentence } from './fact';

export const quoted = sentence('quoted', '"{text}"');
export const comma = sentence('comma', '{first}, {second}');
export const and = sentence('and', '{first} and {second}');
export const or = sentence('or', '{first} or {second}');
export const startOfInput = sentence('start-of-input', 'the start of the input');
export const endOfInput = sentence('end-of-input', 'end of input');
export const endOfLine = sentence('end-of-line', 'end of line');
export const operator = sentence('operator', 'an operator');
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
export const before = sentence('before', 'before {next}');
export const more = sentence('more', '{count} more');
export const others = sentence('others', 'something else');
export const strayTextSkipped = sentence(
  'stray-text.skipped',
  'skipped {text}, which starts no token',
);
export const resumes = sentence('resumes', 'parsing resumes at {token}');
export const withdrawn = sentence(
  'withdrawn',
  'this is left as it is: the edited text would not be read as intended',
);
