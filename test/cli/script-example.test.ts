import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emend, scratch } from '../support/cli';
import { exported } from '../support/exported';

const EXAMPLE = 'grammars/script';

function program(text: string): string {
  const path = join(scratch(), 'p.script');
  writeFileSync(path, text);
  return path;
}

test('a project made from the example has its valid programs and cases', () => {
  const project = join(scratch(), 'mine');
  expect(emend(['init', project, '--from', 'script']).status).toBe(0);
  const { status, stdout } = emend(['test', project]);
  expect(status).toBe(0);
  expect(stdout).toContain('4 of 4 valid programs parse');
});

test('fix writes before a line break or a comment, and keeps the line ends', () => {
  const path = program('if x # why\r\n\ty = f(1\r\n\tz = "a');
  expect(emend(['fix', EXAMPLE, path])).toMatchObject({
    status: 0,
    stdout: 'if x: # why\r\n\ty = f(1)\r\n\tz = "a"',
  });
});

test('fix leaves a wrong margin as it is, and says so', () => {
  const text = 'if x:\ny = 1\n';
  const { status, stdout, stderr } = emend(['fix', EXAMPLE, program(text)]);
  expect([status, stdout]).toEqual([1, text]);
  expect(stderr).toMatch(/^[^\n]*missing indentation before "y" \(not repaired[^\n]*\n$/);
});

test.each(['search', 'models'])('an export with %s says what the command line says', (strategy) => {
  const { parse } = exported(EXAMPLE, '--strategy', strategy);
  const paths = readdirSync(`${EXAMPLE}/cases`)
    .filter((name) => name.endsWith('.script'))
    .map((name) => `${EXAMPLE}/cases/${name}`);
  const flags = ['--strategy', strategy, '--format', 'json'];
  const files = emend(['parse', EXAMPLE, ...paths, ...flags])
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line) as { diagnostics: object[] });
  expect(files.flatMap(({ diagnostics }) => diagnostics).length).toBeGreaterThan(10);
  expect(paths.map((path) => parse(readFileSync(path, 'utf8')).diagnostics)).toEqual(
    files.map(({ diagnostics }) => diagnostics),
  );
});
