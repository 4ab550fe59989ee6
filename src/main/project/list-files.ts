import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';

export const MAX_ENTRIES = 100_000;
const NOT_SOURCE = /^\.|^(node_modules|__pycache__|CMakeFiles|site-packages)$/;

export interface Listing {
  /** The shallowest first, then by name. */
  paths: string[];
  /** False if it stopped at `MAX_ENTRIES`. */
  isComplete: boolean;
}

/**
 * The wanted files in `folder`, and in folders down to `depth` below it. It passes over hidden
 * entries, installed packages, links to folders, and folders that cannot be read.
 */
export function listFiles(
  folder: string,
  isWanted: (name: string) => boolean,
  depth = Infinity,
): Listing {
  const paths: string[] = [];
  const queue = [{ path: folder, level: 0 }];
  let entriesSeen = 0;
  for (const { path, level } of queue) {
    if (entriesSeen >= MAX_ENTRIES) return { paths, isComplete: false };
    const entries = entriesOf(path);
    entriesSeen += entries.length;
    for (const entry of entries.filter(({ name }) => !NOT_SOURCE.test(name))) {
      if (!entry.isDirectory()) {
        if (isWanted(entry.name)) paths.push(join(path, entry.name));
      } else if (level < depth) {
        queue.push({ path: join(path, entry.name), level: level + 1 });
      }
    }
  }
  return { paths, isComplete: true };
}

export function filesIn(folder: string, isWanted: (name: string) => boolean): string[] {
  return listFiles(folder, isWanted, 0).paths;
}

/** By name; none if the folder cannot be read. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}
