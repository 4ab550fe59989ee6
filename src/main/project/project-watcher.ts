import { existsSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname } from 'node:path';
import { caseFolders } from './cases';
import type { Project } from './load-project';
import { followLinks } from './paths';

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
  watch({ root, paths, casesFolder, missingFiles }: Project, codePaths: string[]): void {
    const old = this.watchers.splice(0);
    const files = [...Object.values(paths), ...missingFiles, ...codePaths];
    for (const path of files) this.add(path, 'entry', false);
    for (const folder of [root, casesFolder]) this.add(folder, 'entry', true);
    for (const folder of caseFolders(casesFolder)) this.add(folder, 'contents', true);
    for (const watcher of old) watcher.close();
  }

  stop(): void {
    clearTimeout(this.timer);
    for (const watcher of this.watchers.splice(0)) watcher.close();
  }

  /**
   * An entry is watched through the nearest folder that exists, since a save replaces a file and a
   * checkout may remove its folder.
   */
  private add(path: string, what: 'entry' | 'contents', concernsCases: boolean): void {
    try {
      let target = followLinks(path);
      while (!existsSync(dirname(target)) && dirname(target) !== target) target = dirname(target);
      const watcher = watch(what === 'contents' ? target : dirname(target), (_, name) => {
        const isWatched = what === 'contents' || name === null || name === basename(target);
        if (isWatched) this.note(concernsCases);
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
