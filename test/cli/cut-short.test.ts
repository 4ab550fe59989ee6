import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, emendWithHook, scratch } from '../support/cli';

describe.skipIf(process.platform === 'win32')('output that is cut short', () => {
  const run = (line: string, args: string[]) =>
    spawnSync('sh', ['-c', line, join(scratch(), 'out'), process.execPath, CLI, ...args], {
      input: `[${'1 '.repeat(200)}${',1'.repeat(2000)}]`,
      encoding: 'utf8',
    });

  test.each([
    ['fix', 'grammars/json', '-'],
    ['parse', 'grammars/json', '-', '--format', 'json'],
    ['test', 'grammars/json', '--format', 'json'],
    ['tune', '--help'],
  ])('fails %s', (...args) => {
    expect(run('printf "%500s" > "$0"; ulimit -f 1; "$@" >> "$0"', args)).toMatchObject({
      status: 2,
      stderr: 'emend: the output is cut short: it is past the system’s limit on file size\n',
    });
  });

  test('fails on standard error too', () => {
    expect(
      run('printf "%500s" > "$0"; ulimit -f 1; "$@" 2>> "$0"', ['fix', 'grammars/json', '-'])
        .status,
    ).toBe(2);
  });

  test.skipIf(!existsSync('/dev/full'))('names a full disk', () => {
    expect(run('"$@" > /dev/full', ['--version'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the disk is full'),
    });
  });
});

describe.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])('%s', (signal) => {
  test.each([
    ['fix', '$', '$/cases/1', '--write'],
    ['test', '$', '--update'],
    ['export', '$', '--out', '$/out'],
    ['tune', '$', '--out', '$/out'],
    ['init', '$/new'],
  ])('ends %s, and leaves no temporary file', (...args) => {
    const folder = scratch({
      'g.y': "%%\ns: 'a' 'b' ;",
      'cases/1': 'a',
      'cases/1.intended': 'a b',
      'cases/2': 'b',
    });
    const words = args.map((word) => word.replace('$', folder));
    const run = emendWithHook(words, 'renameSync', `process.kill(process.pid, '${signal}')`);
    expect(run.signal).toBe(signal);
    const left = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    expect(left.filter((name) => /\.tmp$|2\.expected/.test(name))).toEqual([]);
  });
});
