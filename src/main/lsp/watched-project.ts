import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Project } from '../project/load-project';
import { ProjectWatcher } from '../project/project-watcher';

/** A project that follows the disk. While it cannot be read, it stays as it was. */
export class WatchedProject {
  private readonly watcher = new ProjectWatcher(() => this.reload());
  private isUnreadable = false;

  constructor(
    public project: Project,
    private readonly load: () => Project,
    private readonly onChange: (change: Project | Error) => void,
  ) {}

  watch(): this {
    const { root, sources } = this.project;
    const codePaths = (sources.code ?? []).map(({ name }) => join(root, name));
    this.watcher.watch(this.project, codePaths);
    return this;
  }

  stop(): void {
    this.watcher.stop();
  }

  private reload(): void {
    const [before, wasUnreadable] = [this.project, this.isUnreadable];
    let failure: Error | undefined;
    try {
      this.project = this.load();
    } catch (error) {
      failure = error as Error;
    }
    this.isUnreadable = failure !== undefined;
    this.watch();
    if (failure || wasUnreadable || !isDeepStrictEqual(before, this.project))
      this.onChange(failure ?? this.project);
  }
}
