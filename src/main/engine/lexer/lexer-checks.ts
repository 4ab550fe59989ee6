import type { Grammar } from '../grammar/grammar';
import { ProblemList } from '../grammar/problem-list';
import { FIRST_TERMINAL, UNDEFINED } from '../runtime/ids';
import { LineIndex } from '../text/line-index';
import type { Problem } from '../text/problem';
import type { Automaton } from './automata/build-tables';
import { cTokensOf } from '../c/tokens';
import type { FlexFile, FlexRule } from './flex/flex-file';
import { lengthsOf } from './automata/pattern';
import type { Plan } from './rule-planner';
import type { TerminalFacts } from './terminal-index';

/** The start conditions that some rule enters. */
export function reachableConditions(
  { rules, conditions }: Plan,
  automaton: Automaton,
): Set<number> {
  const actionsIn = conditions.map(({ atEnd }) => (atEnd ? [atEnd] : []));
  rules.forEach(({ action, conditions: where }, i) => {
    if (!automaton.rules[i].canMatch || action.moves.length === 0) return;
    for (const condition of where) actionsIn[condition].push(action);
  });
  const reached = new Set([0]);
  for (const condition of reached) {
    for (const move of actionsIn[condition].flatMap(({ moves }) => moves)) {
      if (typeof move === 'object') reached.add(move.begin);
    }
  }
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
  for (const range of file.entryCode) {
    const steering = cTokensOf(file.text, range).find(({ text }) =>
      /^(BEGIN|return|yy_push_state)$/.test(text),
    );
    const message = `the code before the first rule is not run; scanning starts in ${file.conditions[0].name}, or in the manifest's "startCondition"`;
    const isSettled = steering?.text !== 'return' && file.conditions[0].name !== 'INITIAL';
    if (steering && !isSettled) problems.warning(steering, 'uncertain-action', message);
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
    if (canMatch) matching.add(rules[i].source);
    rivals.set(rules[i].source, beatenBy === undefined ? undefined : rules[beatenBy].source);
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
  { rules, conditions }: Plan,
  automaton: Automaton,
  reachable: ReadonlySet<number>,
): Set<number> {
  const live = rules.filter(
    (rule, i) => automaton.rules[i].canMatch && rule.conditions.some((each) => reachable.has(each)),
  );
  const atEnd = conditions.flatMap((condition, i) => (reachable.has(i) && condition.atEnd) || []);
  return new Set(
    [...live.map(({ action }) => action), ...atEnd]
      .map(({ kind }) => kind)
      .filter((kind) => kind > UNDEFINED),
  );
}

/** Problems in the grammar's file: tokens that its rules use and the lexer never returns. */
export function checkTokens(
  grammar: Grammar,
  { terminals }: TerminalFacts,
  returned: ReadonlySet<number>,
  mentioned: ReadonlySet<string>,
): Problem[] {
  const problems = new ProblemList();
  terminals.forEach(({ name, isUsed }, id) => {
    if (id < FIRST_TERMINAL || !isUsed || returned.has(id)) return;
    const detail = mentioned.has(name) ? ", although the lexer's C code names it" : '';
    problems.warning(
      grammar.symbols[id].range,
      'token-not-returned',
      `no lexer rule returns ${name}${detail}`,
    );
  });
  return problems.inSourceOrder();
}
