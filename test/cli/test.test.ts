import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emend, emendWithHook, scratch } from '../support/cli';

test.each(readdirSync('grammars'))('a copy of the %s example is sound, and passes', (example) => {
  const project = join(scratch(), 'mon projet');
  expect(emend(['init', project, '--from', example]).status).toBe(0);
  const check = emend(['check', project, '--format', 'json']);
  const { diagnostics } = JSON.parse(check.stdout) as { diagnostics: { severity: string }[] };
  expect(diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
  expect(emend(['test', project])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('0 changed, 0 new'),
  });
});

test('init does not touch a folder that holds a project', () => {
  const folder = scratch({ 'calc.y': 'mine' });
  expect(emend(['init', folder]).status).toBe(2);
  expect(readdirSync(folder)).toEqual(['calc.y']);
});

test('a case is new until it is accepted, and a change shows as a diff', () => {
  const project = scratch({
    'g.y': "%%\ns: 'a' 'b' ;",
    'emend.json': '{"strategy": "stop"}',
    'cases/one': 'a a',
  });
  const run = (...flags: string[]) => emend(['test', project, ...flags]);
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining('one: new') });
  expect(run('--update').status).toBe(0);
  expect(run()).toMatchObject({ status: 0, stdout: expect.stringContaining('1 same') });
  writeFileSync(join(project, 'g.y'), "%%\ns: 'a' 'c' ;");
  const { status, stdout } = run();
  expect(status).toBe(1);
  expect(stdout).toMatch(/^- .*expected "b"[^]*^\+ .*expected "c"/m);
});

test('--update writes only expectations, and none for a case that was saved meanwhile', () => {
  const cases = Object.fromEntries([...'abcd'].map((name) => [`cases/${name}`, 'a a']));
  const project = scratch({ 'g.y': "%%\ns: 'a' 'b' ;", ...cases });
  const path = (name: string) => join(project, 'cases', name);
  const saved = { b: 'a b', 'c.intended': 'a b', 'd.expected.json': '{"version": 1}' };
  const saves = Object.entries(saved).map(
    ([name, text]) => `real.writeFileSync(...${JSON.stringify([path(name), text])})`,
  );
  const code = `if (args[1].endsWith('a.expected.json')) { ${saves.join(';')} }`;
  const { status, stdout, stderr } = emendWithHook(
    ['test', project, '--update'],
    'renameSync',
    code,
  );
  expect([status, stderr.match(/\w(?= changed on disk)/g)]).toEqual([1, ['b', 'd']]);
  expect(stdout).toContain('Accepted 2 cases');
  for (const [name, text] of Object.entries(saved)) {
    expect(readFileSync(path(name), 'utf8')).toBe(text);
  }
  expect([...'abc'].map((name) => existsSync(path(`${name}.expected.json`)))).toEqual([
    true,
    false,
    true,
  ]);
});

test('a project without cases fails', () => {
  expect(emend(['test', scratch({ 'g.y': "%%\ns: 'a' ;" })])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no cases'),
  });
});
