import { diffArrays } from 'diff';
import type { DiagnosticEdit } from '../runtime/diagnostic';
import type { StoredDiagnostic, StoredPlace } from './expectation';

export interface DiffLine {
  change: 'same' | 'removed' | 'added';
  text: string;
}

/** Lists that differ by more lines are shown as replaced whole. */
const MAX_DIFF_EDITS = 1000;
const CONTEXT_LINES = 2;

/** Everything that a case pins down: two lists are the same if their lines are. */
export function diagnosticLines(diagnostics: readonly StoredDiagnostic[]): string[] {
  return diagnostics.flatMap((diagnostic) => {
    const { severity, message, method, repaired, edits = [], notes = [] } = diagnostic;
    const how = repaired ? method : `${method}, not repaired`;
    return [
      `${place(diagnostic)} ${severity}: ${oneLine(message)} [${how}]`,
      ...edits.map((edit) => `  ${describeEdit(edit)}`),
      ...notes.map((note) => `  ${place(note)} ${note.severity}: ${oneLine(note.message)}`),
    ];
  });
}

/** What was done to the program, whatever the messages say and whichever method did it. */
export function repairLines(diagnostics: readonly StoredDiagnostic[]): string[] {
  return diagnostics.flatMap((diagnostic) => {
    const { repaired, edits = [], notes = [] } = diagnostic;
    if (repaired) return edits.map(describeEdit);
    return `${[...new Set([diagnostic, ...notes].map(place))].join(' to ')} not repaired`;
  });
}

export function diffLines(before: readonly string[], after: readonly string[]): DiffLine[] {
  const parts = diffArrays([...before], [...after], { maxEditLength: MAX_DIFF_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  return parts.flatMap(({ value, removed, added }) => {
    const change = removed ? 'removed' : added ? 'added' : 'same';
    return value.map((text): DiffLine => ({ change, text }));
  });
}

/** The changed lines with a few around them. An ellipsis stands for each run that is left out. */
export function withContext(lines: readonly DiffLine[]): DiffLine[] {
  const isShown = lines.map((_, index) =>
    lines
      .slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1)
      .some(({ change }) => change !== 'same'),
  );
  return lines.flatMap((line, index): DiffLine[] => {
    if (isShown[index]) return [line];
    return isShown[index - 1] ? [{ change: 'same', text: '…' }] : [];
  });
}

export function sameLines(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((line, index) => line === b[index]);
}

function describeEdit(edit: DiagnosticEdit): string {
  const [removed, added] = [JSON.stringify(edit.delete), JSON.stringify(edit.insert)];
  if (edit.delete === '') return `${place(edit)} insert ${added}`;
  if (edit.insert === '') return `${place(edit)} delete ${removed}`;
  return `${place(edit)} replace ${removed} with ${added}`;
}

function place({ file, line, column }: StoredPlace): string {
  return `${file === undefined ? '' : `${file}:`}${line}:${column}`;
}

function oneLine(message: string): string {
  return message.replace(/\r\n?|\n/g, '\\n');
}
