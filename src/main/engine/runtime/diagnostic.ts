import { LineIndex, type Position, type Span } from '../text/line-index';
import type { Severity } from '../text/problem';
import type { TextEdit } from '../text/range';
import type { Language } from './language';
import { BUILT_IN_CODE } from './messages/say';
import type { Confidence, Report } from './report';

/** In an included file or after a line marker, lines and columns are not those of the parsed text. */
export interface Origin {
  /** The file that they are in. */
  file?: string;
  /** The place in the parsed text: for an included file, the include. */
  inProgram?: Span;
}

/** In UTF-16 code units, and always in the parsed text itself. */
export interface Offsets {
  offset: number;
  endOffset: number;
}

/** A syntax error as scripts and exported parsers see it. Fields may be added, never changed. */
export interface Diagnostic extends Span, Offsets, Origin {
  severity: Severity;
  method: string;
  /** Whether `edits` make the text acceptable here. If all are repaired, the edited text parses. */
  repaired: boolean;
  message: string;
  /** The kind of mistake: a catalogue's own code, or one such as `syntax/missing-token`. */
  code: string;
  help: string | null;
  /** Null if it is not repaired. */
  confidence: Confidence | null;
  expected: string[];
  /** Always in the parsed text itself. */
  edits: DiagnosticEdit[];
  /** Other repairs, best first. Each is made in place of `edits`. */
  alternatives: { title: string; edits: DiagnosticEdit[] }[];
  notes: DiagnosticNote[];
}

export interface DiagnosticEdit extends Position, Offsets {
  delete: string;
  insert: string;
}

export interface DiagnosticNote extends Position, Origin {
  offset: number;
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
  const published = (edits: TextEdit[]): DiagnosticEdit[] =>
    edits.map((edit) => toDiagnosticEdit(lines, edit));
  return reports.map((report) => {
    return Object.assign(lines.spanOf(report), report.origin, {
      offset: report.start,
      endOffset: report.end,
      severity: report.severity,
      method: report.method,
      repaired: report.repaired,
      message: report.message,
      code: codeOf(report),
      help: report.help ?? null,
      confidence: confidenceOf(report),
      expected: [...new Set(report.expected.map((terminal) => language.terminals[terminal].label))],
      edits: published(report.edits),
      alternatives: (report.alternatives ?? []).map(({ title, edits }) => ({
        title,
        edits: published(edits),
      })),
      notes: report.notes.map(({ offset, origin, severity, message }) =>
        Object.assign(lines.positionOf(offset), origin, { offset, severity, message }),
      ),
    });
  });
}

export function toDiagnosticEdit(lines: LineIndex, edit: TextEdit): DiagnosticEdit {
  const deleted = lines.text.slice(edit.start, edit.end);
  const insert = lines.withLineBreaksAt(edit.start, edit.insert);
  const { line, column } = lines.positionOf(edit.start);
  return { line, column, offset: edit.start, endOffset: edit.end, delete: deleted, insert };
}

export function codeOf({ code, edits }: Report): string {
  const [adds, removes] = [
    edits.some((it) => it.insert.trim()),
    edits.some((it) => it.start < it.end),
  ];
  const kind = removes ? (adds ? 'wrong' : 'extra') : edits.length > 0 ? 'missing' : 'unexpected';
  return code ?? `${BUILT_IN_CODE}${kind}-token`;
}

export function confidenceOf({ repaired, confidence = 'unsure' }: Report): Confidence | null {
  return repaired ? confidence : null;
}

/** The code that a catalogue gave it, if one did. */
export function ownCode({ code = BUILT_IN_CODE }: { code?: string }): string | undefined {
  return code.startsWith(BUILT_IN_CODE) ? undefined : code;
}
