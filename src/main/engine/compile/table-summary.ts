import type { TableKind } from '../grammar/grammar';
import { startsOf, withStartTokens } from '../grammar/start-symbols';
import { checkAutomaton } from '../tables/check-automaton';
import { checkLl1 } from '../tables/check-ll1';
import { checkPrecedence } from '../tables/check-precedence';
import { findDeadEnd } from '../tables/insert-correctable';
import type { Problem } from '../text/problem';
import { expectationFix } from './bison-settings';
import { GrammarTables } from './grammar-tables';

export interface TableSummary {
  tables: TableKind;
  rules: number;
  /** Only LR tables have states. */
  states: number;
  /** `cells` counts the conflicts of tables that are not LR. */
  conflicts: { shiftReduce: number; reduceReduce: number; cells?: number };
  /** For an LL(1) grammar: whether insertions alone can repair any input. */
  insertCorrectable?: boolean;
}

export function conflictCount({ conflicts }: TableSummary): number {
  return conflicts.shiftReduce + conflicts.reduceReduce + (conflicts.cells ?? 0);
}

export interface TableCheck {
  summary: TableSummary;
  problems: Problem[];
}

const EXPECTABLE = ['shift-reduce', 'reduce-reduce', 'unexpected-conflicts'];

/** Quick fixes rewrite rules, and so need the grammar's text. */
export function checkTables(tables: GrammarTables, kind: TableKind, text: string): TableCheck {
  const { length: starts } = startsOf(tables.grammar);
  if (starts > 1 && kind !== 'operator' && kind !== 'precedence') {
    const check = checkTables(new GrammarTables(withStartTokens(tables.grammar)), kind, text);
    // Bison has a rule 0, and a state after `$end`, for each start symbol, and no rule above them.
    check.summary.rules--;
    check.summary.states &&= check.summary.states + starts - 2;
    return check;
  }
  const heading = { tables: kind, rules: tables.grammar.rules.length };
  const stateless = (cells: number, problems: Problem[]): TableCheck => {
    const conflicts = { shiftReduce: 0, reduceReduce: 0, cells };
    return { summary: { ...heading, states: 0, conflicts }, problems };
  };
  if (kind === 'll1') {
    const check = stateless(tables.ll1().conflicts.length, checkLl1(tables.ll1(), text));
    if (check.problems.length === 0) check.summary.insertCorrectable = !findDeadEnd(tables.grammar);
    return check;
  }
  if (kind === 'operator' || kind === 'precedence') {
    return stateless(tables[kind]().conflicts.length, checkPrecedence(tables[kind]()));
  }
  const automaton = tables.automaton(kind);
  const { states, shiftReduceCount: shiftReduce, reduceReduceCount: reduceReduce } = automaton;
  const conflicts = { shiftReduce, reduceReduce };
  const problems = checkAutomaton(automaton);
  const expected = problems.filter(({ code }) => EXPECTABLE.includes(code));
  const fix = expected.length > 0 && expectationFix(tables.grammar, text, conflicts);
  if (fix) for (const problem of expected) problem.fixes = [fix];
  return { summary: { ...heading, states: states.length, conflicts }, problems };
}
