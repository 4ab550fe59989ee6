import { factsOf, type Part } from './fact';

/** Those that all strategies share. */
export const COMMON_SENTENCES = {
  quoted: '"{text}"',
  comma: '{first}, {second}',
  and: '{first} and {second}',
  or: '{first} or {second}',
  'start-of-input': 'the start of the input',
  'end-of-input': 'end of input',
  'end-of-line': 'end of line',
  operator: 'an operator',
  'unexpected-token': 'unexpected {found}',
  'unexpected-token.after': 'unexpected {found} after {previous}',
  'unexpected-token.list': 'unexpected {found}; expected {expected}',
  'unexpected-token.expected': 'expected {expected}, found {found}',
  'unexpected-token.expected-after': 'expected {expected} after {previous}, found {found}',
  'missing-token': 'missing {tokens} {place}',
  'extra-token': 'extra {tokens}',
  'wrong-token': '{old} should be {new}',
  before: 'before {next}',
  more: '{count} more',
  others: 'something else',
  'stray-text.skipped': 'skipped {text}, which starts no token',
  resumes: 'parsing resumes at {token}',
  withdrawn: 'this is left as it is: the edited text would not be read as intended',
} as const;

export const common = factsOf(COMMON_SENTENCES);

/** `a`, `a or b`, `a, b or c`. */
export function joined(parts: readonly Part[], conjunction: 'and' | 'or'): Part {
  return parts.reduce((list, part, index) =>
    common(index < parts.length - 1 ? 'comma' : conjunction, list, part),
  );
}
