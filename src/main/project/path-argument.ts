import { fileURLToPath } from 'node:url';

/** A file manager may hand over a `file:` URL. One that names no local file is left as it is. */
export function pathOfArgument(argument: string): string {
  try {
    return /^file:\//i.test(argument) ? fileURLToPath(argument) : argument;
  } catch {
    return argument;
  }
}
