import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { exportCaveat } from '../../export/export-parser';
import { type Exported, isSavedAt, summaryOf, writeExport } from '../../export/exported-file';
import type { TargetName } from '../../export/target-names';
import { TARGETS } from '../../export/targets';
import { caseNamesIn } from '../../project/cases';
import { isForeignFile } from '../../project/foreign-file';
import { UserError } from '../../project/user-error';
import { confirmReplacing } from '../confirm-replacing';
import { ExitStatus, Failure } from '../exit-status';
import { withInterruptsBetween } from '../interrupts';
import { building, openForParsing, type ProjectFlags } from '../open-project';
import { print, visibleLine } from '../terminal';

interface ExportFlags extends ProjectFlags {
  prefix?: string;
  out: string;
  target: TargetName;
  force?: boolean;
  check?: boolean;
}

export async function run(path: string, flags: ExportFlags): Promise<void> {
  if (flags.prefix !== undefined && flags.target !== 'c') {
    throw new UserError('--prefix is for a C library: add --target c');
  }
  const { project, compilation } = openForParsing(path, flags);
  const caseNames = (): string[] => caseNamesIn(project.casesFolder);
  const files = await building(project, () =>
    TARGETS[flags.target](compilation, { caseNames, prefix: flags.prefix }),
  );
  if (flags.check) return check(flags.out, files);
  const paths = files.map(({ name }) => join(flags.out, name));
  if (!flags.force) await confirmReplacing(paths.filter(isForeignFile));
  await withInterruptsBetween([(): void => writeExport(flags.out, files)]);
  print(
    `Wrote ${visibleLine(paths.join(' and '))}, with the strategy ${compilation.strategy}.${visibleLine(summaryOf(files))}`,
  );
  print(exportCaveat(compilation, flags.target) ?? []);
}

function check(folder: string, files: readonly Exported[]): void {
  const faults = files.flatMap((file) => {
    const path = join(folder, file.name);
    return isSavedAt(path, file)
      ? []
      : `${path} is ${existsSync(path) ? 'out of date' : 'missing'}`;
  });
  if (faults.length > 0) {
    throw new Failure(`${faults.join(', and ')}; export again, without --check`, ExitStatus.found);
  }
  print(`The export in ${visibleLine(folder)} is up to date.`);
}
