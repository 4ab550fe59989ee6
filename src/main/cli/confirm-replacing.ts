import { createInterface } from 'node:readline';
import { UserError } from '../project/user-error';
import { writeError } from './output';
import { visibleLine } from './terminal';

/** Returns if the user, who must be at a terminal, agrees to lose what each of these files holds. */
export async function confirmReplacing(paths: readonly string[]): Promise<void> {
  if (paths.length === 0) return;
  const [verb, them] = paths.length > 1 ? ['hold', 'them'] : ['holds', 'it'];
  const fact = `${paths.join(' and ')} ${verb} text that Emend did not write`;
  if (!process.stdin.isTTY || !process.stderr.isTTY) {
    throw new UserError(`${fact}: choose another --out, or replace ${them} with --force`);
  }
  writeError(`${visibleLine(fact)}. Replace ${them}? [y/N] `);
  if (!/^\s*y(es)?\s*$/i.test(await readLine())) throw new UserError('nothing is written');
}

async function readLine(): Promise<string> {
  const lines = createInterface({ input: process.stdin });
  try {
    for await (const line of lines) return line;
    return '';
  } finally {
    lines.close();
  }
}
