import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { followLinks } from './paths';
import { UserError, withFileErrors } from './user-error';

const PASSING_ON_WINDOWS = new Set(['EPERM', 'EACCES', 'EBUSY']);
/** The pauses double up to this, which makes about two seconds in all. */
const LONGEST_PAUSE_MS = 1024;

/**
 * Replaces a file whole or not at all, through a temporary file beside it. It follows symbolic
 * links, keeps permissions and creates missing folders. The write-file-atomic package would not do:
 * it ignores a short write, so on a nearly full disk it installs half a file.
 */
export function writeAtomically(path: string, content: Buffer | string): void {
  withFileErrors('write', path, () => {
    const old = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced; a folder fails here with its own error.
    if (old && !old.isFile()) return writeFileSync(path, content);
    const target = followLinks(path);
    if (old) requireWritable(path, old);
    else mkdirSync(dirname(target), { recursive: true });

    const temporary = join(dirname(target), `.emend-${Math.random().toString(36).slice(2)}.tmp`);
    const descriptor = openSync(temporary, 'wx');
    try {
      try {
        if (old) copyPermissions(descriptor, old);
        writeFileSync(descriptor, content);
        if (old) fsyncSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
      renamePatiently(temporary, target);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  });
}

/** On Windows a rename fails while a virus scanner or an indexer has either file open. */
function renamePatiently(from: string, to: string): void {
  for (let pause = 8; ; pause *= 2) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      const mayPass = process.platform === 'win32' && PASSING_ON_WINDOWS.has(code);
      if (!mayPass || pause > LONGEST_PAUSE_MS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** A rename needs only the folder's permission, so the file's own is checked here. */
function requireWritable(path: string, stats: Stats): void {
  if ((stats.mode & 0o222) === 0) throw new UserError(`cannot write ${path}: it is read-only`);
  accessSync(path, constants.W_OK);
}

function copyPermissions(descriptor: number, { mode, uid, gid }: Stats): void {
  try {
    fchmodSync(descriptor, mode);
    fchownSync(descriptor, uid, gid);
  } catch {
    // Some file systems have no permissions, and only root may give a file away.
  }
}
