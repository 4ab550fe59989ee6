import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { verdictOn } from '../../src/main/engine/bench/tuning/tune';
import { STANDARD_SPEC } from '../../src/main/engine/spec/standard-spec';
import { emend, scratch } from '../support/cli';

const SPEC = `-- Mine.\n${STANDARD_SPEC.replace('"extra \\"" $1', '"needless \\"" $1')}`;

function project(files: Record<string, string> = {}) {
  const calc = (extension: string) => readFileSync(`grammars/calc/calc.${extension}`, 'utf8');
  return scratch({ 'g.y': calc('y'), 'g.l': calc('l'), 'g.recor': SPEC, ...files });
}

/** Writers who leave out "^", which nothing in the grammar suggests. */
function corpus(size: number) {
  const pairs = Array.from({ length: size }, (_, n) => [
    [`${n}.broken.calc`, `let a = ${n};\nprint a 2;\n`],
    [`${n}.fixed.calc`, `let a = ${n};\nprint a ^ 2;\n`],
  ]);
  return scratch(Object.fromEntries(pairs.flat()));
}

function tune(folder: string, ...flags: string[]) {
  const out = join(scratch(), 'out');
  const run = emend(['tune', folder, '--out', out, '--format', 'json', ...flags]);
  expect(run).toMatchObject({ status: 0, stderr: '' });
  return { report: JSON.parse(run.stdout), out, text: readFileSync(out, 'utf8') };
}

test.each([
  ['models', '--recovery'],
  ['search', '--profile'],
])('%s learns a habit, and shows it on cases that it did not see', (strategy, flag) => {
  const [folder, flags] = [project(), ['--strategy', strategy]];
  const { report, out, text } = tune(folder, ...flags, '--corpus', corpus(40));
  expect(report.heldOut).toMatchObject({
    cases: 40,
    before: { grades: { exact: 0 } },
    after: { grades: { exact: 40 } },
    verdict: 'better',
  });
  expect(emend(['fix', folder, '-', ...flags, flag, out], 'print b 2;').stdout).toMatch(/b \^ 2/);
  expect(tune(folder, ...flags, '--corpus', corpus(40)).text).toBe(text);
});

test('a tuned spec keeps the writer’s comments and messages, and draws no warning', () => {
  const folder = project();
  const { text, out } = tune(folder, '--corpus', corpus(6));
  expect(text).not.toBe(SPEC);
  for (const kept of SPEC.match(/--.*|; ".*/g)!) expect(text).toContain(kept);
  expect(emend(['check', folder, '--recovery', out, '--format', 'gnu']).stdout).toBe('');
});

test('with few cases it says that it cannot tell', () => {
  const flags = ['--corpus', corpus(4), '--out', join(scratch(), 'out')];
  expect(emend(['tune', project(), ...flags]).stdout).toContain('too few cases to tell');
});

test('it says so when the result is worse than its start', () => {
  const flags = ['--strategy', 'search', '--out', join(scratch(), 'out')];
  const folder = project();
  emend(['tune', folder, ...flags, '--corpus', corpus(40)]);
  // With either case held out, the other cannot teach what forty did.
  const twoHabits = corpus(1);
  writeFileSync(join(twoHabits, 'x.broken.calc'), 'print 1');
  writeFileSync(join(twoHabits, 'x.fixed.calc'), 'print 1;');
  const again = ['tune', folder, ...flags, '--profile', flags[3], '--corpus', twoHabits];
  expect(emend(again).stdout).toMatch(/worse than what it started from: .* fell from 100\.0 to/);
});

test('a verdict needs more than chance would give', () => {
  expect([verdictOn(80, 3, 0), verdictOn(80, 16, 2), verdictOn(80, 1, 9)]).toEqual([
    'within-chance',
    'better',
    'worse',
  ]);
});

test('without intended programs it learns from slips in the valid ones', () => {
  const { report } = tune(project({ 'cases/a': 'print (1 + 2) * 3;', 'cases/b': 'print 1 1' }));
  expect(report).toMatchObject({ origin: 'programs', heldOut: { cases: 0, verdict: 'too-few' } });
});

describe('with valid programs alone', () => {
  const programs = Object.fromEntries(
    Array.from({ length: 20 }, (_, n) => [
      `good/${n}.calc`,
      `let a = ${n};\nlet b = a ^ 2;\nprint a ^ (b ^ ${n});\nprint b ^ a;\n`,
    ]),
  );
  const search = ['--strategy', 'search'];

  test('search learns from those that the manifest names, and calls no gain on slips real', () => {
    const folder = project({ ...programs, 'emend.json': '{"valid": ["good"]}' });
    const { report, out } = tune(folder, ...search);
    expect(report).toMatchObject({ origin: 'programs', programs: 20 });
    expect(report.heldOut.gained.length).toBeGreaterThan(report.heldOut.lost.length);
    expect(report.heldOut.verdict).toBe('unproven');
    const fixed = (...flags: string[]) =>
      emend(['fix', folder, '-', ...search, ...flags], 'print b 2;');
    expect(fixed().stdout).not.toContain('^');
    expect(fixed('--profile', out).stdout).toBe('print b ^ 2;');
  });

  test('--valid names them, and a name that matches nothing is refused', () => {
    const folder = project(programs);
    expect(tune(folder, ...search, '--valid', join(folder, 'good')).report.programs).toBe(20);
    const run = emend(['tune', folder, '--out', join(scratch(), 'out'), '--valid', 'nowhere/*']);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('no file matches') });
  });

  test('with none, search learns nothing from sentences of the grammar, and says so', () => {
    const out = join(scratch(), 'out');
    expect(emend(['tune', project(), ...search, '--out', out]).stdout).toContain(
      'profile is empty',
    );
    expect(JSON.parse(readFileSync(out, 'utf8'))).toMatchObject({ weights: {}, phrases: [] });
  });
});

test('it refuses to write over the grammar, or to tune another strategy', () => {
  const folder = project({ 'emend.json': '{"strategy": "panic"}' });
  const refusal = (...flags: string[]) =>
    emend(['tune', folder, '--out', join(folder, 'g.y'), ...flags]);
  expect(refusal()).toMatchObject({ status: 2, stderr: expect.stringContaining('--strategy') });
  expect(refusal('--strategy', 'models')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("the project's grammar"),
  });
});
