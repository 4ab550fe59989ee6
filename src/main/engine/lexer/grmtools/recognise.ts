/**
 * Tells a lexer for grmtools from one for Flex; both are `.l` files. The proof is a `%grmtools`
 * section, or a rule whose whole action is a quoted name: no C compiler would take that from Flex.
 */

/** What ends a rule of grmtools: a change of state, if any, and then `;` or a name in quotes. */
export const ACTION = /^(?:<([+-]?)([\w.]+)>)?(?:;|"(\S*)"|'(\S*)')$/;

const DECLARATION = /^\s*(?:%[sx]|\/\/|$)/i;
/** Start conditions and a pattern, up to the first blank at which Flex too might end it. */
const PATTERN = /^(?:<[\w., \t]+>)?(?:\\.|\[(?:\\.|[^\]\\])*\]|[^\s[\\])*/;
/** Without the characters that could close a string, class or group of a Flex pattern. */
const PLAIN_NAME = /^[ \t]+(?:<[+-]?[\w.]+>;|(?:<[+-]?[\w.]+>)?(["'])[^\s"'\])]+\1)\s*$/;
/** In Flex, the lines after these may be C or the rest of a pattern. */
const OPENS_IN_PATTERN = /^%\{|^\/\*|\(\?(?:#|[isx-]{0,6}x)/;
const OPENS_IN_ACTION = /\{|\/\*|\\$/;

export function isGrmtoolsLexer(text: string): boolean {
  if (/^\s*%grmtools\b/.test(text)) return true;
  const lines = text.replace(/^\ufeff/, '').split(/[\r\n]+/);
  const [first, last = lines.length] = lines.flatMap((line, i) => (line.startsWith('%%') ? i : []));
  if (first === undefined || !lines.slice(0, first).every((it) => DECLARATION.test(it)))
    return false;

  const rules = lines.slice(first + 1, last).filter((line) => !/^\s*(?:\/\/\s|$)/.test(line));
  // One slip in a Flex file is better reported by Flex's reader.
  const actions = rules.map((line) => line.trim().split(/\s+/).at(-1) ?? '');
  const foreign = actions.filter((action) => !ACTION.test(action)).length;
  const skips = actions.filter((action) => action === ';').length;
  return 2 * foreign <= rules.length - skips && hasNamedRule(rules);
}

/** Whether some line names a token where Flex would be sure to expect a rule. */
function hasNamedRule(lines: readonly string[]): boolean {
  for (const line of lines) {
    const pattern = PATTERN.exec(line)?.[0] ?? '';
    const action = line.slice(pattern.length);
    if (OPENS_IN_PATTERN.test(pattern)) return false;
    if (pattern && PLAIN_NAME.test(action)) return true;
    if (OPENS_IN_ACTION.test(action)) return false;
  }
  return false;
}
