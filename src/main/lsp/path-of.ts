import { fileURLToPath } from 'node:url';

/** Nothing for a document that is no file on this machine, such as an untitled one. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
