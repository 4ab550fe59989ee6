import { symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createProject } from '../../src/main/project/create-project';
import { loadProject } from '../../src/main/project/load-project';
import { ownManifest } from '../../src/main/project/own-manifest';
import { loadProjectOf } from '../../src/main/project/project-of-file';
import { scratch } from '../support/cli';

const grammar = (...tokens: string[]) =>
  `%token ${tokens.join(' ')}\n%%\ns: ${tokens.join(' ')};\n`;
const lexer = (...tokens: string[]) =>
  `%%\n${tokens.map((token, index) => `"${index}" return ${token};\n`).join('')}`;
const manifest = (files: object, rest = {}) => JSON.stringify({ files, ...rest });
const [SUMS, SUMS_LEXER] = [grammar('NUM', 'PLUS'), lexer('NUM', 'PLUS')];
const [WORDS, WORDS_LEXER] = [grammar('WORD', 'DOT'), lexer('WORD', 'DOT')];

/** The files that `path` stands for, named from the top of a repository that holds `files`. */
function opened(files: Record<string, string>, path = '.') {
  const top = scratch(files);
  const { root, paths, sources, lexerSearch } = loadProjectOf(join(top, path));
  const named = (file: string) => relative(top, file);
  return {
    root: named(root),
    grammar: named(paths.grammar),
    lexer: sources.lexer && named(paths.lexer),
    manifest: named(paths.manifest),
    best: lexerSearch?.best.map(named),
  };
}

describe('the grammar of a folder', () => {
  test.each(['y', 'yy', 'ypp', 'yxx', 'Y'])('is found below it as a .%s file', (extension) => {
    const name = `src/front/parse.${extension}`;
    expect(opened({ [name]: SUMS })).toMatchObject({ root: '', grammar: name });
  });

  test('is not in hidden folders or packages, nor a file of another tool', () => {
    const others = { '.git/a.y': SUMS, 'node_modules/p/b.y': SUMS, 'art/sprite.yy': '{"x": 1}' };
    expect(opened({ ...others, 'src/g.y': SUMS }).grammar).toBe('src/g.y');
  });

  test('is not behind a link, which could loop or lead out', () => {
    const [top, outside] = [scratch({ 'src/g.y': SUMS }), scratch({ 'out.y': SUMS })];
    symlinkSync(top, join(top, 'src/loop'), 'junction');
    symlinkSync(join(outside, 'out.y'), join(top, 'src/out.y'));
    expect(loadProject(top).paths.grammar).toBe(join(top, 'src/g.y'));
  });

  test('is the one directly in it, whatever is below', () => {
    expect(opened({ 'g.y': SUMS, 'test/t.y': SUMS }).grammar).toBe('g.y');
  });

  test('must be chosen from several, which are listed with the longest first', () => {
    const files = { 'a/small.y': SUMS, 'b/big.y': `${SUMS}t: ;\n` };
    expect(() => opened(files)).toThrow(/several.*\n.*big\.y \(4 lines\)\n.*small\.y \(3 lines\)$/);
  });
});

describe('the lexer', () => {
  test.each(['src/scan.l', 'src/scan.lxx', 'src/scan.l.in', 'src/lex/s.l', 'lex/tokens.txt'])(
    'is found as %s by its tokens',
    (name) => {
      const files = { 'src/g.y': SUMS, [name]: SUMS_LEXER, 'src/other.l': WORDS_LEXER };
      for (const path of ['.', 'src', 'src/g.y']) expect(opened(files, path).lexer).toBe(name);
    },
  );

  test('is found far away in a work tree, but not outside one', () => {
    const files = { 'a/b/c/g.y': SUMS, 'x/scan.l': SUMS_LEXER };
    expect(opened({ ...files, '.git/HEAD': '' }, 'a/b/c/g.y').lexer).toBe('x/scan.l');
    expect(opened(files, 'a/b/c/g.y').lexer).toBeUndefined();
    const beside = { 'mine/.git/HEAD': '', 'mine/g.y': SUMS, 'theirs/scan.l': SUMS_LEXER };
    expect(opened(beside, 'mine').lexer).toBeUndefined();
  });

  test.each([
    ['constructors', SUMS, '%%\n1 return yy::parser::make_NUM(loc);\n2 return P::make_PLUS();\n'],
    ['a macro', SUMS, '%%\n1 EMIT(NUM)\n2 EMIT(PLUS)\n'],
    ['a prefix', `%define api.token.prefix {T_}\n${SUMS}`, lexer('T_NUM', 'T_PLUS')],
    ['characters alone', "%%\ns: 'a' 'b';\n", '%%\n. return yytext[0];\n'],
    ['a grammar with errors', `${SUMS}t: missing;\n`, SUMS_LEXER],
    [
      'keywords elsewhere',
      grammar(...'ABCDEFGHIJKLMNOPQRST'.split('')),
      lexer(...'ABCDE'.split('')),
    ],
  ])('is known despite %s', (_, grammarText, lexerText) => {
    expect(opened({ 'g.y': grammarText, 'scan.l': lexerText }).lexer).toBe('scan.l');
  });

  test.each([
    ['another language’s', { 'scan.l': lexer('NUM', 'WORD', 'DOT') }],
    ['another grammar’s', { 'other.y': SUMS, 'other.l': SUMS_LEXER }],
    ['another folder’s grammar’s', { 'b/other.y': SUMS, 'b/scan.l': SUMS_LEXER }],
    ['a comment', { 'scan.l': '/* NUM PLUS */\n%%\n. ;\n' }],
    ['a text that speaks of tokens', { NEWS: 'NUM and PLUS are new.\n%%\n' }],
    ['a copy of the grammar', { 'g.y.in': `${SUMS}%%\nint f() { return NUM; }` }],
  ])('is not %s', (_, files) => {
    expect(opened({ 'g.y': SUMS, ...files }, 'g.y')).toMatchObject({ lexer: undefined, best: [] });
  });

  test('is the one that fits best, and none of two that fit alike', () => {
    const files = { 'g.y': SUMS, 'a.l': SUMS_LEXER, 'wide.l': lexer('NUM', 'PLUS', 'WORD') };
    expect(opened({ ...files, 'a.l.in': SUMS_LEXER }).lexer).toBe('a.l');
    expect(opened({ ...files, 'b.l': SUMS_LEXER })).toMatchObject({
      lexer: undefined,
      best: ['a.l', 'b.l'],
    });
  });

  test('is not sought below a home folder, and a home out of reach does no harm', () => {
    const top = scratch({ 'g.y': SUMS, 'other/scan.l': SUMS_LEXER });
    onTestFinished(() => void vi.unstubAllEnvs());
    const lexerWithHome = (home: string) => {
      vi.stubEnv('HOME', home).stubEnv('USERPROFILE', home);
      return loadProject(join(top, 'g.y')).sources.lexer?.name;
    };
    expect(lexerWithHome(top)).toBeUndefined();
    expect(lexerWithHome(join(top, 'g.y', 'x'))).toBe(join('other', 'scan.l'));
  });

  test('is not looked for if the manifest says that there is none', () => {
    const files = { 'g.y': SUMS, 'g.l': SUMS_LEXER, 'emend.json': manifest({ lexer: false }) };
    expect(opened(files)).toMatchObject({ lexer: undefined, best: undefined });
  });

  test('opens the grammar whose tokens it returns', () => {
    const files = { 'p/a.y': SUMS, 'p/b.y': WORDS, 'p/x.l': WORDS_LEXER, 'q/y.l': SUMS_LEXER };
    expect(opened(files, 'p/x.l').grammar).toBe('p/b.y');
    expect(opened(files, 'q/y.l').grammar).toBe('p/a.y');
  });

  test('goes into a copy of the project, though it was in a folder next to it', () => {
    const top = scratch({ 'parse/g.y': SUMS, 'lex/scan.l': SUMS_LEXER });
    const copy = scratch();
    createProject(copy, loadProject(join(top, 'parse')).sources, []);
    expect(loadProject(copy).sources.lexer).toEqual({ name: 'scan.l', text: SUMS_LEXER });
  });
});

