import type { TokenId } from '../../runtime/ids';
import type { ParseRun } from '../../runtime/parse-run';
import { grown } from '../../runtime/token-list';

const TAB_WIDTH = 4;

/** How the input tokens lie on their lines. The end of input starts a line, with no indentation. */
export class Layout {
  /** By token, the first token of its line. */
  private firsts: Int32Array;
  private indents: Int32Array;
  /** The tokens before this one are laid out. */
  private known: TokenId = 0;

  constructor(private readonly run: ParseRun) {
    this.firsts = new Int32Array(run.endToken + 1);
    this.indents = new Int32Array(run.endToken + 1);
    this.catchUp();
  }

  /** Lays out the tokens that have been read since, and those from `changed` on. */
  catchUp(changed = this.known): void {
    const { text, tokens, endToken, reader, options } = this.run;
    const origin = reader?.origin?.offset ?? 0;
    if (endToken >= this.firsts.length) {
      this.firsts = grown(this.firsts, 2 * endToken);
      this.indents = grown(this.indents, 2 * endToken);
    }
    let token = Math.min(changed, this.known);
    let [first, indent] = token > 0 ? [this.firsts[token - 1], this.indents[token - 1]] : [0, 0];
    for (; token < endToken; token++) {
      // A line break may be a token itself, or the end of one.
      const floor =
        token > 0 ? tokens.ends[token - 1] - 1 : (options.input?.ends[origin - 1] ?? origin);
      let lineStart = tokens.starts[token];
      while (lineStart > floor && !isLineBreak(text[lineStart - 1])) lineStart--;
      if (token === 0 || lineStart > floor) [first, indent] = [token, indentAt(text, lineStart)];
      this.firsts[token] = first;
      this.indents[token] = indent;
    }
    this.firsts[endToken] = this.known = endToken;
    this.indents[endToken] = 0;
  }

  startsLine(token: TokenId): boolean {
    return this.firsts[token] === token;
  }

  firstOfLine(token: TokenId): TokenId {
    return this.firsts[token];
  }

  /** The first token of the next line, unless that is more than `limit` tokens on. */
  nextLine(token: TokenId, limit: number): TokenId {
    const last = Math.min(token + limit, this.known);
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
