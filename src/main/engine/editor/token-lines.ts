import type { Range } from '../text/range';
import { type ClassedTokens, TOKEN_WORDS } from './token-classes';

/**
 * Tokens as the protocol and Monaco take them: five numbers each, relative to the one before, and
 * none across a line's end. `lead` is what the editor counts before the text's first character.
 */
export function tokensByLine(
  text: string,
  tokens: ClassedTokens,
  wanted: Range = { start: 0, end: text.length },
  lead = 0,
): number[] {
  const data: number[] = [];
  const endOfLine = (from: number): number => (text.indexOf('\n', from) + 1 || Infinity) - 1;
  let [line, lineStart, lineEnd] = [0, -lead, endOfLine(0)];
  let [lastLine, lastColumn] = [0, 0];
  for (let at = 0; at < tokens.length && tokens[at] < wanted.end; at += TOKEN_WORDS) {
    const end = tokens[at + 1];
    if (end <= wanted.start) continue;
    for (let start = tokens[at]; start < end; start = lineEnd + 1) {
      for (; lineEnd < start; line++) lineEnd = endOfLine((lineStart = lineEnd + 1));
      const [column, length] = [start - lineStart, Math.min(end, lineEnd) - start];
      if (length === 0) continue;
      const step = line === lastLine ? column - lastColumn : column;
      data.push(line - lastLine, step, length, tokens[at + 2], 0);
      [lastLine, lastColumn] = [line, column];
    }
  }
  return data;
}