describe('the manifest', () => {
  test('at the top of a repository serves the grammar that it names, however that is opened', () => {
    const files = { 'a/g.y': SUMS, 'b/g.y': SUMS, 'emend.json': manifest({ grammar: 'a/g.y' }) };
    for (const path of ['.', 'a', 'a/g.y', 'emend.json']) {
      expect(opened(files, path)).toMatchObject({ root: '', grammar: 'a/g.y' });
    }
    expect(opened(files, 'b').manifest).toBe('b/emend.json');
  });

  test('need not name the only grammar', () => {
    const files = { 'a/g.y': SUMS, 'emend.json': '{}' };
    expect(opened(files, 'a/g.y').manifest).toBe('emend.json');
    expect(opened({ ...files, 'b/g.y': SUMS }, 'a/g.y').manifest).toBe('a/emend.json');
  });

  test('names its files even while it has a fault', () => {
    const files = { 'a/g.y': SUMS, 'b/g.y': SUMS };
    const faulty = manifest({ grammar: 'b/g.y' }, { tables: 'best' }).replace(/}$/, ',}');
    expect(opened({ ...files, 'emend.json': faulty }).grammar).toBe('b/g.y');
  });

  test('or cases beside a grammar keep its folder the root', () => {
    expect(opened({ 'a/g.y': SUMS, 'a/emend.json': '{}' }).root).toBe('a');
    expect(opened({ 'a/g.y': SUMS, 'a/cases/one.txt': '' }).root).toBe('a');
  });

  test('of a grammar’s own goes before the shared one, and stands for that grammar', () => {
    const files = { 'a.y': SUMS, 'b.y': WORDS, 'emend.json': '{}', 'b.emend.json': '{}' };
    expect(opened(files, 'a.y').manifest).toBe('emend.json');
    expect(opened(files, 'b.y').manifest).toBe('b.emend.json');
    expect(opened(files, 'b.emend.json').grammar).toBe('b.y');
  });

  test.each([
    ['none', undefined],
    ['a shared one', '{"tables": "lr1"}'],
    ['the first one’s', manifest({ grammar: 'a.y' }, { tables: 'lr1', firstToken: 'NUM' })],
  ])('where there is %s, linking one grammar’s lexer leaves the other’s', (_, shared) => {
    const files = { 'a.y': SUMS, 'b.y': SUMS, 'x.l': SUMS_LEXER, 'y.l': SUMS_LEXER };
    const top = scratch({ ...files, ...(shared && { 'emend.json': shared }) });
    const load = (name: string) => loadProject(join(top, name));
    const link = (grammar: string, lexer: string) => {
      const { path, text } = ownManifest(
        load(grammar),
        load(grammar).sources.manifest?.text,
        lexer,
      );
      writeFileSync(path, text);
      return text;
    };
    link('a.y', 'x.l');
    const own = link('b.y', 'y.l');
    expect(['a.y', 'b.y'].map((name) => load(name).sources.lexer?.name)).toEqual(['x.l', 'y.l']);
    const { tables, firstToken } = JSON.parse(own);
    expect([tables, firstToken]).toEqual([shared && 'lr1', undefined]);
  });
});
