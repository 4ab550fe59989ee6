/** A manifest on disk, and the files that it names. */
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import {
  filesNamedBy,
  type ManifestFiles,
  type ManifestPath,
  manifestProblem,
  readManifest,
} from '../engine/compile/manifest';
import { LineIndex } from '../engine/text/line-index';
import type { Problem } from '../engine/text/problem';
import { isFolder, isInside } from './paths';
import { readIfRegular, readTextFile } from './text-file';
import { UserError } from './user-error';

const SINGLE_FILES = ['grammar', 'lexer', 'recovery', 'profile', 'messages', 'cases'] as const;
const OUTSIDE = 'is outside the project; a manifest may name only files in its own folder';

/** As paths. `missing` holds those that were left out, and may yet be made. */
export type ListedFiles = ManifestFiles & { missing: string[] };

/** The manifest's paths, checked. Its other faults are left to the compiler, as problems. */
export function filesListedIn(manifestPath: string, { isLenient = false } = {}): ListedFiles {
  const { text } = readTextFile(manifestPath);
  refuseNewerManifest(manifestPath, text);
  const named = filesNamedBy(text);
  const root = dirname(manifestPath);
  const missing: string[] = [];
  const locate = (key: string, file: string): string | undefined => {
    if (!isLenient && isOutside(root, file)) {
      throw new UserError(`${manifestPath}: ${describe(key, file, OUTSIDE)}`);
    }
    // A strict reading fails only on a file that it comes to need.
    const fault = isLenient && faultOf(root, key, file);
    if (!fault) return join(root, file);
    if (fault !== OUTSIDE) missing.push(join(root, file));
    return undefined;
  };
  const code = named.code?.flatMap((file) => locate('code', file) ?? []);
  const files = { ...named, code, missing };
  for (const key of SINGLE_FILES) {
    const file = named[key];
    if (file) files[key] = locate(key, file);
  }
  return files;
}

/** The entries of `files` that cannot be used. An open file can, saved or not. */
export function fileProblems(
  root: string,
  text: string,
  isOpen: (path: string) => boolean,
): Problem[] {
  const named = filesNamedBy(text);
  const check = (path: ManifestPath, file: string | false | undefined): Problem[] => {
    const key = String(path[0]);
    const fault = file && !isOpen(join(root, file)) && faultOf(root, key, file);
    if (!fault) return [];
    return [manifestProblem(text, ['files', ...path], describe(key, file, fault), 'unusable-file')];
  };
  return [
    ...SINGLE_FILES.flatMap((key) => check([key], named[key])),
    ...(named.code ?? []).flatMap((file, index) => check(['code', index], file)),
  ];
}

export function refuseNewerManifest(path: string, text: string | undefined): void {
  if (text === undefined) return;
  const newer = readManifest(text).problems.find((problem) => problem.code === 'newer-manifest');
  if (!newer) return;
  throw new UserError(`${path}:${new LineIndex(text).lineOf(newer.start)}: ${newer.message}`);
}

function faultOf(root: string, key: string, file: string): string | undefined {
  const path = join(root, file);
  try {
    if (isOutside(root, file)) return OUTSIDE;
    if (!existsSync(path)) return key === 'cases' ? undefined : 'does not exist';
    if (key === 'cases') return isFolder(path) ? undefined : 'is not a folder';
  } catch (error) {
    if (error instanceof UserError) return 'cannot be reached';
    throw error;
  }
  return readIfRegular(path) ? undefined : 'cannot be read as text';
}

function isOutside(root: string, file: string): boolean {
  return isAbsolute(file) || !isInside(root, join(root, file));
}

function describe(key: string, file: string, fault: string): string {
  return `files.${key} is "${file}", which ${fault}`;
}
