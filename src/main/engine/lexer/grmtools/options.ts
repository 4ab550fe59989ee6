/** The `%grmtools{…}` section at the top of a lexer. */
import { type ProblemList, suggestion } from '../../grammar/problem-list';
import type { Cursor } from '../../text/cursor';
import { nearestSpelling } from '../../text/spelling';

const DEFAULTS = {
  allow_wholeline_comments: false,
  case_insensitive: false,
  dot_matches_new_line: true,
  ignore_whitespace: false,
  multi_line: true,
  octal: true,
  posix_escapes: false,
  swap_greed: false,
  unicode: true,
};
/** These take a value, and do not change what matches. */
const IGNORED = ['lexerkind', 'size_limit', 'dfa_size_limit', 'nest_limit'];

export type Options = typeof DEFAULTS;

/** Reads the section, if one stands at the cursor. */
export function readOptions(cursor: Cursor, problems: ProblemList): Options {
  const options = { ...DEFAULTS };
  if (!cursor.skip(/\s*%grmtools\b\s*/y)) return options;
  let isOpen = cursor.take('{');
  while (isOpen && !problems.isFull && cursor.skip(/\s*/y) && cursor.sees(/!?[A-Za-z]/y)) {
    const isOn = !cursor.take('!');
    const start = cursor.offset;
    const name = cursor.match(/\w+/y)?.[0].toLowerCase() ?? '';
    const range = cursor.from(start);
    const hasValue = cursor.skip(/\s*:\s*[\w:()]+/y);
    if (Object.hasOwn(DEFAULTS, name)) {
      if (hasValue)
        problems.error(range, 'syntax', `${name} takes no value; !${name} turns it off`);
      options[name as keyof Options] = isOn;
    } else if (!IGNORED.includes(name)) {
      const nearest = nearestSpelling(name, [...Object.keys(DEFAULTS), ...IGNORED]);
      const [hint, fixes] = suggestion(range, nearest);
      problems.error(range, 'unknown-directive', `grmtools has no flag ${name}${hint}`, fixes);
    }
    isOpen = cursor.skip(/\s*,/y);
  }
  cursor.skip(/\s*/y);
  if (!cursor.take('}')) {
    const message = 'this section is written %grmtools{flag, !flag, name: value}';
    problems.error(cursor.from(cursor.offset), 'syntax', message);
    cursor.skip(/[^}%]*\}?/y);
  }
  return options;
}
