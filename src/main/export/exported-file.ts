import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../project/atomic-write';
import { sizeOfFile } from '../project/paths';
import { readIfPossible, writeTextFile } from '../project/text-file';
import { withFileErrors } from '../project/user-error';
import type { ExportedFile } from './export-parser';

export interface ExportedArchive {
  name: string;
  bytes: Uint8Array;
  /** A sentence for the user, who will not look inside. */
  summary?: string;
}

export type Exported = ExportedFile | ExportedArchive;

export function writeExport(folder: string, files: readonly Exported[]): void {
  for (const file of files) {
    const path = join(folder, file.name);
    if ('text' in file) writeTextFile(path, file.text);
    else writeAtomically(path, Buffer.from(file.bytes));
  }
}

/** A text's line ends do not count, since a checkout may have changed them. */
export function isSavedAt(path: string, file: Exported): boolean {
  if ('text' in file) return readIfPossible(path)?.text === file.text;
  if (sizeOfFile(path) !== file.bytes.length) return false;
  return withFileErrors('read', path, () => readFileSync(path)).equals(file.bytes);
}

/** To follow the sentence that says what was written. */
export function summaryOf(files: readonly Exported[]): string {
  return files.map((file) => ('summary' in file ? ` ${file.summary}` : '')).join('');
}
