import type { Compilation } from '../engine/compile/compilation';
import { exportParser } from './export-parser';
import type { Exported } from './exported-file';
import type { TargetName } from './target-names';
import { exportExtension } from './vscode/export-extension';

/** What a compilation does not know of its project. */
export interface ProjectFacts {
  caseNames(): string[];
}

/** What each target writes. Each throws `BuildError`. */
export const TARGETS: Record<
  TargetName,
  (compilation: Compilation, facts: ProjectFacts) => Exported[]
> = {
  js: exportParser,
  vscode: exportExtension,
};
