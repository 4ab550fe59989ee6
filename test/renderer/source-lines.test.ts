import { describe, expect, it } from 'vitest';
import { excerptOf, type Marks } from '../../src/renderer/cases/source-lines';

const NO_MARKS = { edits: [], flagged: [], skipped: [], popped: [] };

function drawn(program: string, marks: Partial<Marks>, unfolded?: number[]) {
  const { folded, lines } = excerptOf(program, { ...NO_MARKS, ...marks }, unfolded);
  const fold = (count: number) => (count > 0 ? [`(${count})`] : []);
  return fold(folded).concat(
    lines.flatMap((line) => [
      line.pieces.map(({ text, mark }) => (mark ? `[${mark} ${text}]` : text)).join(''),
      ...fold(line.folded),
    ]),
  );
}

describe('a program with its repairs', () => {
  it('has each edit in its place', () => {
    const edits = [
      { start: 2, end: 3, insert: ':=' },
      { start: 5, end: 5, insert: ';' },
    ];
    expect(drawn('a = 1\nb\n', { edits })).toEqual([
      'a [deleted =][inserted :=] 1[inserted ;]',
      'b',
    ]);
  });

  it('shows a deleted line break, and an error where there is no text', () => {
    expect(drawn('a\nb', { edits: [{ start: 1, end: 2, insert: '' }] })).toEqual([
      'a[deleted ⏎]',
      'b',
    ]);
    expect(drawn('', { flagged: [{ start: 0, end: 0 }] })).toEqual(['[flagged  ]']);
  });

  it('folds what is far from a repair, until it is asked for', () => {
    const program = 'x\n'.repeat(100);
    const skipped = [{ start: 100, end: 101 }];
    const near = ['x', 'x', '[skipped x]', 'x', 'x'];
    expect(drawn(program, { skipped })).toEqual(['(48)', ...near, '(47)']);
    expect(drawn(program, { skipped }, [1])).toEqual(['x', '(47)', ...near, '(47)']);
  });

  it('cuts a long line down to what is near a repair', () => {
    const [line] = drawn('😀'.repeat(500_000), {
      edits: [{ start: 5000, end: 5000, insert: ',' }],
    });
    expect(line).toContain('😀[inserted ,]😀');
    expect(line.length).toBeLessThan(600);
  });
});
