import type { QuickFix } from '../../preload/api';
import type { Decoration } from '../editor/decorations';
import type { Marker } from '../editor/markers';
import type { RepairView, ShownReport } from './types';

/** The repair that was made, then those that came second. */
function fixesOf({ edits, message, alternatives = [] }: ShownReport): QuickFix[] {
  return edits.length > 0
    ? [{ title: `Repair: ${message}`, edits }, ...alternatives]
    : alternatives;
}

export function markersOf({ reports }: RepairView): Marker[] {
  return reports.map((report) => {
    const { start, end, severity, method, message, help, ownCode, notes } = report;
    const lines = [
      message,
      ...(help ? [`help: ${help}`] : []),
      ...notes.map((note) => note.message),
    ];
    return {
      start,
      end,
      severity,
      code: ownCode ?? method,
      message: lines.join('\n'),
      fixes: fixesOf(report),
    };
  });
}

export function decorationsOf({ reports, skipped }: RepairView): Decoration[] {
  const edits = reports.flatMap((report) => report.edits);
  return [
    ...edits.map(({ start, end, insert }) => ({
      start,
      end,
      className: start < end ? 'mark-deleted' : undefined,
      after: insert === '' ? undefined : { text: insert, className: 'mark-inserted' },
    })),
    ...skipped.map((range) => ({ ...range, className: 'mark-skipped' })),
  ];
}
