import { watch, type FSWatcher } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Project } from '../project/load-project';
import { followLinks } from '../project/paths';

const SETTLE_MS = 80;

/**
 * Tells of changes to a project's files, once a burst of them has settled. It watches folders
 * only: chokidar takes a watch for each file, and a bench may have thousands.
 */
export class ProjectWatcher {
  private watchers: FSWatcher[] = [];
  private timer?: NodeJS.Timeout;
  private mayConcernCases = false;

  constructor(private readonly onChange: (mayConcernCases: boolean) => void) {}

  /** Call it again after a change, since folders may have been made or replaced. */
  watch({ paths, casesFolder }: Project, caseNames: Iterable<string>, codePaths: string[]): void {
    const old = this.watchers.splice(0);
    const subfolders = new Set(['.', ...Array.from(caseNames, (name) => dirname(name))]);
    for (const path of [...Object.values(paths), ...codePaths]) this.add(path, 'file');
    this.add(casesFolder, 'entry of cases');
    for (const name of subfolders) this.add(join(casesFolder, name), 'cases');
    for (const watcher of old) watcher.close();
  }

  stop(): void {
    clearTimeout(this.timer);
    for (const watcher of this.watchers.splice(0)) watcher.close();
  }

  /** A file is watched through its folder, since it may not exist yet and a save replaces it. */
  private add(path: string, kind: 'file' | 'entry of cases' | 'cases'): void {
    try {
      const target = followLinks(path);
      const watcher = watch(kind === 'cases' ? target : dirname(target), (_, name) => {
        if (kind === 'cases' || name === null || name === basename(target))
          this.note(kind !== 'file');
      });
      this.watchers.push(watcher.on('error', () => undefined));
    } catch {
      // The project is also read again on focus and before each save.
    }
  }

  private note(concernsCases: boolean): void {
    this.mayConcernCases ||= concernsCases;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const { mayConcernCases } = this;
      this.mayConcernCases = false;
      this.onChange(mayConcernCases);
    }, SETTLE_MS);
  }
}
