import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judgeCase } from '../../../../src/main/engine/bench/cases/accept';
import { compareResults } from '../../../../src/main/engine/bench/grading/compare-results';
import { countErrors } from '../../../../src/main/engine/bench/grading/count-errors';
import { totalsOf } from '../../../../src/main/engine/bench/grading/totals';
import { gradeCase } from '../../../../src/main/engine/bench/grading/grade';
import {
  bestFirst,
  strategyTotals,
  timeCase,
} from '../../../../src/main/engine/bench/grading/compare-strategies';
import type { StrategyName } from '../../../../src/main/engine/compile/strategy-names';
import { ASSIGNMENTS } from '../../../support/assignments';
import { parse, parserFor } from '../../../support/project';
import { assignments, LINES, replay, specWith } from '../support';

/** Every alignment, tried one by one. */
function bruteForce(a: number[], b: number[], inRun = false): [edits: number, runs: number] {
  if (a.length + b.length === 0) return [0, 0];
  const edit = (i: number, j: number): [number, number] => {
    const [edits, runs] = bruteForce(a.slice(i), b.slice(j), true);
    return [edits + 1, runs + Number(!inRun)];
  };
  const ways: [number, number][] = [];
  if (a.length > 0) ways.push(edit(1, 0));
  if (b.length > 0) ways.push(edit(0, 1));
  if (a.length > 0 && b.length > 0) {
    ways.push(a[0] === b[0] ? bruteForce(a.slice(1), b.slice(1)) : edit(1, 1));
  }
  return ways.sort((x, y) => x[0] - y[0] || x[1] - y[1])[0];
}

describe('counting errors', () => {
  it('finds the fewest runs of the fewest edits', () => {
    const tokens = fc.array(fc.nat(2), { maxLength: 5 });
    const agrees = (a: number[], b: number[]) =>
      Object.values(countErrors([7, ...a, 7], [8, ...b, 8])).join() ===
      bruteForce([7, ...a, 7], [8, ...b, 8]).join();
    fc.assert(fc.property(tokens, tokens, agrees), { seed: 1, numRuns: 60 });
  });

  it('aligns long programs whose errors lie far apart', () => {
    const intended = Array.from({ length: 50_000 }, (_, index) => index);
    const actual = intended.toSpliced(40_000, 0, ...Array(30).fill(-1)).toSpliced(10, 30);
    expect(countErrors(actual, intended)).toEqual({ edits: 60, runs: 2 });
  });
});

describe('grades', () => {
  it.each([
    ['let a = 1 let b = 2;', 'let a = 1; let b = 2;', 'exact', 1],
    ['let a = 1 let b = 2;', 'LET A = 1;\nLet B = 2;', 'exact', 1],
    ['let = 1;', 'let total = 1;', 'exact', 1],
    ['let a = 1 let b = 2;', 'let a = 1 + 3; let b = 2;', 'clean', 1],
    ['let a = 1;', 'let a=1 ;', 'exact', 0],
    ['let a = 1;', 'let a = 2;', 'poor', 1],
    ['let a = 1', 'let a = 1', 'poor', 0],
  ])('%s, meant as %s, is %s', (program, intended, grade, errors) => {
    expect(replay({ program, intended })).toMatchObject({ grade, errors });
  });

  it('gives none without an intended program', () => {
    expect(replay({ program: 'let' }).grade).toBeUndefined();
  });
});

describe('a made-up token', () => {
  const parser = parserFor({ ...ASSIGNMENTS, spec: specWith('X X 2 3', '0 X X 3 4') }, 'models');

  it.each([
    ['let total + 1;', 'let total = 1;', 'clean'],
    ['let TOTAL + 1;', 'let total = 1;', 'clean'],
    ['let = total 1;', 'let total = 1;', 'clean'],
    ['let total + 1;', 'let other = 1;', 'exact'],
    ['let a = 1; let 2 + 1;', 'let a = 1; let a = 1;', 'exact'],
  ])('in %s, meant as %s, is %s', (program, intended, grade) => {
    expect(parse(parser, program).tokens.slice(-5)).toEqual(['let', null, '=', '1', ';']);
    expect(gradeCase(parser, { name: '', program, intended })).toBe(grade);
  });

  it('stands for no keyword or mark', () => {
    const source = { name: '', program: 'let total + 1;', intended: 'let ( = 1;' };
    expect(gradeCase(parser, source)).toBe('clean');
  });
});

