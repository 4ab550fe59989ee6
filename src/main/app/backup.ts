import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';
import { applyPatch, caseNamesIn, difference, FILE_ROLES } from '../../common/snapshot';
import type { FileRole, Patch, Snapshot } from '../../common/snapshot';
import type { CaseSource } from '../engine/compile/sources';
import { writeAtomically } from '../project/atomic-write';
import type { Origin } from './origin';

/** Unsaved work, with the versions that it started from, to tell a change on disk from an edit. */
export interface UnsavedWork {
  unsaved: Patch;
  savedTexts: Snapshot['texts'];
  /** Only those that have been edited or deleted. Older backups lack the field. */
  savedCases?: CaseSource[];
}

/** It is kept in the user's profile, so that it outlives a crash. */
export interface Backup extends UnsavedWork {
  name: string;
  fileNames: Record<FileRole, string>;
}

export function unsavedWork(base: Snapshot, current: Snapshot): UnsavedWork {
  const unsaved = difference(base, current);
  const savedCases = caseNamesIn(unsaved).flatMap((name) => base.cases.get(name) ?? []);
  return { unsaved, savedTexts: base.texts, savedCases };
}

/** Lays the work over what the disk holds now. */
export function resume(work: UnsavedWork, disk: Snapshot): { base: Snapshot; current: Snapshot } {
  const { unsaved, savedTexts, savedCases } = work;
  const edited = FILE_ROLES.filter((role) => role in unsaved.texts);
  const base = applyPatch(disk, {
    texts: Object.fromEntries(edited.map((role) => [role, savedTexts[role] ?? null])),
    removedCases: savedCases ? caseNamesIn(unsaved) : [],
    cases: savedCases ?? [],
  });
  return { base, current: applyPatch(base, unsaved) };
}

export function writeBackup(origin: Origin, backup: Backup): void {
  writeAtomically(pathOf(origin), JSON.stringify(backup));
}

export function readBackup(origin: Origin): Backup | undefined {
  try {
    const backup = JSON.parse(readFileSync(pathOf(origin), 'utf8')) as Backup;
    // Older backups have no name for the catalogue.
    backup.fileNames.messages ??= backup.fileNames.grammar.replace(/(\.[^./]*)?$/, '.messages');
    return backup;
  } catch {
    return undefined;
  }
}

export function removeBackup(origin: Origin): void {
  rmSync(pathOf(origin), { force: true });
}

function pathOf(origin: Origin): string {
  const key = createHash('sha256').update(JSON.stringify(origin)).digest('hex').slice(0, 16);
  return join(app.getPath('userData'), 'backups', `${key}.json`);
}
