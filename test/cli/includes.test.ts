import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emend, scratch } from '../support/cli';
import { includingFiles } from '../support/including';

const MAIN = 'use "lib/a"\n# 40 "gen.src"\nlet c 3;\n';

function faulty() {
  const programs = scratch({ main: MAIN, 'lib/a': 'use "b"', 'lib/b': '\nlet b = = 2;\n' });
  const [main, included] = ['main', 'lib/b'].map((name) => join(programs, name));
  const project = scratch(includingFiles());
  const output = (format: string) => emend(['parse', project, main, '--format', format]).stdout;
  return { project, main, included, output };
}

function messages(project: string, program: string, input?: string): string[] {
  const { stdout } = emend(['parse', project, program, '--format', 'json'], input);
  return JSON.parse(stdout).diagnostics.map(({ message }: { message: string }) => message);
}

test('every format names the right file and line', () => {
  const { main, included, output } = faulty();
  expect(output('gnu')).toMatch(new RegExp(`^${included}:2:\\d+: error[^]*^gen.src:40:`, 'm'));
  expect(output('pretty')).toMatch(
    /2 │ let b = = 2;[^]*main:1:1: note[^]*3 │ let c 3;[^]*3 \+ let c = 3;/,
  );
  expect(output('listing')).toContain(`In ${included}:\n     2 : let b = = 2;\n`);
  expect(output('listing')).toMatch(/3 : let c 3;\n +\^[^]*gen.src:40:\d+: missing/);
  expect(JSON.parse(output('json'))).toMatchObject({
    file: main,
    diagnostics: [
      { file: included, line: 2, repaired: false },
      { file: 'gen.src', line: 40, edits: [{ line: 3 }] },
    ],
  });
  const at = (uri: string, startLine: number) => [
    { physicalLocation: { artifactLocation: { uri }, region: { startLine } } },
  ];
  expect(JSON.parse(output('sarif')).runs[0].results).toMatchObject([
    { locations: at(`file://${included}`, 2) },
    {
      locations: at('gen.src', 40),
      fixes: [{ artifactChanges: [{ artifactLocation: { uri: `file://${main}` } }] }],
    },
  ]);
});

test('fix changes the program alone', () => {
  const { project, main, included } = faulty();
  const { status, stderr } = emend(['fix', project, main, '--write']);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/lib\/b:2:.*not repaired/)]);
  expect(readFileSync(main, 'utf8')).toBe(MAIN.replace('c 3', 'c = 3'));
  expect(readFileSync(included, 'utf8')).toBe('\nlet b = = 2;\n');
  writeFileSync(included, '');
  writeFileSync(main, MAIN);
  expect(emend(['fix', project, main]).status).toBe(0);
});

test('includes stay inside the project and the program’s folder', () => {
  const top = scratch({ secret: 'let s = 1;', 'programs/near': 'let n = 1;' });
  const project = scratch({ ...includingFiles(), shared: 'let p = 1;' });
  const main = join(top, 'programs/main');
  symlinkSync('../secret', join(top, 'programs/link'));
  const names = ['near', 'shared', '../secret', '../absent', 'link', join(top, 'secret')];
  writeFileSync(main, names.map((name) => `use "${name}"\n`).join(''));
  expect(messages(project, main)).toEqual(Array(4).fill(expect.stringMatching(/is outside/)));
  expect(messages(project, '-', 'use "shared" use "near"')).toEqual([
    'cannot include "near": there is no such file',
  ]);
});

test('included files are decoded, and what is no text or leads back is refused', () => {
  const project = scratch({
    ...includingFiles(),
    wide: Buffer.from('\ufefflet a = 1;\r\n', 'utf16le'),
    binary: Buffer.alloc(64),
    main: 'use "wide" use "binary" use "folder" use "alias" use "wide/x"',
  });
  mkdirSync(join(project, 'folder'));
  symlinkSync('main', join(project, 'alias'));
  expect(messages(project, join(project, 'main'))).toEqual([
    'cannot include "binary": it is a binary file, not text',
    'cannot include "folder": it is not a regular file',
    expect.stringMatching(/^cannot include "alias": it includes itself/),
    'cannot include "wide/x": there is no such file',
  ]);
});

test('cases include files of the project, are graded on their own text, and store no absolute path', () => {
  const project = scratch({
    ...includingFiles(),
    'lib/good': 'let a = 1;',
    'lib/bad': 'let a 1;',
    'cases/deep/one.let': 'use "../../lib/good" let b = 2',
    'cases/deep/one.let.intended': 'use "../../lib/good" let b = 2;',
    'cases/two.let': 'use "lib/bad"',
  });
  expect(emend(['test', project, '--update']).status).toBe(0);
  const { cases } = JSON.parse(emend(['test', project, '--format', 'json']).stdout);
  expect(cases).toMatchObject([
    { status: 'same', grade: 'exact' },
    { status: 'same', diagnostics: [{ file: 'lib/bad' }] },
  ]);
  writeFileSync(join(project, 'lib/bad'), 'use "other"');
  writeFileSync(join(project, 'lib/other'), 'let a 1;');
  expect(emend(['test', project]).stdout).toMatch(/- lib\/bad:1:[^]*\+ lib\/other:1:/);
});
