/** A value that has a `%destructor` leaks unless an action takes it, and a result that is never set is freed. */
import { type Grammar, isMidRuleAction, type Rule } from '../grammar';
import type { ProblemList } from '../problem-list';
import { positionOf, type ReadAction, symbolAt, valuePosition } from './references';
import { partName } from './wording';

export function checkValuesUsed(
  grammar: Grammar,
  rule: Rule,
  actions: readonly ReadAction[],
  problems: ProblemList,
): void {
  const hasDestructor = (symbol: number): boolean => !!grammar.symbols[symbol].hasDestructor;
  if (!hasDestructor(rule.left) && !rule.right.some(hasDestructor)) return;
  const set = new Set<number | undefined>();
  const used = new Set<number | undefined>();
  for (const action of actions) {
    for (const reference of action.references) {
      (reference.target === 'result' ? set : used).add(valuePosition(action, reference));
    }
  }
  for (const { range } of actions) {
    const own = positionOf(rule, range);
    const symbol = symbolAt(grammar, rule, own);
    // A mid-rule action has a value only if it sets one, or another action asks for one.
    if (set.has(own) || !symbol.hasDestructor || (own > 0 && !used.has(own))) continue;
    const message = `this action never sets $$, but ${partName(symbol, own)} has a %destructor`;
    problems.warning({ start: range.start, end: range.start + 1 }, 'unset-value', message);
  }
  rule.rightRanges.forEach((range, index) => {
    const position = index + 1;
    const symbol = symbolAt(grammar, rule, position);
    // The default action is `$$ = $1`.
    if (used.has(position) || !symbol.hasDestructor || (position === 1 && !rule.action)) return;
    if (isMidRuleAction(symbol) && !set.has(position)) return;
    const cause = `${partName(symbol, position)} has a %destructor`;
    const message = `no action uses $${position}, so its value may leak: ${cause}`;
    problems.warning(range, 'unused-value', message);
  });
}
