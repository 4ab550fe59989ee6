export interface WorkProgress {
  done: number;
  total: number;
  label: string;
}

/** Long work in short steps, between which its caller can show progress, pause or give up. */
export type Work<Result> = Generator<WorkProgress, Result, void>;

export function finish<Result>(
  work: Work<Result>,
  onProgress?: (progress: WorkProgress) => void,
): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}
