/** A manifest on disk, and the files that it names. */
import { dirname, isAbsolute, join } from 'node:path';
import { filesNamedBy, type ManifestFiles, readManifest } from '../engine/compile/manifest';
import { LineIndex } from '../engine/text/line-index';
import { isInside } from './paths';
import { readTextFile } from './text-file';
import { UserError } from './user-error';

/** The manifest's paths, checked. Its other faults are left to the compiler, as problems. */
export function filesListedIn(manifestPath: string): ManifestFiles {
  const { text } = readTextFile(manifestPath);
  refuseNewerManifest(manifestPath, text);
  const named = filesNamedBy(text);
  const root = dirname(manifestPath);
  const locate = (key: string, file: string): string => {
    if (!isAbsolute(file) && isInside(root, join(root, file))) return join(root, file);
    throw new UserError(
      `${manifestPath}: files.${key} is "${file}", which is outside the project; a manifest may name only files in its own folder`,
    );
  };
  const files = { ...named, code: named.code?.map((file) => locate('code', file)) };
  for (const key of ['grammar', 'lexer', 'recovery', 'profile', 'cases'] as const) {
    const file = named[key];
    if (file) files[key] = locate(key, file);
  }
  return files;
}

export function refuseNewerManifest(path: string, text: string | undefined): void {
  if (text === undefined) return;
  const newer = readManifest(text).problems.find((problem) => problem.code === 'newer-manifest');
  if (!newer) return;
  throw new UserError(`${path}:${new LineIndex(text).lineOf(newer.start)}: ${newer.message}`);
}
