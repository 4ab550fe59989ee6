/** Reads what a lexer command prints: `KIND START END` for each token, with offsets in bytes. */
import { TokenList } from '../runtime/token-list';
import { excerpt } from '../text/excerpt';

const TOKEN_LINE = /^(-?\d+)[ \t]+(\d+)[ \t]+(\d+)$/;
/** Stands for a number that no C `int` holds, and so no grammar has. */
const NO_KIND = -1;

/** The tokens, with offsets in UTF-16; or else, what is wrong with the output. */
export function readTokenLines(output: string, text: string): TokenList | string {
  const offsets = offsetsByByte(text);
  const length = offsets.length - 1;
  const tokens = new TokenList();
  let [passed, hasEnded, number] = [0, false, 0];
  for (const [written] of output.matchAll(/[^\n]*\n?/g)) {
    number++;
    const line = written.trim();
    if (line === '') continue;
    const fault = (what: string): string => `line ${number}, "${excerpt(line)}", ${what}`;
    const fields = TOKEN_LINE.exec(line);
    if (!fields) return fault('is not three numbers: KIND START END');
    if (hasEnded) return fault('follows the end of input, which has the kind 0');
    const [kind, start, end] = fields.slice(1).map(Number);
    if ((hasEnded = kind === 0)) continue;
    if (end < start) return fault('ends before it starts');
    if (end > length) return fault(`ends past the text, whose length in bytes is ${length}`);
    if (start < passed) return fault(`starts before the previous token ends, at ${passed}`);
    passed = end;
    // A lexer that reads bytes may make a token of each byte of a character. The first gets it all.
    if (start < end && offsets[start] === offsets[end]) continue;
    tokens.push((kind | 0) === kind ? kind : NO_KIND, offsets[start], offsets[end]);
  }
  return tokens;
}

/** Per offset in UTF-8, the offset in UTF-16. One inside a character moves to that character's end. */
function offsetsByByte(text: string): Int32Array {
  const offsets = new Int32Array(3 * text.length + 1);
  let bytes = 0;
  for (let offset = 0; offset < text.length;) {
    const code = text.codePointAt(offset) as number;
    const size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    offset += size === 4 ? 2 : 1;
    for (let byte = 0; byte < size; byte++) offsets[++bytes] = offset;
  }
  return offsets.subarray(0, bytes + 1);
}
