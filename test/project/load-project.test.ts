import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { updateManifest } from '../../src/main/engine/compile/manifest';
import { createFromExample, createProject } from '../../src/main/project/create-project';
import { loadProject, type Project } from '../../src/main/project/load-project';
import { loadProjectOf } from '../../src/main/project/project-of-file';
import { scratch } from '../support/cli';

const GRAMMAR = '%%\ns: ;\n';
const namesOf = ({ sources }: Project) => Object.values(sources).map(({ name }) => name);
const manifest = (files: object) => JSON.stringify({ files });

test('a folder, its grammar and any of its other files stand for one project', () => {
  const folder = scratch({
    'g.y': GRAMMAR,
    'g.l': '',
    'g.recor': '',
    'g.messages': '',
    'emend.json': '{}',
    'x.l': '',
  });
  for (const name of ['.', 'g.y', 'g.l', 'g.recor', 'g.messages', 'emend.json']) {
    expect(namesOf(loadProjectOf(join(folder, name)))).toEqual([
      'g.y',
      'g.l',
      'g.recor',
      'g.messages',
      'emend.json',
    ]);
  }
  expect(namesOf(loadProjectOf(join(folder, 'x.l')))).toContain('x.l');
  expect(() => loadProjectOf(join(folder, 'absent.json'))).toThrow(/no such file/);
});

test('a flag names the catalogue before the manifest does, and a copy has it too', () => {
  const folder = scratch({
    'g.y': GRAMMAR,
    'g.messages': '# beside',
    'de.messages': '# named',
    'fr.messages': '# flag',
    'emend.json': manifest({ messages: 'de.messages' }),
  });
  const flagged = loadProject(folder, { messages: join(folder, 'fr.messages') });
  expect(flagged.sources.messages?.text).toBe('# flag');
  expect(loadProjectOf(join(folder, 'fr.messages')).sources.messages?.text).toBe('# flag');
  const copy = createProject(scratch(), loadProject(folder).sources, []);
  expect(loadProject(copy.root).sources.messages).toEqual({ name: 'de.messages', text: '# named' });
});

test('a manifest names files for its own grammar only', () => {
  const files = manifest({ grammar: 'a.y', lexer: 'src/scan.l' });
  const folder = scratch({ 'a.y': GRAMMAR, 'b.y': GRAMMAR, 'src/scan.l': '', 'emend.json': files });
  expect(namesOf(loadProject(folder))).toEqual(['a.y', join('src', 'scan.l'), 'emend.json']);
  expect(namesOf(loadProject(join(folder, 'b.y')))).toEqual(['b.y', 'emend.json']);
});

test('no grammar, several grammars and a missing lexer are explained', () => {
  expect(() => loadProject(scratch())).toThrow(/holds no grammar/);
  expect(() => loadProject(scratch({ 'a.y': '', 'b.y': '' }))).toThrow(
    /several grammars.*\n.*a\.y.*\n.*b\.y/,
  );
  const folder = scratch({ 'a.y': '', 'emend.json': manifest({ lexer: 'gone.l' }) });
  expect(() => loadProject(folder)).toThrow(/gone\.l: there is no such file/);
});

test('a manifest from a newer Emend is refused', () => {
  const folder = scratch({ 'g.y': GRAMMAR, 'emend.json': '{\n"version": 2 }' });
  expect(() => loadProject(folder)).toThrow(/emend\.json:2: .*from a newer Emend/);
});

test('unknown fields of a manifest survive a change and a copy', () => {
  const text = '{\n  "later": { "x": [1] },\n  "tables": "slr"\n}\n';
  const { sources } = loadProject(scratch({ 'g.y': GRAMMAR, 'emend.json': text }));
  sources.manifest!.text = updateManifest(text, ['tables'], 'lr1');
  const copy = createProject(scratch(), sources, []);
  expect(readFileSync(copy.paths.manifest, 'utf8')).toBe(text.replace('slr', 'lr1'));
});

test.each(['grammar', 'lexer', 'recovery', 'profile', 'messages', 'cases'])(
  'files.%s cannot lead out of the project',
  (key) => {
    const outside = scratch();
    for (const path of ['../x', 'a/../../x', join(outside, 'x'), 'link/x']) {
      const folder = scratch({ 'g.y': GRAMMAR, 'emend.json': manifest({ [key]: path }) });
      symlinkSync(outside, join(folder, 'link'), 'junction');
      expect(() => loadProject(folder)).toThrow(/outside the project/);
    }
  },
);

test('nor can the manifest of a project that is being created', () => {
  const parent = scratch();
  const sources = {
    grammar: { name: 'g.y', text: GRAMMAR },
    manifest: { name: 'emend.json', text: manifest({ cases: '../out' }) },
  };
  const cases = [{ name: 'a.txt', program: '' }];
  expect(() => createProject(join(parent, 'p'), sources, cases)).toThrow(/is outside/);
  expect(readdirSync(parent)).toEqual([]);
});

test('creating a project overwrites nothing, and leaves nothing if it fails', () => {
  const taken = scratch({ 'cases/valid.calc.intended': 'mine' });
  expect(() => createFromExample('calc', taken)).toThrow(/already exists/);
  expect(readdirSync(taken)).toEqual(['cases']);

  const folder = scratch();
  const sources = { grammar: { name: 'g.y', text: GRAMMAR } };
  expect(() => createProject(folder, sources, [{ name: '.hidden', program: '' }])).toThrow(
    /name of a case/,
  );
  expect(existsSync(join(folder, 'g.y'))).toBe(false);
});

test('an example is not copied beside another grammar, whose folder it would take over', () => {
  const folder = scratch({ 'mine.y': "%%\ns: 'a';" });
  expect(() => createFromExample('calc', folder)).toThrow(/mine\.y already exists/);
});

test('a lexer is not read as a grammar', () => {
  expect(() => loadProject('grammars/calc/calc.l')).toThrow('is not a project');
});
