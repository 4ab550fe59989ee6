import type { Compilation } from '../engine/compile/compilation';
import { exportLibrary } from './c/export-library';
import { type ExportedFile, exportParser } from './export-parser';
import type { TargetName } from './target-names';

export interface ExportOptions {
  /** For `c`: what stands for `emend` in its names. */
  prefix?: string;
}

type Target = (compilation: Compilation, options?: ExportOptions) => ExportedFile[];

/** What each target writes. Each throws `BuildError`. */
export const TARGETS: Record<TargetName, Target> = {
  js: exportParser,
  c: (compilation, options) => exportLibrary(compilation, options?.prefix),
};
