import { LineIndex, type Position, type Span } from '../text/line-index';
import type { Severity } from '../text/problem';
import type { TextEdit } from '../text/range';
import type { Language } from './language';
import type { Origin, Report } from './report';

type Elsewhere = Partial<Pick<Origin, 'file' | 'inProgram'>>;

/** A syntax error as scripts and exported parsers see it. Fields may be added, never changed. */
export interface Diagnostic extends Span, Elsewhere {
  severity: Severity;
  method: string;
  repaired: boolean;
  message: string;
  expected: string[];
  edits: DiagnosticEdit[];
  notes: DiagnosticNote[];
}

export interface DiagnosticEdit extends Position {
  delete: string;
  insert: string;
}

export interface DiagnosticNote extends Position, Elsewhere {
  severity: Severity;
  message: string;
}

export function toDiagnostics(
  language: Language,
  text: string,
  reports: readonly Report[],
): Diagnostic[] {
  if (reports.length === 0) return [];
  const lines = new LineIndex(text);
  return reports.map((report) => {
    return {
      ...lines.spanOf(report),
      ...report.origin,
      severity: report.severity,
      method: report.method,
      repaired: report.repaired,
      message: report.message,
      expected: [...new Set(report.expected.map((terminal) => language.terminals[terminal].label))],
      edits: report.edits.map((edit) => toDiagnosticEdit(lines, edit)),
      notes: report.notes.map(({ offset, origin, severity, message }) => ({
        ...lines.positionOf(offset),
        ...origin,
        severity,
        message,
      })),
    };
  });
}

export function toDiagnosticEdit(lines: LineIndex, edit: TextEdit): DiagnosticEdit {
  const deleted = lines.text.slice(edit.start, edit.end);
  const insert = lines.withLineBreaksAt(edit.start, edit.insert);
  return { ...lines.positionOf(edit.start), delete: deleted, insert };
}
