import type { Range, TextEdit } from '../../text/range';
import { editsBetween } from '../grading/compare-tokens';
import type { CaseError } from '../grading/meant-repair';

/** As many as a known mistake can hold. */
const MOST_EDITS = 4;

/**
 * The parts of the way to the intended program that may be the repair of this error. The edits on
 * one line may be one mistake, such as two brackets, or several, so both readings are given.
 */
export function meantRepairs({ parser, source, reports, index }: CaseError): TextEdit[][] {
  const { program, intended = program } = source;
  const report = reports[index];
  const edits = editsBetween(parser.language, program, intended);
  const distance = ({ start, end }: Range): number =>
    Math.max(0, start - report.end, report.start - end);
  const [nearest] = edits.toSorted((a, b) => distance(a) - distance(b));
  // A report may point at its repair, and the mistake may lie on either side of that.
  const before = edits.findLast(({ start }) => start <= report.start);
  const firsts = [...new Set([before, nearest])].flatMap((edit) => edit ?? []);
  return firsts.flatMap((first) => {
    const lineEnd = `${program}\n`.indexOf('\n', Math.max(first.end, report.start));
    const line = edits.slice(edits.indexOf(first)).filter(({ start }) => start <= lineEnd);
    return line.length > 1 ? [line.slice(0, MOST_EDITS), [first]] : [[first]];
  });
}
