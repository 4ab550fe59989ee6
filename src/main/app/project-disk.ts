/** Between a project's files and the snapshots that the window works on. */
import { existsSync } from 'node:fs';
import { FILE_ROLES, patchOf, type Patch, type Snapshot } from '../../common/snapshot';
import { addCase, readCases, removeCase, writeCase } from '../project/cases';
import type { Project } from '../project/load-project';
import { refuseNewerManifest } from '../project/manifest-file';
import { readTextFile, updateTextFile } from '../project/text-file';
import { UserError } from '../project/user-error';

/** What is on disk now. A file that cannot be read counts as `known`. */
export function readSnapshot(project: Project, known: Snapshot, withCases: boolean): Snapshot {
  const { paths, casesFolder } = project;
  const texts = FILE_ROLES.filter((role) => existsSync(paths[role]))
    .map((role) => [role, orElse(() => readTextFile(paths[role]).text, known.texts[role])])
    .filter(([, text]) => text !== undefined);
  const readAll = (): Snapshot['cases'] =>
    new Map(readCases(casesFolder, () => undefined).map((source) => [source.name, source]));
  return {
    texts: Object.fromEntries(texts),
    cases: withCases ? orElse(readAll, known.cases) : known.cases,
  };
}

/** Writes all that it can. It replaces only what `disk` holds, since nobody has seen the rest. */
export function writePatch(
  { paths, casesFolder }: Project,
  patch: Patch,
  disk: Snapshot,
): { written: Patch; failures: string[] } {
  const failures: string[] = [];
  const succeeds = (write: () => void): boolean => {
    try {
      write();
      return true;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      failures.push(error.message);
      return false;
    }
  };
  const written = patchOf({});
  for (const role of FILE_ROLES) {
    const text = patch.texts[role];
    if (typeof text !== 'string') continue;
    const write = (): void => {
      const old = existsSync(paths[role]) ? readTextFile(paths[role]).text : undefined;
      // A newer format is neither replaced nor written: the project would not open again.
      if (role === 'manifest') for (const one of [old, text]) refuseNewerManifest(paths[role], one);
      updateTextFile(paths[role], text);
    };
    if (succeeds(write)) written.texts[role] = text;
  }
  // Removals come first, for a rename that changes only the letters' case.
  written.removedCases = patch.removedCases.filter(
    (name) => !disk.cases.has(name) || succeeds(() => removeCase(casesFolder, name)),
  );
  written.cases = patch.cases.filter((source) =>
    succeeds(() => (disk.cases.has(source.name) ? writeCase : addCase)(casesFolder, source)),
  );
  return { written, failures };
}

function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError) return fallback;
    throw error;
  }
}
