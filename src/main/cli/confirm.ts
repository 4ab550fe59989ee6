import { createInterface } from 'node:readline';
import { writeError } from './output';
import { visibleLine } from './terminal';

export function canAsk(): boolean {
  return process.stdin.isTTY && process.stderr.isTTY;
}

/** No answer is a no. */
export async function confirm(question: string): Promise<boolean> {
  writeError(`${visibleLine(question)} [y/N] `);
  const lines = createInterface({ input: process.stdin });
  try {
    for await (const line of lines) return /^\s*y(es)?\s*$/i.test(line);
    return false;
  } finally {
    lines.close();
  }
}
