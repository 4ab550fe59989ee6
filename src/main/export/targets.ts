import type { Compilation } from '../engine/compile/compilation';
import { exportLibrary } from './c/export-library';
import { exportParser } from './export-parser';
import type { Exported } from './exported-file';
import type { TargetName } from './target-names';
import { exportExtension } from './vscode/export-extension';

/** What a compilation does not know. */
export interface TargetOptions {
  caseNames(): string[];
  /** For `c`: what stands for `emend` in its names. */
  prefix?: string;
}

type Target = (compilation: Compilation, options: TargetOptions) => Exported[];

/** What each target writes. Each throws `BuildError`. */
export const TARGETS: Record<TargetName, Target> = {
  js: exportParser,
  c: (compilation, { prefix }) => exportLibrary(compilation, prefix),
  vscode: exportExtension,
};
