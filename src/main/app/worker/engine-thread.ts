import type { Worker } from 'node:worker_threads';
import { difference, EMPTY_SNAPSHOT } from '../../../common/snapshot';
import type { FileRole, Snapshot } from '../../../common/snapshot';
import type { SourceFile } from '../../engine/compile/sources';
import { causeOfFailure, ENGINE_LIMITS } from '../../project/engine-memory';
import type { ProjectFolders } from '../../project/include-reader';
import type { AllowedCommand } from '../lexer-command';
import type { Emit } from '../open-project';
import { INTERRUPTED_ID, RUNNING_ID, type Call, type FromWorker, type ToWorker } from './protocol';
import createWorker from './worker?nodeWorker';

export interface EngineInput {
  fileNames: Record<FileRole, string>;
  current: Snapshot;
  saved: Snapshot;
  code: SourceFile[];
  command?: AllowedCommand;
  /** Absent until the project has a place on disk. */
  includeFolders?: ProjectFolders;
}

interface Pending {
  call: Call;
  input: EngineInput;
  hasSeenCrash: boolean;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** How long a cancelled query may hold the thread. A restart loses the compiled tables. */
const PATIENCE_MS = 1500;
const WATCH_INTERVAL_MS = 100;

/** One worker thread, started on demand and replaced when it dies or will not stop. */
export class EngineThread {
  private worker?: Worker;
  private cells: Int32Array = new Int32Array();
  /** What the worker has been told. */
  private known?: EngineInput;
  private readonly pending = new Map<number, Pending>();
  /** When each query was cancelled that the worker has not yet let go of. */
  private readonly cancelledAt = new Map<number, number>();
  private watchdog?: NodeJS.Timeout;

  constructor(private readonly emit: Emit) {}

  start(): Worker {
    if (this.worker) return this.worker;
    this.cells = new Int32Array(new SharedArrayBuffer(8));
    const worker = createWorker({
      workerData: this.cells,
      resourceLimits: ENGINE_LIMITS,
    });
    let cause = 'stopped unexpectedly';
    worker.on('message', (message: FromWorker) => this.worker === worker && this.receive(message));
    worker.on('error', (error) => (cause = causeOfFailure(error)));
    worker.on('exit', () => this.worker === worker && this.recover(cause));
    return (this.worker = worker);
  }

  run(call: Call, input: EngineInput): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.dispatch({ call, input, hasSeenCrash: false, resolve, reject });
    });
  }

  cancel(id: number): void {
    if (!this.pending.has(id)) return;
    this.fail(id, 'cancelled');
    this.post({ kind: 'cancel', id });
    this.cancelledAt.set(id, performance.now());
    this.watch();
  }

  stop(): void {
    for (const id of [...this.pending.keys()]) this.fail(id, 'cancelled');
    this.restart();
  }

  private dispatch(pending: Pending): void {
    const { known } = this;
    const { fileNames, current, saved, code, command } = (this.known = pending.input);
    this.pending.set(pending.call.id, pending);
    const hasSameFiles =
      known?.code === code && known.fileNames === fileNames && known.command === command;
    if (!hasSameFiles || known.current !== current || known.saved !== saved) {
      this.post({
        kind: 'update',
        fileNames,
        current: difference(known?.current ?? EMPTY_SNAPSHOT, current),
        saved: difference(known?.saved ?? EMPTY_SNAPSHOT, saved),
        code: known?.code === code ? undefined : code,
        command,
      });
    }
    this.post({ kind: 'run', call: pending.call, includeFolders: pending.input.includeFolders });
  }

  private post(message: ToWorker): void {
    this.start().postMessage(message);
  }

  private receive(message: FromWorker): void {
    const pending = this.pending.get(message.id);
    if (message.kind === 'progress') {
      if (pending) this.emit('progress', message);
      return;
    }
    this.cancelledAt.delete(message.id);
    this.pending.delete(message.id);
    if ('error' in message.outcome) pending?.reject(new Error(message.outcome.error));
    else pending?.resolve(message.outcome.value);
  }

  private fail(id: number, message: string): void {
    this.pending.get(id)?.reject(new Error(message));
    this.pending.delete(id);
  }

  /** Asks a cancelled query that holds the thread to stop, and in the end makes it. */
  private watch(): void {
    clearTimeout(this.watchdog);
    const id = Atomics.load(this.cells, RUNNING_ID);
    const cancelledAt = this.cancelledAt.get(id);
    if (cancelledAt !== undefined) {
      Atomics.store(this.cells, INTERRUPTED_ID, id);
      if (performance.now() - cancelledAt > PATIENCE_MS) return this.restart();
    }
    if (this.cancelledAt.size > 0)
      this.watchdog = setTimeout(() => this.watch(), WATCH_INTERVAL_MS);
  }

  /** A query gets one more try, so an input that kills the worker cannot do so for ever. */
  private recover(cause: string): void {
    const message = `The engine ${cause} and was restarted. Your text is safe.`;
    this.emit('notice', { severity: 'warning', message });
    for (const [id, pending] of this.pending) {
      if (pending.hasSeenCrash) this.fail(id, `The engine ${cause}.`);
      pending.hasSeenCrash = true;
    }
    this.restart();
  }

  private restart(): void {
    void this.worker?.terminate();
    clearTimeout(this.watchdog);
    this.worker = this.known = undefined;
    this.cancelledAt.clear();
    for (const pending of [...this.pending.values()]) this.dispatch(pending);
  }
}
