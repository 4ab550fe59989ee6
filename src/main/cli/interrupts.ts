import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Runs steps that write files. A signal ends the process between two of them, so that it leaves no
 * temporary file. Elsewhere nothing listens, since that would keep Ctrl-C waiting for a long parse.
 */
export async function withInterruptsBetween(steps: readonly (() => void)[]): Promise<void> {
  const release = (): void => SIGNALS.forEach((signal) => process.off(signal, end));
  const end = (signal: NodeJS.Signals): void => {
    release();
    // A shell ends its script only if the command died of the signal.
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, end);
  try {
    for (const step of steps) {
      step();
      // Signals are delivered when the event loop polls, which it may not do before the first turn.
      await setImmediate();
      await setImmediate();
    }
  } finally {
    release();
  }
}
