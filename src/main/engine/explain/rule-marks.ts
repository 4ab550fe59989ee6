import type { RuleId } from '../runtime/ids';
import type { Range } from '../text/range';
import type { ChoiceList } from './choices';

/** The conflicts that one rule takes part in, on either side. */
export interface RuleMark extends Range {
  count: number;
  first: number;
}

/** Describing a conflict takes a closure, and a grammar with more than these has other worries. */
const MOST_MARKED = 5000;

export function ruleMarks(conflicts: ChoiceList): RuleMark[] {
  const marks = new Map<RuleId, RuleMark>();
  for (let index = 0; index < Math.min(conflicts.count, MOST_MARKED); index++) {
    const ranges = new Map(
      conflicts.describe(index).options.map(({ rule, range }) => [rule, range]),
    );
    ranges.delete(0);
    for (const [rule, { start, end }] of ranges) {
      const mark = marks.get(rule) ?? { start, end, count: 0, first: index };
      mark.count++;
      marks.set(rule, mark);
    }
  }
  return [...marks.values()];
}
