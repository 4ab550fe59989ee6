// Finds and reads the programs that are known to be valid.
import { statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import { commonestExtension } from '../engine/bench/cases/case-names';
import type { ValidProgram } from '../engine/bench/valid/judge';
import { manifestProblem } from '../engine/compile/manifest';
import type { SourceFile } from '../engine/compile/sources';
import { count } from '../engine/text/count';
import { LineIndex } from '../engine/text/line-index';
import { includeReader } from './include-reader';
import { isInside } from './paths';
import { readTextFile } from './text-file';
import { UserError, withFileErrors } from './user-error';

export const MAX_VALID_PROGRAMS = 10_000;
const MAX_TOTAL_BYTES = 256 * 2 ** 20;

/** A file, a folder or a glob. One that starts with `!` takes away from those before it. */
export interface ValidGlob {
  glob: string;
  /** The folder that it starts from. */
  base: string;
  /** It may not lead out of `base`, since a manifest can come from anyone. */
  isConfined: boolean;
  /** Where it was given, for messages. */
  origin: string;
}

export interface ValidPrograms {
  /** Each is named by its path, which is relative if the glob and its base are. Sorted. */
  programs: ValidProgram[];
  /** Globs that name nothing, and files that cannot be read. */
  faults: string[];
}

export function manifestGlobs(root: string, manifest: SourceFile, globs: string[]): ValidGlob[] {
  const lines = new LineIndex(manifest.text);
  return globs.map((glob, index) => ({
    glob,
    base: root,
    isConfined: true,
    // Only a fault needs it, and each look-up reads the whole manifest.
    get origin(): string {
      const { start } = manifestProblem(manifest.text, ['valid', index], '');
      return `${manifest.name}:${lines.lineOf(start)}`;
    },
  }));
}

/** Programs may include files from their own folders, and from `root`. Throws `UserError` past a limit. */
export function readValidPrograms(globs: readonly ValidGlob[], root?: string): ValidPrograms {
  const faults: string[] = [];
  const noting = <Value>(work: () => Value[]): Value[] => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      faults.push(error.message);
      return [];
    }
  };
  const paths = new Map<string, string>();
  for (const entry of globs) {
    for (const path of noting(() => expand(entry))) {
      if (entry.glob.startsWith('!')) paths.delete(resolve(path));
      else paths.set(resolve(path), path);
    }
  }
  const names = [...paths.values()].sort();
  requireWithinLimits(names);
  const read = (name: string): ValidProgram => {
    const includes = includeReader(root ?? dirname(name), name);
    return { name, text: readTextFile(name).text, includes };
  };
  return { programs: names.flatMap((name) => noting(() => [read(name)])), faults };
}

/** A glob, from `base`, for those files under a folder that have its commonest extension. */
export function globForFolder(base: string, folder: string): string {
  const extension = commonestExtension(filesMatching('**', folder).sort());
  if (extension === undefined) throw new UserError(`${folder} holds no programs`);
  const route = relative(base, folder).split(sep).filter(Boolean).map(escapePath);
  return [...route, '**', `*${escapePath(extension)}`].join('/');
}

function expand(entry: ValidGlob): string[] {
  const { base, isConfined } = entry;
  const glob = entry.glob.replace(/^!/, '');
  const refuse = (cause: string): never => {
    throw new UserError(`${entry.origin}: "${entry.glob}" ${cause}`);
  };
  const outside = 'is outside the project; a manifest may name only files in its own folder';
  if (isConfined && (isAbsolute(glob) || /(^|[/\\{,])\.\.($|[/\\},])/.test(glob))) refuse(outside);

  const literal = pathFrom(base, glob);
  const kind = kindOf(literal);
  if (isConfined && kind && !isInside(base, literal)) refuse(outside);
  if (kind === 'file') return [literal];
  const [pattern, folder] = kind === 'folder' ? ['**', literal] : [glob, base];
  const paths = filesMatching(pattern, folder).map((name) => pathFrom(folder, name));
  if (isConfined && !paths.every((path) => isInside(base, path))) refuse(outside);
  if (paths.length === 0 && glob === entry.glob) refuse('names no valid program: no file matches');
  return paths;
}

function pathFrom(folder: string, name: string): string {
  return isAbsolute(name) ? name : join(folder, name);
}

/** Links are not followed: they could loop, or lead anywhere. */
function filesMatching(pattern: string, cwd: string): string[] {
  try {
    return globSync(pattern, { cwd, absolute: isAbsolute(pattern), followSymbolicLinks: false });
  } catch (error) {
    throw new UserError(`cannot search for "${pattern.slice(0, 80)}": ${(error as Error).message}`);
  }
}

/** A glob need not be a path that the system accepts. */
function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : undefined;
  } catch {
    return undefined;
  }
}

function requireWithinLimits(paths: readonly string[]): void {
  if (paths.length > MAX_VALID_PROGRAMS) {
    const limit = count(MAX_VALID_PROGRAMS, 'valid program');
    throw new UserError(`${count(paths.length, 'file')} are named, past the limit of ${limit}`);
  }
  const sizeOf = (path: string): number => withFileErrors('read', path, () => statSync(path).size);
  if (paths.reduce((sum, path) => sum + sizeOf(path), 0) > MAX_TOTAL_BYTES) {
    const limit = `${MAX_TOTAL_BYTES / 2 ** 20} MB`;
    throw new UserError(`the valid programs are larger than the limit of ${limit} for all of them`);
  }
}
