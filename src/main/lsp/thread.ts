/** The engine runs off the server's own thread, so that no input can stall or end the server. */
import { parentPort, type Worker, type WorkerOptions } from 'node:worker_threads';
import { causeOfFailure, ENGINE_LIMITS } from '../project/engine-memory';

const WATCH_INTERVAL_MS = 50;

type Outcome<Output> = { value: Output } | { error: string };

/** How a job stands with the one who asked for it. */
export interface Standing {
  /** If not, it is not begun. */
  isWanted(): boolean;
  /** If so, it may run only for the thread's patience. */
  isOutdated(): boolean;
}

interface Job<Input, Output> extends Standing {
  input: Input;
  resolve(output: Output): void;
  reject(error: Error): void;
}

/** The job was given up for a newer one. */
export class Superseded extends Error {}

/** One worker, which takes jobs in turn. It is started on demand, and again after it has died. */
export class Thread<Input, Output> {
  private worker?: Worker;
  private readonly waiting: Job<Input, Output>[] = [];
  private running?: { job: Job<Input, Output>; watchdog: NodeJS.Timeout };

  /** `patience` is in milliseconds, and should be more than a fresh start costs. */
  constructor(
    private readonly create: (options: WorkerOptions) => Worker,
    private readonly patience: number,
  ) {}

  run(input: Input, standing: Standing): Promise<Output> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ ...standing, input, resolve, reject });
      this.next();
    });
  }

  /** Ends the worker. What it was doing is done again by a new one. */
  reset(): void {
    const job = this.finish();
    if (job) this.waiting.unshift(job);
    void this.worker?.terminate();
    this.worker = undefined;
    this.next();
  }

  private next(): void {
    for (let job; !this.running && (job = this.waiting.shift());) {
      if (job.isWanted()) this.begin(job);
      else job.reject(new Superseded());
    }
  }

  private begin(job: Job<Input, Output>): void {
    const deadline = performance.now() + this.patience;
    const watchdog = setInterval(() => {
      if (performance.now() < deadline || (job.isWanted() && !job.isOutdated())) return;
      this.finish()?.reject(new Superseded());
      this.reset();
    }, WATCH_INTERVAL_MS);
    this.running = { job, watchdog };
    (this.worker ??= this.start()).postMessage(job.input);
  }

  private finish(): Job<Input, Output> | undefined {
    const { job, watchdog } = this.running ?? {};
    clearInterval(watchdog);
    this.running = undefined;
    return job;
  }

  private start(): Worker {
    const worker = this.create({ resourceLimits: ENGINE_LIMITS });
    let cause = 'stopped unexpectedly';
    worker.on('message', (outcome: Outcome<Output>) => {
      if (this.worker !== worker) return;
      const job = this.finish();
      if ('error' in outcome) job?.reject(new Error(outcome.error));
      else job?.resolve(outcome.value);
      this.next();
    });
    worker.on('error', (error) => (cause = causeOfFailure(error)));
    worker.on('exit', () => {
      if (this.worker !== worker) return;
      this.finish()?.reject(new Error(`the engine ${cause}`));
      this.reset();
    });
    return worker;
  }
}

/** The worker's side of a `Thread`. The message of anything thrown is shown to the user. */
export function takeJobs<Input, Output>(work: (input: Input) => Output): void {
  parentPort?.on('message', (input: Input) => {
    try {
      parentPort?.postMessage({ value: work(input) });
    } catch (error) {
      parentPort?.postMessage({ error: (error as Error).message });
    }
  });
}
