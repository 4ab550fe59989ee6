// Published edits and offsets apply to the file as it is on disk, with its own line ends.
import type { CaseResult } from '../../engine/bench/cases/replay';
import type { Diagnostic, DiagnosticEdit } from '../../engine/runtime/diagnostic';
import type { Report } from '../../engine/runtime/report';
import type { TextEdit } from '../../engine/text/range';
import { programFileOf } from '../../project/cases';
import { SavedText } from '../../project/saved-text';

interface Findings {
  reports: readonly Report[];
  diagnostics: Diagnostic[];
}

export function diagnosticsAsSaved(
  { reports, diagnostics }: Findings,
  saved: SavedText,
): Diagnostic[] {
  const published = (edits: TextEdit[]): DiagnosticEdit[] =>
    edits.map((edit) => saved.publish(edit));
  return diagnostics.map((diagnostic, index) => ({
    ...diagnostic,
    offset: saved.inFile(diagnostic.offset),
    endOffset: saved.inFile(diagnostic.endOffset),
    notes: diagnostic.notes.map((note) => ({ ...note, offset: saved.inFile(note.offset) })),
    edits: published(reports[index].edits),
    alternatives: (reports[index].alternatives ?? []).map(({ title, edits }) => ({
      title,
      edits: published(edits),
    })),
  }));
}

/** A case holds no line ends but LF, so its file is read again. */
export function caseDiagnostics(folder: string, result: CaseResult): Diagnostic[] {
  const file = result.diagnostics.length > 0 ? programFileOf(folder, result.name) : undefined;
  return file ? diagnosticsAsSaved(result, new SavedText(file)) : result.diagnostics;
}
