import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { emend, scratch } from '../support/cli';
import { ONE_CHARACTER_TOKENS } from '../support/project';

const SUMS = "%%\ne: e '+' e | 'n' ;\n";
const project = (grammar: string | Buffer, others = {}) =>
  scratch({ 'g.y': grammar, 'g.l': ONE_CHARACTER_TOKENS, ...others });

test('a lost program is shown with what each parser makes of it', () => {
  const { status, stdout } = emend(['diff', project(SUMS), project(`%nonassoc '+'\n${SUMS}`)]);
  expect(status).toBe(1);
  expect(stdout).toContain(`Lost: only the old parser accepts this
  n + n + n
    old  e: e '+' [e]
         └ e: e • '+' e
    new  unexpected "+"; expected end of input

1 conflict gone, 0 new; programs are lost.`);
});

test('only "same" exits with 0, however the file was saved', () => {
  const saved = Buffer.from(`\ufeff%right '+'\n${SUMS}`.replaceAll('\n', '\r\n'), 'utf16le');
  const run = emend(['diff', project(SUMS), project(saved), '--format', 'json']);
  expect(run.status).toBe(0);
  expect(JSON.parse(run.stdout)).toEqual({
    verdict: 'same',
    differences: [],
    conflicts: { gone: 1, new: 0, blame: [] },
  });
});

test('valid programs are tried, and a new conflict names its line', () => {
  const others = { 'emend.json': '{"valid":["ok/*"]}', 'ok/a': 'n\n+ n + n\n', 'ok/b': 'n' };
  const after = project(`%left '+'\n${SUMS}e: '-' e ;\n`, others);
  const { differences, valid, conflicts } = JSON.parse(
    emend(['diff', project(SUMS), after, '--format', 'json']).stdout,
  );
  expect(valid).toEqual({ programs: 2, differing: 1 });
  expect(differences.at(-1)).toMatchObject({
    kind: 'regrouped',
    file: join(after, 'ok/a'),
    line: 1,
  });
  expect(conflicts.blame).toMatchObject([{ count: 1, line: 4 }]);
});

test('a grammar with errors is named, with its line', () => {
  const broken = project('%%\ne: nosuch ;\n');
  const { status, stderr } = emend(['diff', broken, project(SUMS)]);
  expect(status).toBe(1);
  expect(stderr).toContain(`${join(broken, 'g.y')}:2:4: error: nosuch is not a token`);
});

test.each([[[]], [['.', '--since', 'HEAD']]])('it takes two versions: %j', (more) => {
  expect(emend(['diff', project(SUMS), ...more])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('name two projects'),
  });
});

describe('--since', () => {
  function repository(files: Record<string, string>, links: Record<string, string> = {}) {
    const root = scratch(files);
    for (const [name, target] of Object.entries(links)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      symlinkSync(target, join(root, name));
    }
    const git = (...words: string[]) =>
      execFileSync('git', [
        '-C',
        root,
        '-c',
        'user.name=t',
        '-c',
        'user.email=t@example.org',
        ...words,
      ]);
    git('init', '-q');
    git('add', '.');
    git('commit', '-q', '--no-gpg-sign', '-m', 'first');
    return root;
  }

  test('reads the old grammar, lexer and headers, and leaves nothing behind', () => {
    const root = repository({
      'src/old name.y': "%token WORD\n%%\ns: WORD | s ',' WORD ;\n",
      'src/old name.l':
        '%{\n#include "kinds.h"\n%}\n%%\n[a-z]+ return WORD;\n[,;] return SEPARATOR;\n" " ;\n',
      'include/kinds.h': "#define SEPARATOR ','\n",
    });
    for (const kind of ['y', 'l'])
      renameSync(join(root, `src/old name.${kind}`), join(root, `src/new.${kind}`));
    const temporary = scratch();
    vi.stubEnv('TMPDIR', temporary);
    const diff = () =>
      JSON.parse(emend(['diff', join(root, 'src'), '--since', 'HEAD', '--format', 'json']).stdout);
    expect(diff().verdict).toBe('same');
    writeFileSync(join(root, 'include/kinds.h'), "#define SEPARATOR ';'\n");
    expect(diff().differences[0]).toMatchObject({ kind: 'lost' });
    vi.unstubAllEnvs();
    expect(readdirSync(temporary)).toEqual([]);
  });

  test('reads the lexer of --lexer from git too, and follows links', () => {
    const root = repository(
      { 'real/g.y': SUMS, 'lex/scan.l': ONE_CHARACTER_TOKENS },
      { 'p/g.y': '../real/g.y' },
    );
    const lexer = join(root, 'lex/scan.l');
    const diff = () => emend(['diff', join(root, 'p'), '--since', ':/first', '--lexer', lexer]);
    expect(diff()).toMatchObject({ status: 0, stderr: '' });
    writeFileSync(lexer, "%%\n[ \\t\\r\\n]+ ;\nm return 'n';\n. return yytext[0];\n");
    expect(diff().stdout).toContain('Programs are gained');
  });

  test('says what is wrong', () => {
    const root = repository({ 'g.y': '%%\ne: nosuch ;\n' });
    writeFileSync(join(root, 'g.y'), SUMS);
    writeFileSync(join(root, 'h.y'), SUMS);
    const refusal = (path: string, revision: string) =>
      emend(['diff', path, `--since=${revision}`]).stderr;
    expect(refusal(join(root, 'g.y'), 'HEAD')).toContain('HEAD:g.y:2:4: error: nosuch');
    expect(refusal(join(root, 'h.y'), 'HEAD')).toContain('h.y did not exist at HEAD');
    expect(refusal(join(root, 'g.y'), '--all')).toContain('git knows no revision "--all"');
    expect(refusal(project(SUMS), 'HEAD')).toContain('is in no git repository');
  });
});
