/** The limit on the memory of a thread that runs the engine, for the window and the language server. */
import type { ResourceLimits } from 'node:worker_threads';

const MEMORY_MB = Number(process.env.EMEND_ENGINE_MEMORY_MB) || 2048;

export const ENGINE_LIMITS: ResourceLimits = { maxOldGenerationSizeMb: MEMORY_MB };

/** What follows "the engine", for a thread that ended with this error. */
export function causeOfFailure({ code, message }: NodeJS.ErrnoException): string {
  const isMemory = code === 'ERR_WORKER_OUT_OF_MEMORY';
  return isMemory ? `reached its memory limit of ${MEMORY_MB} MB` : `failed (${message})`;
}
