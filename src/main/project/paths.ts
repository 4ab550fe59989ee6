import { existsSync, lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { withFileErrors } from './user-error';

export const MANIFEST_NAME = 'emend.json';
const MAX_LEVELS_UP = 6;

/** Where a write to `path` would land. Unlike `realpath`, it works for what does not exist yet. */
export function followLinks(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || dirname(path) === path) throw error;
  }
  const folder = followLinks(dirname(resolve(path)));
  const entry = join(folder, basename(path));
  const isLink = lstatSync(entry, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(folder, readlinkSync(entry))) : entry;
}

export function isInside(folder: string, path: string): boolean {
  const route = withFileErrors('read', path, () =>
    relative(followLinks(folder), followLinks(path)),
  );
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

export function isFolder(path: string): boolean {
  return withFileErrors(
    'read',
    path,
    () => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false,
  );
}

/** Undefined for all but a regular file that can be reached: reading a pipe might never end. */
export function sizeOfFile(path: string): number | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

/** The path from `root`, with `/` on every system. */
export function nameFrom(root: string, path: string): string {
  return relative(root, path).split(sep).join('/');
}

/** `folder` and each one above it, as absolute paths. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [resolve(folder)];
  for (const last of folders) if (dirname(last) !== last) folders.push(dirname(last));
  return folders;
}

/**
 * `folder` and those above it that may be part of its project. That ends at the top of a work tree,
 * and below a folder that holds unrelated things. They are relative if `folder` is.
 */
export function foldersAround(folder: string): string[] {
  const folders = [folder];
  for (const last of folders) {
    const parent = join(last, '..');
    const isLast = existsSync(join(last, '.git')) || [last, parent].some(holdsUnrelatedThings);
    if (!isLast && folders.length <= MAX_LEVELS_UP) folders.push(parent);
  }
  return folders;
}

export function holdsUnrelatedThings(folder: string): boolean {
  const real = realPathOf(folder) ?? resolve(folder);
  return dirname(real) === real || [homedir(), tmpdir(), '/tmp'].map(realPathOf).includes(real);
}

/** Undefined for what does not exist or cannot be reached. */
export function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

export function isSamePath(a: string, b: string): boolean {
  return resolve(a) === resolve(b);
}

/** The top of the git work tree that `folder` is in. */
export function workTreeOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find((above) => existsSync(join(above, '.git')));
}