describe('recovery that does not repair', () => {
  const gradeOf = (strategy: StrategyName, program: string, intended: string) =>
    gradeCase(assignments.parser(strategy), { name: '', program, intended });

  it('is not exact, though the parser takes the intended tokens', () => {
    const [program, intended] = ['let a = 1 ); let b = 2;', 'let a = 1; let b = 2;'];
    const { tokens, reports } = parse(assignments.parser('panic'), program);
    expect([tokens.join(''), reports[0].repaired]).toEqual(['leta=1;letb=2;', false]);
    expect(gradeOf('panic', program, intended)).toBe('clean');
  });

  it.each(['stop', 'yacc', 'panic'] as const)('is poor if %s reads no further', (strategy) => {
    expect(gradeOf(strategy, 'let a = 1; )', 'let a = 1;')).toBe('poor');
    expect(gradeOf(strategy, 'let a = 1', 'let a = 1;')).toBe('poor');
    expect(gradeOf(strategy, 'let a = 1;', 'let a = 1;')).toBe('exact');
  });

  it('ranks above stopping, and below repairing', () => {
    const source = {
      name: '',
      program: 'let a = = 1; let b = 2;',
      intended: 'let a = 1; let b = 2;',
    };
    const standings = (['stop', 'panic', 'search'] as const).map((strategy) => ({
      strategy,
      totals: strategyTotals([timeCase(assignments.parser(strategy), source, () => 0)]),
    }));
    expect(bestFirst(standings).map(({ strategy, totals }) => [strategy, totals.score])).toEqual([
      ['search', 100],
      ['panic', 50],
      ['stop', 0],
    ]);
  });
});

it.each([
  ['let a = 1 ? let b = 2;', 2, 'clean'],
  ['let a = 1; ? ? ? ? let b = 2;', 4, 'poor'],
])(
  'the intended tokens are not exact if the one error in %s draws %i diagnostics',
  (program, count, grade) => {
    const result = replay({ program, intended: 'let a = 1; let b = 2;' });
    expect(parse(assignments.parser('models'), program).tokens.join('')).toBe('leta=1;letb=2;');
    expect([result.errors, result.reports.length, result.grade]).toEqual([1, count, grade]);
  },
);

describe.each([
  ['a fixed token', LINES.lexer],
  ['a token that takes a comment too', LINES.lexer.replace('\\n return', '(#.*)?\\n return')],
])('where a line break is %s', (_, lexer) => {
  const parser = parserFor({ ...LINES, lexer }, 'search');
  const gradeOf = (program: string, intended: string) =>
    gradeCase(parser, { name: '', program, intended });

  it.each([
    ['a = 1\n)\nb = 2\n', 'a = 1\nb = 2\n'],
    ['a 1\nb = 2\n', '\n\na = 1\n\n\nb = 2\n\n'],
    ['\na 1\n\nb = 2\n\n', 'a = 1\nb = 2\n'],
    ['a = 1\n\nb = 2\n', 'a = 1\nb = 2\n'],
    ['a 1\nb = 2', 'a = 1\nb = 2\n'],
    ['a = 1 b = 2\n', 'a = 1\n\nb = 2\n'],
  ])('%j, meant as %j, is exact', (program, intended) => {
    expect(gradeOf(program, intended)).toBe('exact');
  });

  it('blank lines excuse no diagnostic', () => {
    expect(gradeOf('a 1\nb = 2\nc 3\n', 'a = 1\n\nb = 2\n\nc 3\n')).toBe('poor');
  });

  it('the break between two lines counts', () => {
    expect(gradeOf('a = 1\nb = 2\n', 'a = 1 b = 2\n')).toBe('poor');
  });
});

describe('totals', () => {
  it('add up grades, levels and wins', () => {
    const totals = totalsOf([
      replay({ program: 'let a = 1 let b = 2;', intended: 'let a = 1; let b = 2;' }),
      replay({ program: 'let a = 1 let b = 2;', intended: 'let a = 1 + 3; let b = 2;' }),
      replay({ program: 'let a ? = 1;' }),
      replay({ program: 'let a = 1 ? let b = 2;' }),
    ]);
    expect(totals).toMatchObject({ cases: 4, graded: 2, score: 75, diagnosticsPerError: 1 });
    expect(totals.levels).toEqual([
      { level: 'lexical', count: 1 },
      { level: 'lexical + local', count: 1 },
      { level: 'local', count: 2 },
    ]);
    expect(totals.wins.map(({ list, count }) => [list, count])).toEqual([
      ['scanner', 2],
      ['parser', 3],
    ]);
  });

  it('count the tokens that a halt passes over, and not those that a repair deletes', () => {
    const program = 'let a = = 1; let b = 2;';
    expect([replay({ program }, 'stop').skipped, replay({ program }).skipped]).toEqual([8, 0]);
  });
});

describe('comparing two runs', () => {
  const program = 'let a = 1 let b = 2;';

  it('goes by the grade', () => {
    const source = { program, intended: 'let a = 1; let b = 2;' };
    const [stopped, repaired] = [replay(source, 'stop'), replay(source)];
    expect(compareResults(stopped, repaired)).toEqual({
      change: 'better',
      reason: 'poor → exact',
    });
    expect(compareResults(repaired, stopped)?.change).toBe('worse');
    expect(compareResults(repaired, repaired)).toBeUndefined();
  });

  it('goes by plain counts without one, and only if they agree', () => {
    const compare = (text: string) =>
      compareResults(replay({ program: text }, 'stop'), replay({ program: text }))?.change;
    expect(compare(program)).toBe('better');
    expect(compare('let a = 1 let b = 2; let c = 3; let d = = 4;')).toBe('different');
  });

  it('trusts a verdict of excellent over the counts', () => {
    const source = judgeCase({ name: '', program }, replay({ program }, 'stop'), 'excellent');
    expect(compareResults(replay(source, 'stop'), replay(source))?.change).toBe('worse');
  });
});
