// `editText` sets tokens apart without knowing the scanner's state. Inside a string that is made of
// several tokens, such a blank would change the string.
import type { EditedText } from '../confirm/edited-text';
import type { ParseRun } from '../parse-run';
import { isTextless } from './tokens';

/** A closing quote, scanned by itself, only seemed to run into the mark after it. */
const AFTER_QUOTE = /^["'`] [)\]},:;]$/;

/** Takes such blanks out of the edits. */
export function trimBlanks(
  run: ParseRun,
  { text: edited, base, edits, scanned }: EditedText,
): boolean {
  const { starts, ends, count } = scanned;
  if (!hasTextless(run)) return false;
  // A repair of characters means each that it writes.
  const exact = new Set(run.reports.flatMap((it) => (it.method === 'scanner' ? it.edits : [])));
  let [growth, token, isTrimmed] = [-base, 0, false];
  for (const edit of edits) {
    const { insert } = edit;
    const start = edit.start + growth;
    growth += insert.length - (edit.end - edit.start);
    if (exact.has(edit)) continue;
    edit.insert = insert.replace(/ /g, (blank, index: number) => {
      const offset = start + index;
      while (token < count && ends[token] <= offset) token++;
      const isNeedless =
        token < count && starts[token] <= offset
          ? [start, start + insert.length - 1, starts[token], ends[token] - 1].includes(offset)
          : AFTER_QUOTE.test(edited.slice(offset - 1, offset + 2));
      return isNeedless ? '' : blank;
    });
    isTrimmed ||= edit.insert !== insert;
  }
  return isTrimmed;
}

function hasTextless(run: ParseRun): boolean {
  for (let token = 0; token < run.endToken; token++) if (isTextless(run, token)) return true;
  return false;
}
