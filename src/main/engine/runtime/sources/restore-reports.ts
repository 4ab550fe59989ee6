// Turns reports on the spliced text into reports on the program.
import type { TextEdit } from '../../text/range';
import type { Note, Report } from '../report';
import type { Trace } from '../trace';
import type { Locator } from './locator';
import { SEAM } from './seam';
import type { SourceMap } from './source-map';
import type { IncludeFault, Spliced } from './splice-includes';

const SEAMS = new RegExp(`${SEAM}(\\\\n)?`, 'gu');

export function restoreReports(
  reports: readonly Report[],
  { map, faults }: Spliced,
  locator: Locator,
): Report[] {
  // What looks wrong without a file may be right with it, so nothing else is said or repaired.
  const sure = faults.length > 0 ? faults.map(faultReport) : reports;
  return sure.map((report) => restore(report, map, locator));
}

function faultReport(fault: IncludeFault): Report {
  const nothing = { expected: [], edits: [], notes: [] };
  return { ...fault, ...nothing, severity: 'error', method: 'include', repaired: false };
}

function restore(report: Report, map: SourceMap, locator: Locator): Report {
  const edits = ownEdits(report.edits, map);
  const notes = edits ? report.notes : [...report.notes, ...declinedNote(report, map)];
  return {
    ...report,
    ...locator.place(report),
    message: report.message.replace(SEAMS, ''),
    help: report.help?.replace(SEAMS, ''),
    repaired: report.repaired && edits !== undefined,
    edits: edits ?? [],
    notes: notes.map((note) => {
      const { start, origin, included } = locator.place({ start: note.offset, end: note.offset });
      return { ...note, offset: start, origin, included };
    }),
    alternatives: report.alternatives?.flatMap((fix) => {
      const edits = ownEdits(fix.edits, map);
      return edits ? [{ ...fix, edits }] : [];
    }),
    trace: report.trace && restoreTrace(report.trace, map),
  };
}

/** Undefined unless all of them can be made in the program. */
function ownEdits(edits: readonly TextEdit[], map: SourceMap): TextEdit[] | undefined {
  if (!edits.every((edit) => map.isOwn(edit) && !edit.insert.match(SEAMS))) return undefined;
  return edits.map((edit) => ({ ...edit, ...map.inProgram(edit) }));
}

function declinedNote({ edits }: Report, map: SourceMap): Note[] {
  const foreign = edits.find((edit) => !map.isOwn(edit));
  const message = 'the repair is not made, since it would change an included file';
  return foreign ? [{ offset: foreign.start, severity: 'note', message }] : [];
}

function restoreTrace(trace: Trace, map: SourceMap): Trace {
  const attempts = trace.attempts.map((attempt) => ({
    ...attempt,
    candidates: attempt.candidates.map((candidate) => ({
      ...candidate,
      edits: candidate.edits && ownEdits(candidate.edits, map),
    })),
  }));
  return { ...trace, attempts };
}
