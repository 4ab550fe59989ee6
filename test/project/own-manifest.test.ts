import { expect, test, vi } from 'vitest';
import type { Project } from '../../src/main/project/load-project';
import { ownManifest } from '../../src/main/project/own-manifest';

vi.mock('node:path', async (original) => (await original<{ win32: object }>()).win32);

test('on Windows too, a manifest’s paths have slashes', () => {
  const paths = { grammar: 'C:\\p\\src\\g.y', manifest: 'C:\\p\\emend.json' };
  const { text } = ownManifest({ root: 'C:\\p', paths } as Project, undefined);
  expect(JSON.parse(text).files).toEqual({ grammar: 'src/g.y' });
});
