// The programs that Generate can make slips in, by the folder that the user knows them from.
import { dirname, relative, sep } from 'node:path';
import { folderOf } from '../../../engine/bench/cases/case-names';
import type { Job } from '../../worker/query';
import { readValid } from '../../worker/read-valid';

export const PROGRAM_ORIGINS = ['bench', 'valid'] as const;

/** A case offers its intended program, or else itself. A folder lists no text twice. */
export function programsByFolder(
  job: Job,
  origin: (typeof PROGRAM_ORIGINS)[number],
): Map<string, Set<string>> {
  const offered =
    origin === 'bench'
      ? job.cases.map(({ name, program, intended }) => [folderOf(name), intended ?? program])
      : readValid(job).programs.map(({ name, text }) => [validFolderOf(job, name), text]);
  const folders = new Map<string, Set<string>>();
  for (const [folder, text] of offered) {
    folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(text));
  }
  return new Map([...folders].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function validFolderOf({ folders }: Job, path: string): string {
  const outside = folders.valid.find((folder) => path.startsWith(folder + sep));
  if (outside) return outside;
  return (
    relative(folders.project ?? folders.example ?? '', dirname(path)).replaceAll(sep, '/') || '.'
  );
}
