import { isSyntaxError, type Report } from '../../runtime/report';
import { withOrigin } from '../../runtime/sources/origin';
import { LineIndex } from '../../text/line-index';

/**
 * A repair of tokens can change how the text behind it is scanned. `remaining` are the reports on the
 * repaired text: they may be no more than the errors that were left, and begin no earlier.
 */
export function findNewError(
  reports: readonly Report[],
  fixed: string,
  remaining: readonly Report[],
): string | undefined {
  const left = reports.filter((report) => !report.repaired && isSyntaxError(report));
  const found = remaining.filter(isSyntaxError);
  const lines = new LineIndex(fixed);
  const firstLeft = left.length > 0 ? lines.lineOf(moved(left[0].start, reports)) : Infinity;
  const error = found.find(({ start }) => lines.lineOf(start) < firstLeft) ?? found.at(left.length);
  if (!error) return undefined;
  const message = withOrigin(error.message, error.origin);
  return `the repaired text still has an error, on its line ${lines.lineOf(error.start)}: ${message}`;
}

/** Where an offset is once the repairs are made. */
function moved(offset: number, reports: readonly Report[]): number {
  return reports
    .flatMap(({ edits }) => edits)
    .filter(({ end }) => end <= offset)
    .reduce((sum, { start, end, insert }) => sum + insert.length - (end - start), offset);
}
