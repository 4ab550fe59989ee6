// What an edited text must hold, and what else it may, where some errors are not repaired.
import type { TextEdit } from '../../text/range';
import type { TokenId } from '../ids';
import type { ParseRun } from '../parse-run';

export interface Remains {
  /** The parsed tokens, less the made-up ones that no edit writes. */
  wanted: readonly TokenId[];
  /** By offset: 1 where something starts that was not parsed. It may scan as anything. */
  unparsed?: Uint8Array;
  /** The offsets of the skipped tokens without text, in order. An edit must not make one vanish. */
  textless: number[];
}

export function remainsOf(run: ParseRun, edits: readonly TextEdit[]): Remains {
  const { starts, ends, texts, count } = run.tokens;
  const touched = touchedOffsets(run, edits);
  const isWritten = (token: TokenId): boolean =>
    !texts.has(token) ||
    (texts.get(token) !== '' && touched.subarray(starts[token], ends[token] + 1).includes(1));
  const wanted = run.consumed.filter(isWritten);
  const isWanted = new Uint8Array(count);
  const replaced = new Uint8Array(run.text.length + 1);
  for (const { start, end } of edits) replaced.fill(1, start, end);
  for (const token of wanted) {
    isWanted[token] = 1;
    if (token > run.endToken) replaced.fill(1, starts[token], ends[token]);
  }

  const unparsed = new Uint8Array(run.text.length + 1);
  // Scanning may have stopped at a limit.
  if (!run.reader?.isAtEnd) unparsed[starts[run.endToken]] = 1;
  const textless: number[] = [];
  for (let token = 0; token < run.endToken; token++) {
    const start = starts[token];
    const isTextless = start === ends[token];
    if (isWanted[token]) continue;
    if (isTextless || !replaced[start]) unparsed[start] = 1;
    if (isTextless && !touched[start] && !replaced[start]) textless.push(start);
  }
  for (const { start } of run.dropped) if (!replaced[start]) unparsed[start] = 1;
  return { wanted, unparsed, textless };
}

/** By offset: 1 within an edit, and at either end of one. */
export function touchedOffsets({ text }: ParseRun, edits: readonly TextEdit[]): Uint8Array {
  const touched = new Uint8Array(text.length + 1);
  for (const { start, end } of edits) touched.fill(1, start, end + 1);
  return touched;
}
