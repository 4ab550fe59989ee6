import type { SymbolId } from '../runtime/ids';
import { isMidRuleAction, type Grammar, type GrammarSymbol, type Rule } from './grammar';
import { reachableFrom } from './graph';
import type { ProblemList } from './problem-list';
import { symbolsDeriving } from './symbol-sets';

/**
 * Reports and drops the nonterminals and rules that no sentence uses. Without any sentence there
 * is no grammar.
 */
export function reduceGrammar(grammar: Grammar, problems: ProblemList): Grammar | undefined {
  const { symbols, rules, terminalCount, start } = grammar;
  const productive = symbolsDeriving(rules, symbols.length, terminalCount);
  const isProductive = ({ right }: Rule): boolean => right.every((symbol) => productive[symbol]);
  const otherStarts = grammar.otherStarts?.filter((symbol) => productive[symbol]) ?? [];
  const reachedBy = (isFollowed: (rule: Rule) => boolean): Set<SymbolId> =>
    reachableFrom([terminalCount, ...otherStarts], (symbol) =>
      symbols[symbol].rules.flatMap((rule) => (isFollowed(rules[rule]) ? rules[rule].right : [])),
    );
  const useful = reachedBy(isProductive);
  const isKept = (symbol: SymbolId): boolean => symbol < terminalCount || useful.has(symbol);
  if (symbols.every((_, symbol) => isKept(symbol)) && rules.every(isProductive)) return grammar;

  const reachable = reachedBy(() => true);
  const startName = symbols[start].name;
  symbols.forEach((symbol, id) => {
    const { name, range } = symbol;
    if (isKept(id) || isMidRuleAction(symbol)) return;
    if (!productive[id]) {
      const cause =
        symbol.rules.length > 0 ? 'none of its rules leads to tokens alone' : 'it has no rules';
      const [severity, subject] =
        id === start
          ? (['error', `the start symbol ${name}`] as const)
          : (['warning', name] as const);
      problems.add(
        severity,
        range,
        'unproductive-symbol',
        `${subject} derives no sentence: ${cause}`,
      );
    } else if (!symbol.expectUnused && productive[start]) {
      const message = reachable.has(id)
        ? `${name} is used only in rules that derive no sentence`
        : `${name} cannot be reached from the start symbol ${startName}`;
      problems.warning(range, 'unreachable-symbol', message);
    }
  });
  if (!productive[start]) return undefined;

  for (const { left, right, range } of rules) {
    const culprit = right.find((symbol) => !productive[symbol]);
    if (culprit === undefined || !useful.has(left)) continue;
    const message = `this rule is never used: ${symbols[culprit].name} derives no sentence`;
    problems.warning(range, 'useless-rule', message);
  }
  return keepOnly(grammar, isKept, (rule) => isKept(rule.left) && isProductive(rule));
}

function keepOnly(
  grammar: Grammar,
  isKept: (symbol: SymbolId) => boolean,
  isRuleKept: (rule: Rule) => boolean,
): Grammar {
  const symbols: GrammarSymbol[] = [];
  const ids = grammar.symbols.map((symbol, id) =>
    isKept(id) ? symbols.push({ ...symbol, rules: [] }) - 1 : -1,
  );
  const rules = grammar.rules.filter(isRuleKept).map((rule, id) => {
    symbols[ids[rule.left]].rules.push(id);
    return { ...rule, left: ids[rule.left], right: rule.right.map((symbol) => ids[symbol]) };
  });
  const uselessNonterminals = grammar.symbols
    .filter((_, id) => !isKept(id))
    .map(({ name }) => name);
  const otherStarts = grammar.otherStarts?.filter(isKept).map((symbol) => ids[symbol]);
  return {
    ...grammar,
    symbols,
    rules,
    start: ids[grammar.start],
    otherStarts,
    uselessNonterminals,
  };
}
