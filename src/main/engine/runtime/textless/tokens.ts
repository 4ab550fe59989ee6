// What an edit of the text can do where tokens have no text: it cannot make, remove or part them.
import type { TextEdit } from '../../text/range';
import type { TokenChange } from '../edit-text';
import type { TokenId } from '../ids';
import type { ParseRun } from '../parse-run';

const futile = new WeakSet<TextEdit>();

/** False for the end of input, and for a token that a repair is to write. */
export function isTextless(run: ParseRun, token: TokenId = -1): boolean {
  const { language, tokens, endToken, options } = run;
  if (!language.scanner.steering || token < 0 || token === endToken) return false;
  if (token > endToken) return run.textOf(token) === '';
  // A caller's own lexer need give no places.
  const mayBe = !options.input || !!language.terminals[run.kindOf(token)].isVirtual;
  return mayBe && tokens.starts[token] === tokens.ends[token];
}

/** Whether no edit of the text puts other tokens, or none, in place of those from `start` up to `end`. */
export function isUnwritable(run: ParseRun, start: TokenId, end: TokenId): boolean {
  if (start === end) return isTextless(run, start) && (start === 0 || isTextless(run, start - 1));
  for (let token = start; token < end; token++) if (isTextless(run, token)) return true;
  return false;
}

/** Whether an edit stands for a change that no edit can make. */
export function isFutile(edit: TextEdit): boolean {
  return futile.has(edit);
}

/** Keeps an insertion on its side of a textless neighbour: before a NEWLINE, after an INDENT. */
export function placeAmongTextless(run: ParseRun, change: TokenChange, edit: TextEdit): void {
  const { language, tokens } = run;
  if (!language.scanner.steering) return;
  const { before, removed, added, next } = change;
  const previous = before.at(-1);
  if (
    removed.some((token) => isTextless(run, token)) ||
    added.some((token) => !run.textOf(token) && !language.terminals[run.kindOf(token)].sample)
  ) {
    futile.add(edit);
  }
  if (removed.length > 0 || previous === undefined) return;
  if (isTextless(run, next)) edit.start = edit.end = tokens.ends[previous];
  else if (isTextless(run, previous)) edit.start = edit.end = tokens.starts[next];
}
