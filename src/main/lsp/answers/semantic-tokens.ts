import type * as lsp from 'vscode-languageserver';
import { TOKEN_WORDS } from '../../engine/editor/token-classes';
import type { Subject } from './subject';

/** Few clients take a token of several lines, so each line of one is sent by itself. */
export function semanticTokens(
  { service, text: client }: Subject,
  { range }: { range?: lsp.Range },
): lsp.SemanticTokens {
  const { text, lead } = client;
  const wanted = range ? client.offsetsOf(range) : { start: 0, end: text.length };
  const tokens = service.tokens();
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
  return { data };
}
