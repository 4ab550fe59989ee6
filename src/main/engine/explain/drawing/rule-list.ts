import { formatRule } from '../../grammar/format';
import type { RuleId } from '../../runtime/ids';
import type { Grid } from '../grids/grid';

/** The numbers and texts of a table's rules: all of them, or in an excerpt those that it cites. */
export function ruleList({ grammar, isExcerpt }: Grid, cited: ReadonlySet<RuleId>): string[][] {
  return [...grammar.rules.keys()]
    .filter((rule) => !isExcerpt || cited.has(rule))
    .map((rule) => [String(rule), formatRule(grammar, rule)]);
}
