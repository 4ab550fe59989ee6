/** Reads from disk the files that a program includes. */
import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type {
  CaseReaders,
  IncludedFile,
  IncludeReader,
} from '../engine/runtime/sources/include-reader';
import { INCLUDE_LIMITS } from '../engine/runtime/sources/splice-includes';
import { Bounds } from './bounds';
import { nameFrom, realPathOf, sizeOfFile } from './paths';
import { readTextFile } from './text-file';
import { UserError } from './user-error';

/** No encoding takes more for a UTF-16 code unit, a line end included. */
const MOST_BYTES_A_CHARACTER = 4;

export interface ProjectFolders {
  root: string;
  casesFolder: string;
}

/**
 * For the program at a path, which need not exist; without one, for standard input, which may read
 * the project alone. Files are named as the program is, from the working folder or absolutely.
 */
export function includeReader(root: string, programPath?: string): IncludeReader {
  return new DiskReader(root, programPath);
}

/** Files are named from the project's folder, so that stored diagnostics hold wherever it is. */
export function caseReaders({ root, casesFolder }: ProjectFolders): CaseReaders {
  return (caseName) => {
    const path = join(casesFolder, caseName || '<playground>');
    return new DiskReader(root, resolve(path), resolve(root));
  };
}

/** Looks beside the including file, then beside the program, then in the project's folder. */
class DiskReader implements IncludeReader {
  readonly program?: string;
  private readonly folders: string[];
  private bounds?: Bounds;
  /** By real path, so that a file has one name however it is reached. */
  private readonly known = new Map<string, IncludedFile>();

  constructor(
    root: string,
    private readonly programPath?: string,
    /** Names are given from this folder. */
    private readonly base?: string,
  ) {
    this.program = programPath && this.nameOf(programPath);
    this.folders = programPath ? [dirname(programPath), root] : [root];
  }

  read(name: string, from: string | undefined): IncludedFile | undefined {
    const bounds = (this.bounds ??= new Bounds(this.folders));
    const beside = from === undefined ? [] : [dirname(join(this.base ?? '', from))];
    const paths = isAbsolute(name)
      ? [name]
      : [...beside, ...this.folders].map((folder) => join(folder, name));
    const path = paths.find((one) => bounds.holds(one));
    if (path !== undefined) return this.open(path);
    const isBelow = this.folders.some((folder) => !nameFrom(folder, paths[0]).startsWith('../'));
    if (isBelow && !existsSync(paths[0])) return undefined;
    throw new UserError('it is outside the project and the program’s folder');
  }

  private open(path: string): IncludedFile {
    const real = realpathSync.native(path);
    const file = this.known.get(real) ?? {
      file:
        this.program && realPathOf(this.programPath ?? '') === real
          ? this.program
          : this.nameOf(path),
      text: readIncluded(path),
    };
    this.known.set(real, file);
    return file;
  }

  private nameOf(path: string): string {
    return this.base === undefined ? path : nameFrom(this.base, path);
  }
}

function readIncluded(path: string): string {
  const size = sizeOfFile(path);
  if (size === undefined) throw new UserError('it is not a regular file');
  const { characters } = INCLUDE_LIMITS;
  if (size > MOST_BYTES_A_CHARACTER * characters) {
    throw new UserError(`it is past the limit of ${characters / 1e6} million included characters`);
  }
  try {
    return readTextFile(path).text;
  } catch (error) {
    // The diagnostic names the file already, and a stored one must not hold this machine's path.
    const { message } = error as Error;
    throw new UserError(message.replace(`cannot read ${path}: `, ''), { cause: error });
  }
}
