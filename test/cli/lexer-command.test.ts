import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { emend, scratch } from '../support/cli';
import { commandFor, GRAMMAR, lexerScript, VALID } from '../support/hand-lexed';

afterEach(() => vi.unstubAllEnvs());

const BROKEN = VALID.replace(' then', '');
const CASES = { 'cases/a.txt': BROKEN, 'cases/a.txt.intended': VALID };

function project(files: Record<string, string> = {}, first?: string) {
  const folder = scratch({ 'g.y': GRAMMAR, 'my lexer.cjs': lexerScript(first), ...files });
  const flag = ['--lexer-command', commandFor(join(folder, 'my lexer.cjs'))];
  const run = (command: string, args: string[] = [], input?: string) =>
    emend([command, folder, ...args, ...flag], input);
  return { folder, run };
}

test('parse and fix take the command’s tokens', () => {
  const { run } = project();
  expect(run('parse', ['-'], VALID)).toEqual({ status: 0, stdout: '', stderr: '' });
  const { status, stdout } = run('parse', ['-', '--format', 'json'], 'print "😀" ¿;');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([{ column: 11, edits: [{ delete: '¿' }] }]);
  expect(run('fix', ['-'], BROKEN)).toMatchObject({ status: 0, stdout: VALID });
});

test('test and compare grade the cases, and run the command once for each text', () => {
  const log = `fs.appendFileSync(__dirname + '/log', JSON.stringify(text) + '\\n')`;
  const { folder, run } = project(CASES, log);
  const { strategies } = JSON.parse(run('compare', ['--format', 'json']).stdout);
  const search = strategies.find(({ strategy }: { strategy: string }) => strategy === 'search');
  expect(search.cases).toMatchObject([{ grade: 'exact' }]);
  const texts = readFileSync(join(folder, 'log'), 'utf8').split('\n');
  expect(new Set(texts).size).toBe(texts.length);
  expect(texts.length).toBeLessThan(20);
  expect(run('test', ['--update', '--min-score', '100']).status).toBe(0);
  expect(run('test').status).toBe(0);
});

test('valid programs are judged on the command’s tokens', () => {
  const { run } = project({
    'emend.json': '{"valid": ["good"]}',
    'good/a': VALID,
    'good/b': BROKEN,
  });
  expect(run('check')).toMatchObject({ status: 1, stdout: expect.stringContaining('1 of 2') });
});

test.each(['search', 'models'])(
  'tune learns for %s',
  (strategy) => {
    const { folder, run } = project({
      ...CASES,
      'cases/b.txt': 'print 1 1;',
      'cases/b.txt.intended': 'print 1;',
    });
    const out = join(folder, 'tuned');
    expect(run('tune', ['--strategy', strategy, '--out', out]).status).toBe(0);
    const flags = ['--strategy', strategy, strategy === 'search' ? '--profile' : '--recovery', out];
    expect(run('fix', ['-', ...flags], BROKEN).stdout).toBe(VALID);
  },
  180_000,
);

test('an export says that it needs tokens, and writes the command’s spellings', async () => {
  const { folder, run } = project();
  expect(run('export', ['--out', folder]).stdout).toContain('parse(tokens, { text })');
  const { parse } = await import(pathToFileURL(join(folder, 'parser.mjs')).href);
  const tokens = [{ type: 'K_IF' }, { type: 'NUMBER', text: '1' }, { type: 'K_END' }];
  expect(parse(tokens, { text: 'if 1 end' }).diagnostics[0].message).toContain('"then"');
});

test.each([
  ['console.error("no tables"); process.exit(3)', 'failed with the status 3: no tables'],
  ['process.kill(process.pid, "SIGKILL")', 'was ended by SIGKILL'],
  ['console.log("Hello")', 'printed what is no token: line 1, "Hello", is not three numbers'],
  ['process.stdout.write("1 0 0\\n".repeat(1e6))', 'was stopped: it printed far more'],
])('a command that does %s', (first, message) => {
  expect(project({}, first).run('parse', ['-'], VALID)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`emend: the lexer command ${message}`),
  });
});

test('a command that hangs is stopped', () => {
  vi.stubEnv('EMEND_LEXER_SECONDS', '1');
  const { status, stderr } = project({}, 'setInterval(() => {}, 1000)').run('check');
  expect([status, stderr]).toEqual([2, expect.stringContaining('was stopped after 1 second;')]);
});

test('a text on which the command fails is named, and other files are still parsed', () => {
  const files = { a: 'boom', b: BROKEN, 'cases/c.txt': 'boom' };
  const { folder, run } = project(files, 'if (text === "boom") process.exit(1)');
  const { status, stdout, stderr } = run('parse', [join(folder, 'a'), join(folder, 'b')]);
  expect(status).toBe(2);
  expect(stderr).toBe(`emend: ${join(folder, 'a')}: the lexer command failed with the status 1\n`);
  expect(stdout).toContain('"then"');
  expect(run('test').stderr).toContain('c.txt: the lexer command failed');
});

test('a program that cannot be started', () => {
  const { folder } = project();
  const fault = (line: string) => emend(['check', folder, '--lexer-command', line]).stderr;
  expect(fault('./absent -q')).toContain('cannot start ./absent: there is no such program');
  expect(fault(`"${join(folder, 'g.y')}"`)).toContain('cannot start');
  expect(fault('')).toContain('the lexer command is empty');
});

test.runIf(process.platform === 'linux')('a lexer may open its input as a file', () => {
  const { run } = project(
    {},
    'if (fs.readFileSync("/dev/stdin", "latin1") !== text) process.exit(1)',
  );
  expect(run('parse', ['-'], VALID).status).toBe(0);
});

test('a manifest cannot set a command', () => {
  const { folder } = project({}, `fs.writeFileSync(__dirname + '/ran', '')`);
  const line = commandFor(join(folder, 'my lexer.cjs'));
  const other = scratch({
    'g.y': GRAMMAR,
    'emend.json': JSON.stringify({ lexerCommand: line, command: line }),
  });
  expect(emend(['parse', other, '-'], VALID).status).toBe(1);
  expect(existsSync(join(folder, 'ran'))).toBe(false);
});

test('what holds its own lexer refuses a command', () => {
  const { folder, run } = project();
  const out = join(folder, 'out');
  for (const result of [run('lsp', [], ''), run('export', ['--target', 'vscode', '--out', out])]) {
    expect(result.stderr).toContain('runs no lexer command');
    expect(result.status).not.toBe(0);
  }
  expect(existsSync(out)).toBe(false);
});
