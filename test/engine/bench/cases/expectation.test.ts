import { describe, expect, it } from 'vitest';
import { acceptCase, judgeCase } from '../../../../src/main/engine/bench/cases/accept';
import { caseDiff } from '../../../../src/main/engine/bench/cases/replay';
import { replay } from '../support';

const fresh = { name: 'case.txt', program: 'let a = 1 let b = 2;' };
const accepted = () => acceptCase(fresh, replay(fresh));

describe('a stored expectation', () => {
  it('makes a new case the same, until its diagnostics change', () => {
    expect(replay(fresh).status).toBe('new');
    expect(replay(accepted()).status).toBe('same');
    const changed = replay(accepted(), 'stop');
    expect(changed.status).toBe('changed');
    expect(caseDiff(changed).map(({ change }) => change)).toEqual(['removed', 'removed', 'added']);
  });

  it('tells a valid program that was accepted from one that was not', () => {
    const valid = { name: 'valid.txt', program: 'let a = 1;' };
    expect(replay(valid).status).toBe('new');
    expect(replay(acceptCase(valid, replay(valid))).status).toBe('same');
  });

  it('has each edit on one line', () => {
    expect(accepted().expected).toContain(
      '\n        { "line": 1, "column": 10, "delete": "", "insert": ";" }\n',
    );
  });

  it('keeps the fields that it does not know', () => {
    const stored = JSON.parse(accepted().expected!);
    stored.diagnostics[0].ticket = 7;
    const expected = JSON.stringify(stored).replace('{', '{"__proto__":{"a":1},');
    const source = { ...fresh, expected };
    const again = acceptCase(source, replay(source, 'stop'));
    expect(again.expected).toContain('"__proto__": {');
    const [diagnostic] = JSON.parse(again.expected!).diagnostics;
    expect(diagnostic).toMatchObject({ ticket: 7, method: 'halt' });
    expect(diagnostic).not.toHaveProperty('edits');
  });

  it.each([
    ['{"version": 2, "diagnostics": 5}', 'newer Emend'],
    ['<<<<<<< HEAD', 'not JSON'],
    ['null', 'its content is wrong'],
    ['{"version": 1, "diagnostics": [{"line": 0}]}', 'diagnostics[0].line is wrong'],
    [`{"version": 1, "x": ${'['.repeat(500)}${']'.repeat(500)}}`, 'limit'],
  ])('is reported and left alone when it cannot be read (%#)', (expected, cause) => {
    const source = { ...fresh, expected };
    const result = replay(source);
    expect(result.status).toBe('unreadable');
    expect(result.fault).toContain(cause);
    expect(acceptCase(source, result)).toBe(source);
    expect(judgeCase(source, result, 'mean')).toBe(source);
  });
});

describe('a verdict', () => {
  const judged = () => judgeCase(fresh, replay(fresh), 'excellent');

  it('does not accept the case', () => {
    expect(replay(judged())).toMatchObject({ status: 'new', verdict: 'excellent' });
  });

  it('lapses when the repair changes, and goes when that is accepted', () => {
    const result = replay(judged(), 'stop');
    expect(result).toMatchObject({ verdict: undefined, lapsedVerdict: 'excellent' });
    expect(acceptCase(judged(), result).expected).not.toContain('verdict');
  });

  it('outlasts accepting the same repair, and can be withdrawn', () => {
    const source = acceptCase(judged(), replay(judged()));
    expect(replay(source).verdict).toBe('excellent');
    expect(replay(judgeCase(source, replay(source))).verdict).toBeUndefined();
  });
});
