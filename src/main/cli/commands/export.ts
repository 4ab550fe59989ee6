import { join } from 'node:path';
import { type ExportedFile, writeExport } from '../../export/export-parser';
import type { TargetName } from '../../export/target-names';
import { TARGETS } from '../../export/targets';
import { isForeignFile } from '../../project/foreign-file';
import { readIfPossible } from '../../project/text-file';
import { confirmReplacing } from '../confirm-replacing';
import { ExitStatus, Failure } from '../exit-status';
import { withInterruptsBetween } from '../interrupts';
import { building, openForParsing, type ProjectFlags } from '../open-project';
import { print, visibleLine } from '../terminal';

interface ExportFlags extends ProjectFlags {
  out: string;
  target: TargetName;
  force?: boolean;
  check?: boolean;
}

export async function run(path: string, flags: ExportFlags): Promise<void> {
  const { project, compilation } = openForParsing(path, flags);
  const files = await building(project, () => TARGETS[flags.target](compilation));
  if (flags.check) return check(flags.out, files);
  const paths = files.map(({ name }) => join(flags.out, name));
  if (!flags.force) await confirmReplacing(paths.filter(isForeignFile));
  await withInterruptsBetween([(): void => writeExport(flags.out, files)]);
  print(`Wrote ${visibleLine(paths.join(' and '))}, with the strategy ${compilation.strategy}.`);
}

/** Line ends do not count, since a checkout may have changed them. */
function check(folder: string, files: readonly ExportedFile[]): void {
  const faults = files.flatMap(({ name, text }) => {
    const path = join(folder, name);
    const saved = readIfPossible(path)?.text;
    return saved === text ? [] : `${path} is ${saved === undefined ? 'missing' : 'out of date'}`;
  });
  if (faults.length > 0) {
    throw new Failure(`${faults.join(', and ')}; export again, without --check`, ExitStatus.found);
  }
  print(`The export in ${visibleLine(folder)} is up to date.`);
}
