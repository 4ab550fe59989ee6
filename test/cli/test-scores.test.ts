import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { junit } from '../../src/main/cli/formats/junit';
import { assignmentFiles } from '../support/assignments';
import { emend, scratch } from '../support/cli';

const PROGRAM = 'let a = 1 let b = 2;';
const CASES = {
  real: PROGRAM,
  'real.intended': 'let a = 1 + 3; let b = 2;',
  'slips/one': PROGRAM,
  'slips/one.intended': 'let a = 1; let b = 2;',
  'slips/deep/two': PROGRAM,
  'slips/deep/two.intended': 'let a = 1; let b = 2;',
  'ungraded/three': PROGRAM,
};

function projectWith(cases: Record<string, string>, files: Record<string, string> = {}) {
  const project = scratch({ ...assignmentFiles(cases), ...files });
  return { project, run: (...flags: string[]) => emend(['test', project, ...flags]) };
}

test('each folder has its own score', () => {
  const { run } = projectWith(CASES);
  expect(run().stdout).toMatch(
    /by folder\n +cases +50.0 +0 exact, 1 clean.*\n +cases\/slips +100.0 +2 exact.*\n\n.*score 83.3/,
  );
  expect(JSON.parse(run('--format', 'json').stdout).totals.folders).toEqual([
    { folder: '.', cases: 1, graded: 1, grades: { exact: 0, clean: 1, poor: 0 }, score: 50 },
    { folder: 'slips', cases: 2, graded: 2, grades: { exact: 2, clean: 0, poor: 0 }, score: 100 },
    { folder: 'ungraded', cases: 1, graded: 0, grades: { exact: 0, clean: 0, poor: 0 } },
  ]);
});

describe('--min-score', () => {
  test('is met by the score as it is printed', () => {
    const { run } = projectWith({ ...CASES, 'slips/one.intended': CASES['real.intended'] });
    expect(run('--update', '--min-score', '66.7').status).toBe(0);
    expect(run('--min-score', '66.8')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('The score, 66.7, is below --min-score 66.8'),
    });
    const { status, stdout } = run('--min-score', '70', '--format', 'json');
    expect([status, JSON.parse(stdout).minScore]).toEqual([1, { wanted: 70, isMet: false }]);
  });

  test.each(['101', '-1', '80%', ''])('refuses %j', (score) => {
    expect(projectWith(CASES).run('--min-score', score)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('from 0 to 100'),
    });
  });

  test('cannot run without a graded case, and then accepts nothing', () => {
    const { project, run } = projectWith({ one: PROGRAM });
    expect(run('--update', '--min-score', '0')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('has an intended program'),
    });
    expect(existsSync(join(project, 'cases/one.expected.json'))).toBe(false);
  });
});

test('an intended program that does not parse fails, and no update mends that', () => {
  const { project, run } = projectWith({ ...CASES, 'real.intended': 'let a = 1;\nvar b = 2;' });
  const file = join(project, 'cases/real.intended');
  for (const flags of [['--update'], []]) {
    const { status, stdout } = run(...flags);
    expect(status).toBe(1);
    expect(stdout).toContain(`${file}:2:1: error[invalid-intended]: this intended program`);
    expect(stdout).toContain('1 intended program does not parse');
  }
  const { cases } = JSON.parse(run('--format', 'json').stdout);
  expect(cases[0]).toMatchObject({
    status: 'same',
    intendedProblem: { file, line: 2, column: 1, message: expect.stringContaining('"var"') },
  });
  expect(cases[1].intendedProblem).toBeUndefined();
});

describe('JUnit', () => {
  const failing = (xml: string) =>
    [...xml.matchAll(/<testcase [^>]* name="([^"]*)">/g)].map(([, name]) => name);

  test('fails what sets the exit status', () => {
    const { run } = projectWith(
      { ...CASES, 'real.intended': 'let', 'slips/one.expected.json': '?' },
      { 'emend.json': '{"valid": ["*.let"]}', 'good.let': 'let a = 1;', 'bad.let': 'let a;' },
    );
    const first = run('--format', 'junit');
    expect(first.stdout).toContain('<testsuites name="emend test" tests="6" failures="5">');
    expect(first.stdout).toMatch(
      /name="cases\/slips" tests="2".*\s*<properties>\s*<property name="score" value="100.0"/,
    );
    expect(first.stdout).toMatch(/^\+ 1:11.*&quot;;&quot;/m);
    const { status, stdout } = run('--format', 'junit', '--update', '--min-score', '99');
    expect([status, ...failing(stdout)]).toEqual([
      1,
      'real',
      'slips/one',
      expect.stringMatching(/bad.let$/),
      'at least 99',
    ]);
  });

  test('passes with the command', () => {
    const { status, stdout } = projectWith(CASES).run('--format', 'junit', '--update');
    expect([status, failing(stdout)]).toEqual([0, []]);
    expect(stdout).toContain('tests="4" failures="0"');
  });

  test('keeps users’ text as text', () => {
    const text = '</a>]]>&amp;"\t\n\r\0\x1b\x85\uffff\ud800😀';
    const shown = '&lt;/a&gt;]]&gt;&amp;amp;&quot;&#9;\\n␍␀␛\\u0085\\uffff\\ud800😀';
    const tests = [{ name: text, faults: [{ message: text, details: [text] }] }];
    expect([...junit('run', [{ name: text, tests }])].slice(3, 5)).toEqual([
      `    <testcase classname="${shown}" name="${shown}">`,
      `      <failure message="${shown}">${shown}\n${shown}</failure>`,
    ]);
  });
});
