import type { Worker, WorkerOptions } from 'node:worker_threads';
import { CodeActionKind, type ServerCapabilities } from 'vscode-languageserver';
import { type Backend, type Host, type OpenDocument, type Question, Unserved } from '../backend';
import { type Standing, Thread } from '../thread';
import type { ServedLanguage } from './worker';

/** A new worker is handed the tables, and builds nothing. */
const PATIENCE_MS = 400;

/** Serves programs in the user's language. Questions wait until there is a language, or a reason. */
export class ProgramBackend implements Backend {
  readonly capabilities: ServerCapabilities = {
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll] },
    foldingRangeProvider: true,
    selectionRangeProvider: true,
  };
  readonly completionTriggers = [];

  private served?: ServedLanguage;
  private obstacle?: string;
  private settle?: () => void;
  private readonly settled = new Promise<void>((resolve) => (this.settle = resolve));
  /** Two, so that the colours of a long text never hold up its next diagnostics. */
  private readonly checker: Thread<Question, unknown>;
  private readonly helper: Thread<Question, unknown>;

  constructor(
    private readonly host: Host,
    createWorker: (options: WorkerOptions) => Worker,
  ) {
    const create = (options: WorkerOptions): Worker =>
      createWorker({ ...options, workerData: this.served });
    this.checker = new Thread(create, PATIENCE_MS);
    this.helper = new Thread(create, PATIENCE_MS);
  }

  get hasLanguage(): boolean {
    return this.served !== undefined;
  }

  use(served: ServedLanguage): void {
    const isNews = this.hasLanguage || this.obstacle !== undefined;
    this.served = served;
    this.checker.reset();
    this.helper.reset();
    this.settle?.();
    if (isNews) this.host.recheck();
  }

  /** Why there is no language. One that is in use stays. */
  lack(obstacle: string): void {
    const isNews = !this.hasLanguage && this.obstacle !== undefined;
    this.obstacle = obstacle;
    this.settle?.();
    if (isNews) this.host.recheck();
  }

  async ask(question: Question, standing: Standing): Promise<unknown> {
    await this.settled;
    if (!this.served) throw new Unserved(this.obstacle);
    return (question.method === 'diagnostics' ? this.checker : this.helper).run(question, standing);
  }

  notice(event: string, { uri }: OpenDocument): void {
    if (event !== 'saved' || !this.served?.kit.recovery.sources?.includes) return;
    // It remembers the last text as parsed with the older file.
    this.helper.reset();
    this.host.recheck(this.host.documents().flatMap((it) => (it.uri === uri ? [] : it.uri)));
  }
}
