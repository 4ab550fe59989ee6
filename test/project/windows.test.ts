// What only Windows does, with mocks.
import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { writeAtomically } from '../../src/main/project/atomic-write';
import { scratch } from '../support/cli';

vi.mock('node:fs', async (original) => {
  const fs = await original<{ renameSync: typeof renameSync }>();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

afterEach(() => {
  vi.mocked(renameSync).mockReset();
  vi.restoreAllMocks();
});

const failing = (code: string) => () => {
  throw Object.assign(new Error(code), { code });
};

function fileOn(platform: NodeJS.Platform) {
  const folder = scratch({ f: 'old' });
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  return { folder, path: join(folder, 'f') };
}

test('a rename outlasts a program that holds the file for a moment', () => {
  const { path } = fileOn('win32');
  for (const code of ['EPERM', 'EACCES', 'EBUSY']) {
    vi.mocked(renameSync).mockImplementationOnce(failing(code));
  }
  writeAtomically(path, 'new');
  expect(readFileSync(path, 'utf8')).toBe('new');
});

test.each([
  ['win32', 'EPERM', 9],
  ['win32', 'ENOSPC', 1],
  ['linux', 'EPERM', 1],
] as const)(
  'on %s it gives up on %s at try %i, and leaves the old file',
  (platform, code, tries) => {
    const { folder, path } = fileOn(platform);
    vi.mocked(renameSync).mockImplementation(failing(code));
    expect(() => writeAtomically(path, 'new')).toThrow(/^cannot write/);
    expect(renameSync).toHaveBeenCalledTimes(tries);
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['f'], 'old']);
  },
);
