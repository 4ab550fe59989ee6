import { ownCode } from '../../runtime/diagnostic';
import type { StoredDiagnostic, StoredEdit, StoredPlace } from './expectation';

/** Everything that a case pins down: two lists are the same if their lines are. */
export function diagnosticLines(diagnostics: readonly StoredDiagnostic[]): string[] {
  return diagnostics.flatMap((diagnostic) => {
    const { severity, message, help, method, repaired, edits = [], notes = [] } = diagnostic;
    const code = ownCode(diagnostic);
    const how = repaired ? method : `${method}, not repaired`;
    return [
      `${place(diagnostic)} ${severity}${code ? `[${code}]` : ''}: ${oneLine(message)} [${how}]`,
      ...(help ? [`  help: ${oneLine(help)}`] : []),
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

export function sameLines(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((line, index) => line === b[index]);
}

function describeEdit(edit: StoredEdit): string {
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
