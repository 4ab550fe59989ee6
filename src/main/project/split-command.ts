import { UserError } from './user-error';

const SHELL_OPERATOR = /^(\|\|?|&&?|;|\d?[<>].*)$/;

/**
 * The words of a command line. Quotes keep blanks in a word, and nothing is expanded. A backslash
 * escapes as in a POSIX shell, except on Windows, where it parts the folders of a path.
 */
export function splitCommand(line: string, hasEscapes = process.platform !== 'win32'): string[] {
  const pieces = hasEscapes
    ? /\s+|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s'"\\]+)|(.)/gs
    : /\s+|'([^']*)'|"([^"]*)"|(?!)(.)|([^\s'"]+)|(.)/gs;
  const words: string[] = [];
  let isInWord = false;
  for (const [, single, double, escaped, bare, stray] of line.matchAll(pieces)) {
    if (stray) {
      const fault = stray === '\\' ? 'ends in a backslash' : `has a ${stray} that is not closed`;
      throw new UserError(`the lexer command ${fault}`);
    }
    if (bare && !isInWord && SHELL_OPERATOR.test(bare)) {
      throw new UserError(
        `no shell reads the lexer command, so ${bare} would not work: put the command in a script`,
      );
    }
    const quoted = hasEscapes ? double?.replace(/\\(["\\])/g, '$1') : double;
    const piece = single ?? quoted ?? escaped ?? bare;
    if (piece !== undefined) words.push((isInWord ? words.pop() : '') + piece);
    isInWord = piece !== undefined;
  }
  if (!words[0]) throw new UserError('the lexer command is empty');
  if (line.includes('\0')) throw new UserError('the lexer command holds a NUL character');
  return words;
}
