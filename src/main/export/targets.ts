import type { Compilation } from '../engine/compile/compilation';
import { type ExportedFile, exportParser } from './export-parser';
import type { TargetName } from './target-names';

/** What each target writes. Each throws `BuildError`. */
export const TARGETS: Record<TargetName, (compilation: Compilation) => ExportedFile[]> = {
  js: exportParser,
};
