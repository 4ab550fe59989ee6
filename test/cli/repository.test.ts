import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emend, scratch } from '../support/cli';

const SUMS = "%token NUM\n%%\ne: NUM | e '+' NUM;\n";
const DIGITS = '%%\n[0-9]+ return NUM;\n[ \\n] ;\n. return yytext[0];\n';

test('a repository is parsed with the grammar and the lexer that it holds', () => {
  const top = scratch({ 'src/parser.y': SUMS, 'src/lexer.l': DIGITS });
  expect(emend(['parse', top, '-'], '1 + 2')).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('several grammars are listed', () => {
  const top = scratch({ 'a/one.y': SUMS, 'b/two.yy': SUMS });
  const { status, stderr } = emend(['check', top]);
  expect(status).toBe(2);
  for (const name of ['a/one.y', 'b/two.yy']) expect(stderr).toContain(`\n  ${join(top, name)} (`);
});

test('a grammar without a lexer works, and says so unless its manifest does', () => {
  const args = ['-', '--format', 'json'];
  const bare = emend(['parse', scratch({ 'g.y': SUMS }), ...args], 'NUM + NUM');
  expect([bare.status, JSON.parse(bare.stdout).diagnostics]).toEqual([0, []]);
  expect(bare.stderr).toMatch(/^emend: no lexer was found for .*g\.y.*--lexer.*\n$/);
  const stated = scratch({ 'g.y': SUMS, 'emend.json': '{"files": {"lexer": false}}' });
  expect(emend(['parse', stated, ...args], 'NUM + NUM')).toEqual({ ...bare, stderr: '' });
});

test('with rival lexers the grammar is checked, but no text is read until one is named', () => {
  const top = scratch({ 'g.y': SUMS, 'a.l': DIGITS, 'b.l': DIGITS, 'sum.txt': '1+2\n' });
  const [program, out] = [join(top, 'sum.txt'), join(top, 'out')];
  for (const [status, command, ...args] of [
    [0, 'check'],
    [2, 'parse', program],
    [2, 'fix', program, '--write'],
    [2, 'test'],
    [2, 'compare'],
    [2, 'tune', '--out', out],
    [2, 'export', '--out', out],
  ] as const) {
    const run = emend([command, top, ...args]);
    expect(run.stderr).toMatch(/several lexers .*\n.*a\.l\n.*b\.l\n/);
    expect(run.status).toBe(status);
  }
  expect(readFileSync(program, 'utf8')).toBe('1+2\n');
  expect(emend(['parse', top, program, '--lexer', join(top, 'a.l')]).status).toBe(0);
});

test('a lexer from outside the project and another grammar’s manifest are mentioned', () => {
  const top = scratch({
    'parse/g.y': SUMS,
    'parse/h.y': SUMS,
    'parse/emend.json': '{"files": {"grammar": "h.y"}, "tables": "lr1"}',
    'lex/scan.l': DIGITS,
  });
  const { stdout, stderr } = emend(['check', join(top, 'parse/g.y'), '--format', 'json']);
  expect(JSON.parse(stdout).tables).toBe('lr1');
  expect(stderr).toContain(`using the lexer ${join(top, 'lex/scan.l')}`);
  expect(stderr).toMatch(/emend\.json is for .*h\.y.* until that has a g\.emend\.json/);
});
