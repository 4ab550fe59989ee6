import type { CaseSource } from '../../compile/sources';
import { codeOf, ownCode } from '../../runtime/diagnostic';
import { ERROR_NODE, type FlatTree, SKIPPED_NODE } from '../../runtime/flat-tree';
import type { Parser } from '../../runtime/parser';
import type { Note, Report } from '../../runtime/report';
import { withOrigin } from '../../runtime/sources/origin';
import { LineIndex, type Position } from '../../text/line-index';
import type { Range } from '../../text/range';
import { type Grade, gradeResult, intentionOf } from '../grading/grade';

/** The most diagnostics that a view holds. */
const MAX_SHOWN = 200;

export type ShownReport = Omit<Report, 'trace' | 'expected'> &
  Position & {
    /** The code that a catalogue gave it. */
    ownCode?: string;
  };

/** What a parser did to a program: all that it takes to draw that on the program's text. */
export interface RepairView {
  reports: ShownReport[];
  /** How many more reports there are. */
  hidden: number;
  /** Text that recovery passed over, and text whose phrases it took off the stack. */
  skipped: Range[];
  popped: Range[];
  grade?: Grade;
}

export function viewRepairs(parser: Parser, source: CaseSource): RepairView {
  const { language } = parser;
  const result = parser.parse(source.program, {
    tokens: true,
    tree: true,
    alternatives: true,
    caseName: source.name,
  });
  const intention = intentionOf(language, source);
  const view = viewOf(source.program, result.reports, result.tree);
  return { ...view, grade: intention && gradeResult(language, intention, result) };
}

export function viewOf(program: string, reports: readonly Report[], tree?: FlatTree): RepairView {
  const lines = new LineIndex(program);
  const shown = reports.slice(0, MAX_SHOWN).map((report) => {
    const notes = report.notes.map(shownAlone);
    const fields = { ...shownAlone(report), notes, trace: undefined, expected: undefined };
    return {
      ...fields,
      code: codeOf(report),
      ownCode: ownCode(report),
      ...lines.positionOf(report.start),
    };
  });
  const view: RepairView = {
    reports: shown,
    hidden: reports.length - shown.length,
    skipped: [],
    popped: [],
  };
  if (!tree || reports.every(({ repaired }) => repaired)) return view;
  const deletions = reports.flatMap(({ edits }) => edits).filter(({ start, end }) => start < end);
  const isDeleted = (at: number): boolean =>
    deletions.some(({ start, end }) => start <= at && at < end);
  for (
    let node = 0;
    node < tree.root && view.skipped.length + view.popped.length < 2 * MAX_SHOWN;
    node++
  ) {
    const kind = tree.kind(node);
    if (kind !== SKIPPED_NODE && kind !== ERROR_NODE) continue;
    const range = { start: tree.start(node), end: tree.end(node) };
    if (kind === ERROR_NODE) view.popped.push(range);
    else if (!isDeleted(range.start)) view.skipped.push(range);
  }
  return view;
}

/** A view shows the program alone, so the message says where else the place is. */
function shownAlone<Said extends Report | Note>(said: Said): Said {
  return { ...said, message: withOrigin(said.message, said.origin), included: undefined };
}
