import { CODE_POINT_COUNT } from '../../runtime/scanner/scanner-tables';
import { type CharSet, rangesOf } from './char-set';
import { LexerLimitError, LIMITS } from '../limits';

/** The coarsest classes of characters that some sets cannot tell apart, counted from 0. */
export interface Alphabet {
  size: number;
  rangeStarts: number[];
  rangeClasses: number[];
  /** The classes that make up each set. */
  classesOfSet: number[][];
}

export function alphabetOf(sets: readonly CharSet[]): Alphabet {
  const boundaries = new Set([0, CODE_POINT_COUNT]);
  for (const set of sets) for (const boundary of set) boundaries.add(boundary);
  const starts = [...boundaries].sort((a, b) => a - b);
  const indexOf = new Map(starts.map((start, i) => [start, i]));
  starts.pop();

  let steps = 0;
  const rangesOfSet = sets.map((set) => {
    const ranges: number[] = [];
    for (const [start, end] of rangesOf(set)) {
      for (let i = indexOf.get(start) as number; starts[i] < end; i++) ranges.push(i);
    }
    if ((steps += ranges.length) > LIMITS.classEntries) {
      throw new LexerLimitError('the table of character classes', LIMITS.classEntries, 'entries');
    }
    return ranges;
  });

  // Each set splits every class that it meets.
  const marks = starts.map(() => 0);
  let markCount = 1;
  for (const ranges of rangesOfSet) {
    const split = new Map<number, number>();
    for (const range of ranges) {
      if (!split.has(marks[range])) split.set(marks[range], markCount++);
      marks[range] = split.get(marks[range]) as number;
    }
  }
  const classOfMark = new Map([...new Set(marks)].map((mark, i) => [mark, i]));
  const rangeClasses = marks.map((mark) => classOfMark.get(mark) as number);
  return {
    size: classOfMark.size,
    rangeStarts: starts,
    rangeClasses,
    classesOfSet: rangesOfSet.map((ranges) => [...new Set(ranges.map((i) => rangeClasses[i]))]),
  };
}
