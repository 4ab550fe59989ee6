import { CLI, runTool } from '../bench/suite';

/** Writes `emend.c` and `emend.h` with the built command. */
export function exportLibrary(project: string, strategy: string, folder: string): void {
  const flags = ['--target', 'c', '--strategy', strategy, '--out', folder];
  runTool('.', process.execPath, CLI, 'export', project, ...flags);
}
