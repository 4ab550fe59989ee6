import { sep } from 'node:path';
import { realPathOf } from './paths';

/** The folders that a search may not leave, through links or otherwise. */
export class Bounds {
  private readonly prefixes: string[];

  constructor(folders: readonly string[]) {
    this.prefixes = folders.flatMap((folder) => prefixOf(folder) ?? []);
  }

  /** False for what does not exist. */
  holds(path: string): boolean {
    const real = prefixOf(path);
    return real !== undefined && this.prefixes.some((prefix) => real.startsWith(prefix));
  }
}

function prefixOf(path: string): string | undefined {
  const real = realPathOf(path);
  return real === undefined || real.endsWith(sep) ? real : real + sep;
}
