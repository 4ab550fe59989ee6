import { chmodSync, existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { emend, scratch } from '../support/cli';

afterEach(() => vi.unstubAllEnvs());

/** A shell script stands in for Electron. */
function useElectron(script: string) {
  const folder = scratch({ electron: `#!/bin/sh\n${script}\n` });
  chmodSync(join(folder, 'electron'), 0o755);
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', folder);
  vi.stubEnv('DISPLAY', 'none');
}

test('a project that cannot be read is refused in the terminal', () => {
  expect(emend(['open', 'absent.y'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no such file'),
  });
});

test('without Electron, it says what is missing', () => {
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', scratch());
  expect(emend([])).toMatchObject({ status: 2, stderr: expect.stringContaining('needs Electron') });
});

describe.runIf(process.platform === 'linux')('on Linux', () => {
  test('the app gets the project’s whole path, and its last words are shown if it fails', () => {
    useElectron('echo "$@" >&2; exit 3');
    const { status, stderr } = emend(['open', 'grammars/calc']);
    expect(status).toBe(2);
    expect(stderr).toContain('the workbench ended with 3');
    expect(stderr).toContain(resolve('grammars/calc'));
  });

  test('the app gets a lexer command as one argument', () => {
    useElectron('printf "[%s]" "$@" >&2; exit 3');
    const flag = ['--lexer-command', './lex "a b"'];
    expect(emend(['open', 'grammars/calc', ...flag]).stderr).toContain(
      '[--lexer-command=./lex "a b"]',
    );
    expect(emend(['open', ...flag]).stderr).toContain('needs a project');
  });

  test('with --download, npm gets Electron into the cache, and only once', () => {
    const bin = scratch({
      npm: `#!/bin/sh
        grep -q '"electron":"[0-9]' package.json && mkdir node_modules node_modules/electron || exit
        echo 'module.exports = "/bin/true";' >node_modules/electron/index.js`,
    });
    chmodSync(join(bin, 'npm'), 0o755);
    const cache = scratch();
    vi.stubEnv('PATH', `${bin}:${process.env.PATH}`);
    vi.stubEnv('XDG_CACHE_HOME', cache);
    vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', scratch());
    vi.stubEnv('DISPLAY', 'none');
    expect(emend(['open']).stderr).toContain('emend open --download');
    expect(existsSync(join(cache, 'emend'))).toBe(false);
    expect(emend(['open', '--download'])).toMatchObject({ status: 0, stderr: '' });
    expect(emend(['open']).status).toBe(0);
  });

  test('without a display, it says so', () => {
    useElectron('exit 0');
    expect(emend(['open']).status).toBe(0);
    vi.stubEnv('DISPLAY', '');
    vi.stubEnv('WAYLAND_DISPLAY', '');
    expect(emend(['open']).stderr).toContain('needs a display');
  });
});
