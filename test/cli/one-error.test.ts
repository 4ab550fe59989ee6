import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emend, scratch } from '../support/cli';

test('the page that follows one error shows what the command prints', () => {
  const page = readFileSync('docs/one-error.md', 'utf8');
  const blocks = (kind: string) =>
    [...page.matchAll(RegExp('```' + kind + '\\n([^]*?)```', 'g'))].map(([, text]) => text);
  const file = join(scratch({ 'gcd.c': blocks('c')[0] }), 'gcd.c');
  const { stdout } = emend(['parse', 'grammars/c', file, '--explain']);
  const shown = blocks('console').flatMap((text) => text.match(/^[^$\n].*/gm)!);
  expect(shown).toHaveLength(4);
  for (const line of shown) expect(stdout).toContain(line.trim());
});
