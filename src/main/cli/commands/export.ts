import { join } from 'node:path';
import { exportCaveat, exportParser, writeExport } from '../../export/export-parser';
import { isForeignFile } from '../../project/foreign-file';
import { confirmReplacing } from '../confirm-replacing';
import { withInterruptsBetween } from '../interrupts';
import { building, openForParsing, type ProjectFlags } from '../open-project';
import { print, visibleLine } from '../terminal';

interface ExportFlags extends ProjectFlags {
  out: string;
  force?: boolean;
}

export async function run(path: string, flags: ExportFlags): Promise<void> {
  const { project, compilation } = openForParsing(path, flags);
  const files = await building(project, () => exportParser(compilation));
  const paths = files.map(({ name }) => join(flags.out, name));
  if (!flags.force) await confirmReplacing(paths.filter(isForeignFile));
  await withInterruptsBetween([(): void => writeExport(flags.out, files)]);
  print(`Wrote ${visibleLine(paths.join(' and '))}, with the strategy ${compilation.strategy}.`);
  print(exportCaveat(compilation) ?? []);
}
