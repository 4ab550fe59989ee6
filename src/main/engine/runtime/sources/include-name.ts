import type { Range } from '../../text/range';

/** No system takes a longer path. */
const LONGEST_NAME = 4096;
const DELIMITED = /"[^"\n]+"|'[^'\n]+'|<[^<>\n]+>/g;
const PATH = /[\p{L}\p{N}_./\\~][\p{L}\p{N}_./\\~+@-]*/gu;

/** The file that the match of an include rule names: its quoted part, or else its last path. */
export function includeName(text: string, { start, end }: Range): string | undefined {
  const near = text.slice(Math.max(0, end - LONGEST_NAME), end);
  const match = start < end ? near.slice(start - end) : '';
  // Where several rules read the name, the last may match only its closing quote.
  const line = near.slice(near.trimEnd().lastIndexOf('\n') + 1);
  return nameIn(match) ?? nameIn(line);
}

function nameIn(text: string): string | undefined {
  const delimited = text.match(DELIMITED)?.at(-1);
  return delimited?.slice(1, -1) ?? text.match(PATH)?.at(-1);
}
