// A grammar has a nonterminal for each level of precedence, and its users know them all as one thing.
import type { Grammar, Rule } from '../grammar/grammar';
import { nullableSymbols, symbolSets } from '../grammar/symbol-sets';
import type { SymbolId } from '../runtime/ids';
import type { Terminal } from '../runtime/language';
import { wordsOf } from './symbol-words';

const ARITHMETIC = ['+', '*'];
const SEPARATORS = [',', ';'];
/** No level of an expression has such a name, though one may consist of an expression alone. */
const LARGER_THINGS = /(statement|declaration|definition|list|command)$/;

/** The levels of each kind of expression, in the grammar's order. */
export function findExpressions(grammar: Grammar, terminals: readonly Terminal[]): SymbolId[][] {
  const { symbols, terminalCount } = grammar;
  const { first } = symbolSets(grammar);
  const nullable = nullableSymbols(grammar);
  const rulesOf = (symbol: SymbolId): Rule[] =>
    symbols[symbol].rules.map((it) => grammar.rules[it]);
  const begins = (symbol: SymbolId | undefined, texts: string[]): boolean =>
    symbol !== undefined &&
    first[symbol].members().some((it) => texts.includes(terminals[it].text ?? ''));
  const headOf = (symbol: SymbolId): string => wordsOf(symbols[symbol].name).at(-1) ?? '';
  const nonterminals = [...symbols.keys()].slice(terminalCount + 1).filter((it) => !nullable[it]);

  const below = symbols.map((): SymbolId[] => []);
  const above = symbols.map((): SymbolId[] => []);
  for (const { left, right } of grammar.rules) {
    if (!(right[0] >= terminalCount) || !right.slice(1).every((it) => nullable[it])) continue;
    below[left].push(right[0]);
    above[right[0]].push(left);
  }
  const holds = (symbol: SymbolId, inner: SymbolId): boolean =>
    rulesOf(symbol).some(({ right }) => right.includes(inner));
  /** `sum: sum '+' term`, or for LL `sum: term more`, where `more` goes on. */
  const isSum = ({ left, right }: Rule): boolean =>
    right[0] >= terminalCount &&
    (right.length === 3
      ? right.includes(left)
      : right.length === 2 &&
        nullable[right[1]] &&
        (holds(right[1], right[1]) || holds(right[1], left))) &&
    begins(right[1], ARITHMETIC);
  const hasOperators = (symbol: SymbolId): boolean =>
    !nullable[symbol] &&
    !LARGER_THINGS.test(headOf(symbol)) &&
    rulesOf(symbol).some(
      ({ right }) =>
        right.includes(symbol) &&
        (right.length > 2 || right[0] < terminalCount) &&
        !begins(right[1], SEPARATORS),
    );
  // Many a small phrase is called an expression of some sort.
  const isSeed = (symbol: SymbolId): boolean =>
    rulesOf(symbol).some(isSum) ||
    (headOf(symbol) === 'expression' && [symbol, ...below[symbol]].some(hasOperators));

  const familyOf = new Map<SymbolId, Set<SymbolId>>();
  for (const seed of nonterminals) {
    if (familyOf.has(seed) || !isSeed(seed)) continue;
    // A level can begin with every kind of name and literal. What cannot is one kind of operand.
    const operands = first[seed].members().filter((it) => terminals[it].text === null);
    const isWhole = (level: SymbolId): boolean =>
      operands.length > 0
        ? operands.every((operand) => first[level].has(operand))
        : 2 * first[level].members().length > first[seed].members().length &&
          begins(level, ['(']) === begins(seed, ['(']);
    const family = new Set([seed]);
    for (const level of family) {
      familyOf.set(level, family);
      const neighbours = [
        ...below[level].filter(isWhole),
        ...above[level].filter((it) => hasOperators(it) || headOf(it) === 'expression'),
      ];
      for (const other of neighbours)
        if (!familyOf.has(other) && !nullable[other]) family.add(other);
    }
  }
  return [...new Set(familyOf.values())].map((family) => [...family].sort((a, b) => a - b));
}

/** The terminals that follow an operand within an expression, and the marks that have a nonterminal to themselves. */
export function findOperators(
  grammar: Grammar,
  terminals: readonly Terminal[],
  levels: readonly SymbolId[],
): SymbolId[] {
  const { first } = symbolSets(grammar);
  const isLevel = new Set(levels);
  const isMark = (symbol: SymbolId): boolean =>
    /^[-+*/%^&|<>=!~@?:]+$/.test(terminals[symbol]?.text ?? '');
  const operands = new Set(levels);
  for (const operand of operands) {
    for (const rule of grammar.symbols[operand].rules) {
      const { right } = grammar.rules[rule];
      if (right.length === 1 && right[0] >= grammar.terminalCount) operands.add(right[0]);
    }
  }
  const following = grammar.rules
    .filter(({ left, right }) => operands.has(left) && operands.has(right[0]) && right.length > 1)
    .filter(({ left, right }) => (isLevel.has(left) ? !isLevel.has(right[1]) : isMark(right[1])))
    .flatMap(({ right }) => first[right[1]].members());
  const grouped = grammar.symbols
    .map(({ rules }) => rules.map((rule) => grammar.rules[rule].right))
    .filter((rights) => rights.length > 2 && rights.every((it) => it.length === 1 && isMark(it[0])))
    .flat(2);
  const isOperator = (it: SymbolId): boolean => !/^[,;)\]}\r\n]/.test(terminals[it].sample ?? ',');
  return [...new Set([...following, ...grouped])].filter(isOperator).sort((a, b) => a - b);
}
