import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ProjectCode } from '../../src/main/app/project-code';
import { createProject } from '../../src/main/project/create-project';
import { loadProject } from '../../src/main/project/load-project';
import { scratch } from '../support/cli';

const FILES = { 'g.y': '', 'g.l': '#include "a.h"\n', 'a.h': 'int a;', 'b.h': '', 'wrap.c': '' };
const NAMING_WRAP = '{"files": {"code": ["wrap.c"]}}';

test('the window’s C files follow unsaved includes and an unsaved manifest', () => {
  const code = new ProjectCode(loadProject(scratch(FILES)));
  const namesFor = (lexer: string, manifest?: string) => {
    code.follow({ grammar: '', lexer, manifest });
    return code.files.map(({ name }) => name);
  };
  expect(namesFor('#include "b.h"\n')).toEqual(['b.h']);
  expect(namesFor('', NAMING_WRAP)).toEqual(['wrap.c']);
  expect(namesFor('', '{"files": ')).toEqual(['wrap.c']);
  expect(namesFor('', '{"files": {"code": ["gone.c", "../x.c"]}}')).toEqual([]);
});

test('they keep their identity until one changes on disk', () => {
  const folder = scratch(FILES);
  const code = new ProjectCode(loadProject(folder));
  const { files } = code;
  code.follow({ grammar: '', lexer: FILES['g.l'] + '%%\n' });
  expect(code.reread()).toBe(false);
  expect(code.files).toBe(files);
  writeFileSync(join(folder, 'a.h'), 'int b;');
  expect(code.reread()).toBe(true);
  expect(code.files).toEqual([{ name: 'a.h', text: 'int b;' }]);
});

test('a copy of a project has its C files', () => {
  const { sources } = loadProject(scratch({ ...FILES, 'emend.json': NAMING_WRAP }));
  expect(createProject(scratch(), sources, []).sources.code).toEqual(sources.code);
  expect(sources.code).toHaveLength(2);
});
