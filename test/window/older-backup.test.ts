import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { type Backup, writeBackup } from '../../src/main/app/backup';
import { loadOrRecover } from '../../src/main/app/origin';
import { scratch } from '../support/cli';

const running = vi.hoisted(() => ({ profile: '' }));
vi.mock('electron', () => ({ app: { getPath: () => running.profile } }));

test('a backup from before catalogues opens whole, with a name for one', () => {
  running.profile = scratch();
  const origin = { kind: 'path', path: join(scratch(), 'gone') } as const;
  const fileNames = {
    grammar: 'src/sums.y',
    lexer: 'src/sums.l',
    spec: 'src/sums.recor',
    profile: 'src/sums.profile.json',
    manifest: 'emend.json',
  };
  writeBackup(origin, {
    name: 'sums',
    fileNames: fileNames as Backup['fileNames'],
    unsaved: { texts: { grammar: '%%\ns: s;' }, cases: [], removedCases: [] },
    savedTexts: { grammar: '%%\ns: ;' },
  });
  expect(loadOrRecover(origin)).toMatchObject({
    fileNames: { ...fileNames, messages: 'src/sums.messages' },
    snapshot: { texts: { grammar: '%%\ns: ;' } },
  });
});
