// One error of a program, set apart from its other errors, so that it is the first.
import type { Compilation } from '../../compile/compilation';
import { atFirstError, placeOfError } from '../../messages/first-error';
import type { StateId } from '../../runtime/ids';
import { applyEdits, type Range, type TextEdit } from '../../text/range';
import { repairedText } from '../cases/replay';
import { type CaseError, settledEdits } from '../grading/meant-repair';
import type { Surroundings } from './cut-down';

/** How many lines with an earlier, unrepaired error are taken out. */
const MOST_LINES_DROPPED = 50;
/** Of what follows an error without a repair, an example shows the rest of a short line. */
const LONGEST_REST = 30;

/** With `wrong` between them, its surroundings have the error; with `right`, they have none there. */
export interface Specimen extends Surroundings {
  wrong: string;
  right?: string;
}

export interface FirstError extends Range {
  place: StateId;
  isAtEnd: boolean;
}

export function firstErrorIn({ context }: Compilation, text: string): FirstError | undefined {
  const { language, tables, lrKind } = context;
  return atFirstError(language, tables.lr(lrKind), text, (parse) => ({
    ...parse.run.rangeOf(parse.position),
    place: placeOfError(parse),
    isAtEnd: parse.position >= parse.run.endToken,
  }));
}

/** The stretch of the program that a report and a repair of it speak of. */
export function extentOf({ reports, index }: CaseError, repair: readonly TextEdit[]): Range {
  const ranges = [reports[index], ...repair];
  return {
    start: Math.min(...ranges.map(({ start }) => start)),
    end: Math.max(...ranges.map(({ end }) => end)),
  };
}

/** The program with the errors before this one mended or taken out, and its first error then. */
export function isolate(
  compilation: Compilation,
  error: CaseError,
  repair: readonly TextEdit[],
): { text: string; found: FirstError; edits: TextEdit[] } | undefined {
  const extent = extentOf(error, repair);
  // A scanner's repair of later text may be needed to scan it, but is no part of the example.
  const settled = settledEdits(error, repair).filter(({ end }) => end <= extent.end);
  const grown = (offset: number): number =>
    settled
      .filter(({ end }) => end <= offset)
      .reduce((sum, { start, end, insert }) => sum + insert.length - (end - start), 0);
  let text = applyEdits(error.source.program, settled);
  const isAllMended = error.reports.slice(0, error.index).every(({ repaired }) => repaired);
  let dropped = 0;
  for (let lines = 0; lines < MOST_LINES_DROPPED; lines++) {
    const found = firstErrorIn(compilation, text);
    const start = extent.start + grown(extent.start) - dropped;
    if (!found) return undefined;
    if (isAllMended || found.end > start || found.start === start || found.isAtEnd) {
      const edits = repair.map((edit) => {
        const shift = grown(edit.start) - dropped;
        return { ...edit, start: edit.start + shift, end: edit.end + shift };
      });
      return { text, found, edits };
    }
    const lineStart = text.slice(0, found.start).lastIndexOf('\n') + 1;
    const lineEnd = text.indexOf('\n', found.start) + 1;
    if (lineEnd === 0 || lineEnd > start) return undefined;
    text = text.slice(0, lineStart) + text.slice(lineEnd);
    dropped += lineEnd - lineStart;
  }
  return undefined;
}

/** With a repair, it goes on as far as the parser can mend the rest. Without, it ends on that line. */
export function specimenOf(
  compilation: Compilation,
  error: CaseError,
  repair: readonly TextEdit[],
): Specimen | undefined {
  const isolated = isolate(compilation, error, repair);
  if (!isolated) return undefined;
  const { text, found, edits } = isolated;
  const start = Math.min(found.start, ...edits.map((edit) => edit.start));
  const end = Math.max(found.end, ...edits.map((edit) => edit.end));
  const [head, wrong, rest] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  if (edits.length === 0) {
    const line = wrong.includes('\n') ? '' : rest.split('\n', 1)[0].trimEnd();
    return { head, wrong: line.length <= LONGEST_REST ? wrong + line : wrong, tail: '' };
  }
  const front = applyEdits(text.slice(0, end), edits);
  const { reports } = error.parser.parse(front + rest, { caseName: error.source.name });
  const later = reports.filter((report) => report.edits.every((it) => it.start >= front.length));
  const mended = repairedText(front + rest, later);
  const tail = mended.slice(front.length, firstErrorIn(compilation, mended)?.start);
  return { head, wrong, right: front.slice(start), tail };
}
