/** Turns grmtools' rules, and what the manifest states, into the rules of the automaton. */
import { cyclicComponents, reachableFrom } from '../../grammar/graph';
import { type ProblemList, suggestion } from '../../grammar/problem-list';
import { FIRST_TERMINAL, UNDEFINED } from '../../runtime/ids';
import { plainAction } from '../../runtime/scanner/rule-runner';
import { type ScanMove, SKIP } from '../../runtime/scanner/scanner-tables';
import { excerpt } from '../../text/excerpt';
import { nearestSpelling } from '../../text/spelling';
import { ANY } from '../automata/char-set';
import { isCatchAll, literal, oneOf, type Pattern } from '../automata/pattern';
import type { Mention } from '../flex/mentions';
import type { LexerSettings } from '../lexer-options';
import { extended } from '../reading-on';
import type { Plan, PlannedRule } from '../rule-planner';
import { StatedRules } from '../stated-rules';
import type { TerminalIndex } from '../terminal-index';
import type { GrmtoolsFile, GrmtoolsRule } from './grmtools-reader';

export function planGrmtoolsRules(
  file: GrmtoolsFile,
  settings: LexerSettings,
  index: TerminalIndex,
  problems: ProblemList,
): Plan {
  const all = [...file.conditions.keys()];
  const inclusive = all.filter((condition) => !file.conditions[condition].isExclusive);
  const placesOf = ({ conditions }: GrmtoolsRule): number[] =>
    conditions.length > 0 ? conditions : inclusive;
  const movesOf = stackMoves(file, placesOf, problems);
  const statements = new StatedRules(file, settings, index, problems);

  const rules = file.rules.flatMap((source) => {
    const stated = statements.of(source);
    const moves = movesOf(source);
    const planned = (head: Pattern, kind: number): PlannedRule => ({
      atLineStart: false,
      head: extended(head, stated.extent),
      conditions: placesOf(source),
      action: { ...plainAction(kind), moves, ...(stated.includes && { includes: true }) },
      source,
    });
    const keywords = [...(stated.keywords ?? [])].map(([word, kind]) =>
      planned(literal(word, stated.ignoreCase ?? file.ignoresCase), kind),
    );
    return [
      ...keywords,
      planned(source.pattern.head, stated.kind ?? kindOf(source, index, problems)),
    ];
  });
  if (settings.unmatched === 'skip') {
    rules.push({
      atLineStart: false,
      head: oneOf(ANY),
      conditions: all,
      action: plainAction(SKIP),
    });
  }
  const conditions = file.conditions.map(({ isExclusive }) => ({ isExclusive, atEnd: null }));
  return { rules, conditions, entered: [], alsoReturned: [] };
}

/** Every place where a rule names a token of the grammar. */
export function findNamedTokens({ rules }: GrmtoolsFile, index: TerminalIndex): Mention[] {
  return rules.flatMap(({ token }) => {
    const id = token && index.withBareName(token.name);
    return token && id ? [{ name: index.terminals[id].name, range: token.range }] : [];
  });
}

function kindOf(
  { token, pattern }: GrmtoolsRule,
  index: TerminalIndex,
  problems: ProblemList,
): number {
  if (!token) return SKIP;
  const id = index.withBareName(token.name);
  // Such a rule is how a lexer for grmtools leaves its errors to the parser.
  if (id) return isCatchAll(pattern.head) && !index.terminals[id].isUsed ? UNDEFINED : id;
  if (!problems.isFullOf('unknown-token')) {
    const names = index.terminals
      .slice(FIRST_TERMINAL)
      .map(({ name }) => name.replace(/^["']|["']$/g, ''));
    const [hint, fixes] = suggestion(token.range, nearestSpelling(token.name, names));
    const message = `the grammar has no token ${excerpt(token.name)}, so this rule's text is a lexical error${hint}`;
    problems.warning(token.range, 'unknown-token', message, fixes);
  }
  return UNDEFINED;
}

/**
 * `<NAME>` also empties the stack of conditions. Popping an empty stack does no harm, so it pops as
 * often as the stack can be deep. Only conditions that nest in themselves leave that unbounded.
 */
function stackMoves(
  { conditions, rules }: GrmtoolsFile,
  placesOf: (rule: GrmtoolsRule) => number[],
  problems: ProblemList,
): (rule: GrmtoolsRule) => ScanMove[] {
  const pushes = conditions.map(() => new Set<number>());
  for (const rule of rules) {
    if (rule.change?.kind !== 'push') continue;
    for (const condition of placesOf(rule)) pushes[condition].add(rule.change.condition);
  }
  const graph = pushes.map((targets) => [...targets]);
  const nested = reachableFrom(cyclicComponents(graph).flat(), (condition) => graph[condition]);
  const isPopped = rules.some(({ change }) => change?.kind === 'pop');
  const emptying = [...new Set(graph.flat())].map((): ScanMove => 'pop');

  return (rule) => {
    if (!rule.change) return [];
    const { kind, condition: begin } = rule.change;
    if (kind !== 'replace') return kind === 'pop' ? ['pop'] : ['push', { begin }];
    if (isPopped && placesOf(rule).some((condition) => nested.has(condition))) {
      const message =
        'grmtools empties the stack of start conditions here, but some that nest in themselves may stay on it';
      problems.warning(rule.action, 'uncertain-action', message);
    }
    return [...emptying, { begin }];
  };
}
