import type { Compilation } from '../engine/compile/compilation';
import type * as Judge from './judge-valid';

export interface ValidFlags {
  valid?: string[];
}

/** A project that names no valid programs need not wait for this code to load. */
export async function loadJudge(
  { manifest }: Compilation,
  flags: ValidFlags,
): Promise<typeof Judge | undefined> {
  return (flags.valid ?? manifest?.valid)?.length ? import('./judge-valid') : undefined;
}
