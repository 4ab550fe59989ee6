import { describe, expect, test } from 'vitest';
import { STRATEGY_NAMES } from '../../src/main/engine/compile/strategy-names';
import { emend, scratch } from '../support/cli';

const LIST = { 'g.y': "%%\nl: s | l s ;\ns: 'a' '=' 'b' ';' ;\n" };
const CASES = { 'cases/x': 'a b ; a = ;', 'cases/x.intended': 'a = b ; a = b ;' };

describe('emend compare', () => {
  test('ranks what fits, and says why the rest does not', () => {
    const project = scratch({ ...LIST, ...CASES, 'emend.json': '{"strategy":"stop"}' });
    const { status, stdout } = emend(['compare', project]);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /forward-move +100\.0 +1 +0 +0 +1\.00 +0 +\d+ +█{20}\n[^]*\* stop +0\.0/,
    );
    expect(stdout).toMatch(/do not fit:[^]*least-cost, least-cost-insert, ll-panic: not LL\(1\)/);
  });

  test('prints JSON, with every strategy and every case', () => {
    const { stdout } = emend(['compare', scratch({ ...LIST, ...CASES }), '--format', 'json']);
    const { cases, strategies } = JSON.parse(stdout);
    const named = (name: string) =>
      strategies.find((one: { strategy: string }) => one.strategy === name);
    expect([cases, strategies.length]).toEqual([1, STRATEGY_NAMES.length]);
    expect(named('stop')).toMatchObject({
      totals: { grades: { poor: 1 }, diagnosticsPerError: 0.5, skipped: 5 },
      cases: [{ name: 'x', grade: 'poor', diagnostics: [{ column: 3 }] }],
    });
    expect(named('ll-panic')).toEqual({
      strategy: 'll-panic',
      unfit: expect.stringContaining('LL(1)'),
      cases: [],
    });
  });

  test('takes a corpus, one case, and some strategies', () => {
    const corpus = scratch({ '1.txt': 'a = ;', '2.txt': 'a = b ;', 'labels.json': '{}' });
    const run = (...flags: string[]) =>
      emend(['compare', scratch(LIST), '--corpus', corpus, '--only', 'stop', 'phrase', ...flags]);
    expect(run().stdout).toMatch(/phrase +1 +1 +0[^]*2 cases[^]*Grades need/);
    expect(run('--case', '1.txt').stdout).toMatch(
      /^phrase\n.*missing "b".*\nstop, 1 token skipped/,
    );
    expect(run('--case', '3.txt')).toMatchObject({ status: 2, stdout: '' });
  });

  test('blames faulty options on their strategy, and a faulty grammar on none', () => {
    const manifest = '{"strategies":{"panic":{"syncTokens":["?"]}}}';
    const { stdout } = emend(['compare', scratch({ ...LIST, ...CASES, 'emend.json': manifest })]);
    expect(stdout).toContain('panic: the grammar has no terminal "?"');
    expect(emend(['compare', scratch({ 'g.y': '%%\nl: x ;', ...CASES })]).status).toBe(1);
    expect(emend(['compare', scratch(LIST)]).stderr).toContain('there are no cases');
  });
});
