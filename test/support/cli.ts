import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';

export const CLI = resolve('out/main/cli.js');

/** Runs the built command line, which must never show a stack trace or an internal error. */
export function emend(args: string[], input?: string | Buffer) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: { ...process.env, FORCE_COLOR: undefined },
  });
  expect(stderr).not.toMatch(/\n\s+at |internal error/);
  return { status, stdout, stderr };
}

/** Runs it with `code` before each call of a function of `fs`, whose arguments are `args`. */
export function emendWithHook(args: string[], call: string, code: string) {
  const hook = `
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    const real = { ...fs };
    fs.${call} = (...args) => { ${code}; return real.${call}(...args); };
    syncBuiltinESMExports();`;
  const preload = `--import=data:text/javascript,${encodeURIComponent(hook)}`;
  return spawnSync(process.execPath, [preload, CLI, ...args], { encoding: 'utf8' });
}

/** A folder with these files, which is removed after the test. */
export function scratch(files: Record<string, string | Buffer> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'emend-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
