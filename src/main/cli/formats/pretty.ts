import { count } from '../../engine/text/count';
import { LineIndex } from '../../engine/text/line-index';
import { colors, visibleLine } from '../terminal';
import { displayWidth } from './display-width';
import { editedLines, markedLine } from './excerpt';
import { colouredLine } from './headline';
import type { ParsedFile } from './parsed-file';
import { traceLines } from './trace';

export function* pretty({ name, text, reports, diagnostics }: ParsedFile): Generator<string> {
  if (reports.length === 0) return;
  const lines = new LineIndex(text);
  for (const [index, report] of reports.entries()) {
    const { included, origin } = report;
    yield colouredLine(name, diagnostics[index]);
    yield* markedLine(included?.lines ?? lines, included ?? report, report.severity, displayWidth);
    if (report.help) yield `  ${colors.green('help:')} ${visibleLine(report.help)}`;
    yield* editedLines(lines, report.edits);
    for (const [at, note] of report.notes.entries()) {
      yield `  ${colouredLine(name, diagnostics[index].notes[at])}`;
      const place = note.included ?? { start: note.offset, end: note.offset };
      const isMarked =
        place.start === (included ?? report).start && note.included?.file === included?.file;
      if (!isMarked)
        yield* markedLine(note.included?.lines ?? lines, place, 'note', displayWidth, '-');
    }
    if (included && origin) {
      const message = 'the file is included from here';
      yield `  ${colouredLine(name, { ...origin.inProgram, severity: 'note', message })}`;
    }
    if (report.trace) yield* traceLines(report.trace);
    yield '';
  }
  const repaired = reports.filter((report) => report.repaired).length;
  const errors = count(reports.length, 'syntax error');
  yield colors.bold(`${visibleLine(name)}: ${errors}, ${repaired} repaired`);
}
