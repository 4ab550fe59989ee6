import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judgeCase } from '../../../../src/main/engine/bench/cases/accept';
import { compareResults } from '../../../../src/main/engine/bench/grading/compare-results';
import { countErrors } from '../../../../src/main/engine/bench/grading/count-errors';
import { totalsOf } from '../../../../src/main/engine/bench/grading/totals';
import { replay } from '../support';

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
      reason: 'clean → exact',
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
