// The text of a window with its edits made, and the tokens that it scans as.
import { applyEdits, type TextEdit } from '../../text/range';
import { END } from '../ids';
import type { ParseRun } from '../parse-run';
import { Matcher } from '../scanner/matcher';
import { type ScanPoint, scannerOn } from '../scanner/scanner';
import { unclosedBrackets } from '../textless';
import { TokenList } from '../token-list';

/** How much text after a window its last token may depend on. */
const LOOKAHEAD = 4096;
const BATCH = 256;

export interface EditedText {
  text: string;
  /** Where it begins in the original text. */
  base: number;
  /** In order. */
  edits: readonly TextEdit[];
  /** With the end of input. */
  scanned: TokenList;
  /** Whether every error is repaired, so that the text must hold the parsed tokens and no others. */
  isWhole: boolean;
  /** After its last token, in the original text. */
  next: ScanPoint;
}

/** `until` is where the window ends, if not with the text. */
export function readEdited(
  run: ParseRun,
  edits: readonly TextEdit[],
  isWhole: boolean,
  until?: ScanPoint,
): EditedText {
  const { language, tokens } = run;
  const origin = run.reader?.origin;
  const base = Math.min(
    origin?.offset ?? 0,
    tokens.starts[0],
    edits.at(0)?.start ?? run.text.length,
  );
  const original = run.text.slice(base, until && until.offset + LOOKAHEAD);
  const local = edits.map(({ start, end, insert }) => ({
    start: start - base,
    end: end - base,
    insert,
  }));
  const text = applyEdits(original, local);
  const shift = text.length - original.length - base;

  const from = origin && { ...origin, offset: origin.offset - base };
  const brackets = isWhole ? undefined : unclosedBrackets(language, text, from);
  const scanner = scannerOn(new Matcher(language.scanner, text), 'trial', brackets);
  if (from) scanner.seek(from);
  const scanned = new TokenList();
  scanned.reserve(run.consumed.length + 2);
  const limit = until ? tokens.ends[run.endToken - 1] + shift : Infinity;
  const isOver = (): boolean => scanned.kinds[scanned.count - 1] === END;
  // No token past the limit may be scanned, so the batch that passes it is redone one at a time.
  let batch = until && language.scanner.steering ? 1 : BATCH;
  do {
    const [count, point] = [scanned.count, batch > 1 && scanner.point()];
    scanner.fill(scanned, batch);
    if (!point || scanned.ends[scanned.count - 1] < limit) continue;
    scanner.seek(point);
    scanned.count = count;
    scanner.fill(scanned, (batch = 1));
  } while (!isOver() && scanned.ends[scanned.count - 1] < limit);
  if (!isOver()) scanned.push(END, limit, limit);
  const point = scanner.point();
  return { text, base, edits, scanned, isWhole, next: { ...point, offset: point.offset - shift } };
}
