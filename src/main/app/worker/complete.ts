import type { Work } from '../../engine/bench/valid/work';
import type { Job } from './query';

/** Does long work in turns with other queries, and shows its progress. */
export async function complete<Result>(job: Job, work: Work<Result>): Promise<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    const { done, total, label } = step.value;
    job.progress(done, total, label);
    await job.pause();
  }
}
