import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { expect } from 'vitest';
import { CLI, scratch } from '../support/cli';

/** The code under a heading of the manual, so that what users copy is what is tested. */
export function recipe(heading: string) {
  const section = readFileSync('docs/editors.md', 'utf8').split(`\n## ${heading}\n`)[1];
  const code = /```\w+\n([^]*?)```/.exec(section)![1];
  return code.replaceAll('/path/to/calc', () => resolve('grammars/calc'));
}

/** Says so if the tests that need a program are skipped. */
export function lacks(what: string, isThere: unknown) {
  if (!isThere) console.warn(`Skipped: this test needs ${what}.`);
  return !isThere;
}

export const runs = (program: string, ...args: string[]) => spawnSync(program, args).status === 0;

/** Runs an editor among these files, with `emend` on its path and no settings but theirs. */
export function runEditor(program: string, args: string[], files: Record<string, string>) {
  const folder = scratch({
    ...files,
    'bin/emend': '#!/bin/sh\nexec "$EMEND_NODE" "$EMEND_CLI" "$@"\n',
  });
  chmodSync(join(folder, 'bin/emend'), 0o755);
  const PATH = [join(folder, 'bin'), process.env.PATH].join(delimiter);
  const env = { PATH, HOME: folder, LANG: 'C.UTF-8', EMEND_NODE: process.execPath, EMEND_CLI: CLI };
  const run = spawnSync(program, args, { cwd: folder, env, encoding: 'utf8', timeout: 55_000 });
  expect(run.status, run.stderr).toBe(0);
  return JSON.parse(run.stdout);
}
