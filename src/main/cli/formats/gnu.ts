// `file:line:column: severity: message`, which editors and build tools know.
import { ownCode } from '../../engine/runtime/diagnostic';
import type { Note, Report } from '../../engine/runtime/report';
import { LineIndex } from '../../engine/text/line-index';
import { visibleLine } from '../terminal';
import { gnuColumn } from './gnu-columns';
import type { ParsedFile } from './parsed-file';
import type { LocatedProblem } from './problems';
import { traceLines } from './trace';

/** `name` and `lines` are those of the file that was read, though the place may be in another. */
export function gnuLine(name: string, lines: LineIndex, note: Note): string {
  const { offset, origin, included, severity, message } = note;
  const line = origin?.line ?? lines.lineOf(offset);
  const column = gnuColumn(included?.lines ?? lines, included?.start ?? offset);
  return visibleLine(`${origin?.file ?? name}:${line}:${column}: ${severity}: ${message}`);
}

export function gnuReport(name: string, lines: LineIndex, report: Report): string {
  const code = ownCode(report);
  return gnuLine(name, lines, { ...report, offset: report.start }) + (code ? ` [${code}]` : '');
}

export function gnuProblem({ path, lines, problem }: LocatedProblem): string {
  return `${gnuLine(path, lines, { ...problem, offset: problem.start })} [${problem.code}]`;
}

export function* gnu({ name, text, reports }: ParsedFile): Generator<string> {
  if (reports.length === 0) return;
  const lines = new LineIndex(text);
  for (const report of reports) {
    yield gnuReport(name, lines, report);
    // Tools count errors by their lines, so what goes with one is a note.
    const help = report.help && { ...report, offset: report.start, message: report.help };
    for (const note of help ? [help, ...report.notes] : report.notes)
      yield gnuLine(name, lines, { ...note, severity: 'note' });
    if (report.trace) yield* traceLines(report.trace);
  }
}
