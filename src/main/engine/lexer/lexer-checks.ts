import type { Grammar } from '../grammar/grammar';
import { ProblemList } from '../grammar/problem-list';
import { FIRST_TERMINAL, type SymbolId, UNDEFINED } from '../runtime/ids';
import type { ScanAction } from '../runtime/scanner/scanner-tables';
import { listOf } from '../runtime/wording';
import { LineIndex } from '../text/line-index';
import type { Problem, ProblemFix } from '../text/problem';
import type { Automaton } from './automata/build-tables';
import type { FlexFile, FlexRule } from './flex/flex-file';
import { lengthsOf } from './automata/pattern';
import type { Plan } from './rule-planner';
import type { TerminalFacts } from './terminal-index';

/** The start conditions that some rule, or other C, enters. */
export function reachableConditions(
  { rules, conditions, entered }: Plan,
  automaton: Automaton,
): Set<number> {
  const targetsOf = ({ moves }: ScanAction): number[] =>
    moves.flatMap((move) => (typeof move === 'object' ? move.begin : []));
  const targets = conditions.map(({ atEnd }) => (atEnd ? targetsOf(atEnd) : []));
  rules.forEach(({ action, conditions: where, enters = [] }, i) => {
    for (const condition of automaton.rules[i].canMatch ? where : [])
      targets[condition].push(...targetsOf(action), ...enters);
  });
  const reached = new Set([0, ...entered]);
  for (const condition of reached) for (const target of targets[condition]) reached.add(target);
  return reached;
}

export function checkLexer(
  file: FlexFile,
  plan: Plan,
  automaton: Automaton,
  reachable: ReadonlySet<number>,
  problems: ProblemList,
): void {
  checkMatches(file, plan, automaton, problems);
  file.conditions.forEach(({ name, range }, condition) => {
    if (!range || reachable.has(condition)) return;
    const message = `no rule is seen to enter the start condition ${name}, so its own rules never apply`;
    problems.warning(range, 'unused-condition', message);
  });
  const unmatched = plan.rules.flatMap(({ conditions, isBlank }, i) =>
    isBlank && automaton.rules[i].canMatch ? conditions : [],
  );
  const skipping = unmatched
    .filter((condition) => reachable.has(condition))
    .map((it) => file.conditions[it]);
  if (skipping.length > 0) {
    const where =
      file.conditions.length > 1
        ? ` in ${listOf(
            skipping.map(({ name }) => name),
            'and',
          )}`
        : '';
    const message = `some white space matches no rule${where}; it is skipped, as Flex echoes it and goes on`;
    problems.add(
      'note',
      skipping[0].range ?? file.rules[0]?.patternRange ?? { start: 0, end: 0 },
      'unmatched-blanks',
      message,
    );
  }
}

function checkMatches(
  file: FlexFile,
  { rules }: Plan,
  automaton: Automaton,
  problems: ProblemList,
): void {
  const matching = new Set<FlexRule>();
  const rivals = new Map<FlexRule, FlexRule | undefined>();
  automaton.rules.forEach(({ canMatch, beatenBy }, i) => {
    const { source } = rules[i];
    if (!source) return;
    if (canMatch) matching.add(source);
    rivals.set(source, beatenBy === undefined ? undefined : rules[beatenBy].source);
  });
  const lines = new LineIndex(file.text);
  for (const [rule, rival] of rivals) {
    if (rule.pattern && lengthsOf(rule.pattern.head)[0] === 0 && !rule.pattern.tail) {
      const message = 'this pattern matches the empty string; only its longer matches count';
      problems.warning(rule.patternRange, 'empty-match', message);
    }
    if (matching.has(rule)) continue;
    const reason = rival
      ? `: earlier rules, such as the one on line ${lines.lineOf(rival.range.start)}, take all its text`
      : '';
    problems.warning(rule.patternRange, 'unmatched-rule', `this rule can never match${reason}`);
  }
}

/** The terminals that some rule that can apply returns. */
export function returnedTerminals(
  { rules, conditions, alsoReturned }: Plan,
  automaton: Automaton,
  reachable: ReadonlySet<number>,
): Set<number> {
  const live = rules.filter(
    (rule, i) => automaton.rules[i].canMatch && rule.conditions.some((each) => reachable.has(each)),
  );
  const atEnd = conditions.flatMap((condition, i) => (reachable.has(i) && condition.atEnd) || []);
  return new Set(
    [
      ...live.flatMap(({ action, kinds = [] }) => [action.kind, ...kinds]),
      ...atEnd.map(({ kind }) => kind),
      ...alsoReturned,
    ].filter((kind) => kind > UNDEFINED),
  );
}

/** Problems in the grammar's file: tokens that its rules use and the lexer never returns. */
export function checkTokens(
  grammar: Grammar,
  { terminals }: TerminalFacts,
  returned: ReadonlySet<number>,
  mentioned: ReadonlySet<string>,
  fixesFor: (token: SymbolId) => ProblemFix[],
): Problem[] {
  const problems = new ProblemList();
  terminals.forEach(({ name, isUsed }, id) => {
    if (id < FIRST_TERMINAL || !isUsed || returned.has(id)) return;
    const detail = mentioned.has(name) ? ', although the lexer names it' : '';
    problems.warning(
      grammar.symbols[id].range,
      'token-not-returned',
      `no lexer rule returns ${name}${detail}`,
      problems.isFullOf('token-not-returned') ? [] : fixesFor(id),
    );
  });
  return problems.inSourceOrder();
}
