import { createFromExample } from '../../project/create-project';
import { withInterruptsBetween } from '../interrupts';
import { print, visibleLine } from '../terminal';

export async function run(folder: string, { from }: { from: string }): Promise<void> {
  await withInterruptsBetween([(): void => void createFromExample(from, folder)]);
  const name = visibleLine(/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder));
  print([
    `Created ${name} from the ${from} example. Next:`,
    `  emend test ${name}    replays its cases`,
    `  emend open ${name}    opens it in the workbench`,
  ]);
}
