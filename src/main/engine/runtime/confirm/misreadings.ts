// Compares the tokens that were parsed with those of the edited text. A token of the source that is
// found in its place is an anchor, and each stretch between two anchors is judged by itself, so
// that one fault hides no other.
import type { Range } from '../../text/range';
import { written } from '../edit-text';
import type { TokenId } from '../ids';
import type { ParseRun } from '../parse-run';
import type { EditedText } from './edited-text';
import { type Remains, remainsOf } from './remains';

/** The stretches of the original text that are not read as they were parsed. */
export function misreadings(run: ParseRun, edited: EditedText): Range[] {
  const { text, base, edits, scanned, isWhole } = edited;
  const { starts, ends, texts } = run.tokens;
  const { wanted, unparsed, textless }: Remains = isWhole
    ? { wanted: run.consumed, textless: [] }
    : remainsOf(run, edits);
  const faults: Range[] = [];
  let [passedEdits, passedTextless, growth] = [0, 0, -base];
  /** What follows the last anchor: its offset, its first wanted token and its first scanned one. */
  let [start, first, unread] = [base, 0, 0];

  // The same text may become another terminal. Where the whole text is repaired, its parse decides.
  const { steering } = run.language.scanner;
  const mayRename =
    isWhole ||
    (steering?.wrapper ?? steering?.rewrites ?? steering?.parser ?? run.options.classifier);
  const isAlike = (token: TokenId, at: number): boolean =>
    run.kindOf(token) === scanned.kinds[at] ||
    (!!mayRename && written(run, token) === text.slice(scanned.starts[at], scanned.ends[at]));
  const judge = (end: number, last: number, found: number): void => {
    let surplus = found - unread - (last - first);
    for (; textless[passedTextless] <= end; passedTextless++) surplus--;
    for (; unread < found; unread++) if (first < last && isAlike(wanted[first], unread)) first++;
    const fits = surplus === 0 || (surplus > 0 && unparsed?.subarray(start, end + 1).includes(1));
    if (first < last || !fits) faults.push({ start, end });
  };

  let at = 0;
  for (let index = 0; index < wanted.length; index++) {
    const token = wanted[index];
    if (starts[token] === ends[token] || texts.has(token)) continue;
    for (; passedEdits < edits.length && edits[passedEdits].end <= starts[token]; passedEdits++) {
      const edit = edits[passedEdits];
      growth += edit.insert.length - (edit.end - edit.start);
    }
    const from = starts[token] + growth;
    while (at < scanned.count - 1 && scanned.ends[at] <= from) at++;
    if (scanned.starts[at] !== from || scanned.ends[at] !== ends[token] + growth) continue;
    if (first < index || unread < at || textless.length > 0) judge(starts[token], index, at);
    start = ends[token];
    first = index + 1;
    unread = ++at;
  }
  judge(run.text.length, wanted.length, scanned.count - 1);
  return faults;
}
