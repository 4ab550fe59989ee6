/** A failure that the user can act on. Its message is shown as it is, without a stack trace. */
export class UserError extends Error {
  override name = 'UserError';
}

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'a part of its path is not a folder'],
  ['EEXIST', 'a file is in the way'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'it is past the system’s limit on file size'],
  ['EROFS', 'the disk is read-only'],
  ['ELOOP', 'its symbolic links form a loop'],
  ['ENAMETOOLONG', 'its name is too long'],
  ['EBUSY', 'another program is using it'],
  ['EMFILE', 'too many files are open'],
  ['EIO', 'the disk reported an error'],
]);

/** Runs `work`, and turns a system error into "cannot VERB PATH: cause". */
export function withFileErrors<T>(verb: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (typeof (error as NodeJS.ErrnoException).code !== 'string') throw error;
    throw new UserError(`cannot ${verb} ${path}: ${causeOf(error as Error)}`, { cause: error });
  }
}

export function causeOf({ code = '', message }: NodeJS.ErrnoException): string {
  return CAUSES.get(code) ?? message;
}
