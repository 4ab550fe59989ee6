import type { TokenId } from '../../runtime/ids';
import type { ParseRun } from '../../runtime/parse-run';

const TAB_WIDTH = 4;

/** How the input tokens lie on their lines. The end of input starts a line, with no indentation. */
export class Layout {
  /** By token, the first token of its line. */
  private readonly firsts: Int32Array;
  private readonly indents: Int32Array;

  constructor(run: ParseRun) {
    const { text, tokens, endToken } = run;
    this.firsts = new Int32Array(endToken + 1).fill(endToken, endToken);
    this.indents = new Int32Array(endToken + 1);
    for (let token = 0, first = 0, indent = 0; token < endToken; token++) {
      // A line break may be a token itself, or the end of one.
      const floor = token > 0 ? tokens.ends[token - 1] - 1 : 0;
      let lineStart = tokens.starts[token];
      while (lineStart > floor && !isLineBreak(text[lineStart - 1])) lineStart--;
      if (token === 0 || lineStart > floor) [first, indent] = [token, indentAt(text, lineStart)];
      this.firsts[token] = first;
      this.indents[token] = indent;
    }
  }

  startsLine(token: TokenId): boolean {
    return this.firsts[token] === token;
  }

  firstOfLine(token: TokenId): TokenId {
    return this.firsts[token];
  }

  /** The first token of the next line, unless that is more than `limit` tokens on. */
  nextLine(token: TokenId, limit: number): TokenId {
    const last = Math.min(token + limit, this.firsts.length - 1);
    let next = Math.min(token + 1, last);
    while (next < last && !this.startsLine(next)) next++;
    return next;
  }

  /** Of its line. */
  indent(token: TokenId): number {
    return this.indents[token];
  }
}

function isLineBreak(character: string): boolean {
  return character === '\n' || character === '\r';
}

function indentAt(text: string, lineStart: number): number {
  let width = 0;
  for (let at = lineStart; text[at] === ' ' || text[at] === '\t'; at++) {
    width += text[at] === ' ' ? 1 : TAB_WIDTH - (width % TAB_WIDTH);
  }
  return width;
}
