// The grammar that parsers use where the manifest has `repeatStart`. It only adds a symbol and
// rules at the end, so every id stays. Checks and the explorer keep to the grammar as written.
import type { Grammar, GrammarSymbol, Rule } from '../grammar/grammar';
import { stackLength } from '../grammar/grammar';
import { perGrammar } from '../grammar/per-grammar';
import { symbolsDeriving } from '../grammar/symbol-sets';
import { END, type SymbolId } from '../runtime/ids';
import type { Language } from '../runtime/language';
import { GrammarTables } from './grammar-tables';
import type { StrategyContext } from './strategy-definition';

const repeatedTables = perGrammar((grammar) => new GrammarTables(repeatedGrammar(grammar)));
const repeatedLanguages = new WeakMap<Language, Language>();

export function withRepeatedStart(context: StrategyContext): StrategyContext {
  const tables = repeatedTables(context.grammar);
  const { grammar } = tables;
  const language = repeatedLanguages.get(context.language) ?? {
    ...context.language,
    nonterminals: grammar.symbols.slice(grammar.terminalCount).map(({ name }) => name),
    start: grammar.start,
    ruleLefts: Int32Array.from(grammar.rules, ({ left }) => left),
    ruleLengths: Int32Array.from(grammar.rules, stackLength),
  };
  repeatedLanguages.set(context.language, language);
  return { ...context, grammar, language, tables };
}

function repeatedGrammar(grammar: Grammar): Grammar {
  const { start } = grammar;
  const list = grammar.symbols.length;
  const rules = repeatedRules(grammar, list);
  const { name, range } = grammar.symbols[start];
  const added = { name: `${name}*`, range, precedence: 0, avoidInsert: false, expectUnused: false };
  const symbols = [...grammar.symbols, added].map((symbol): GrammarSymbol => {
    return { ...symbol, rules: [] };
  });
  rules.forEach(({ left }, rule) => symbols[left].rules.push(rule));
  return { ...grammar, symbols, rules, start: list };
}

/**
 * `list: start list | %empty` suits LL as well as LR, but only if `start` is never empty. Its own
 * empty rule, by which it tells its driver that the text has ended, becomes the list's. If it can
 * be empty in other ways, the list is `start | list start`: the conflicts go to shifting and to
 * the earlier rules, so each parse reads as far as it can.
 */
function repeatedRules({ rules: written, symbols, start }: Grammar, list: SymbolId): Rule[] {
  const { range } = symbols[start];
  const rule = (...right: SymbolId[]): Rule => {
    return { left: list, right, range, groupRange: range, rightRanges: right.map(() => range) };
  };
  const rules = written.with(0, { ...written[0], right: [list, END] });
  const isInner = rules.some(({ right }) => right.includes(start));
  const canMove = !isInner && symbols[start].rules.length > 1;
  const empty = rules.findIndex(({ left, right }) => left === start && right.length === 0);
  const ended =
    canMove && empty >= 0 ? rules.with(empty, { ...rules[empty], left: list }) : [...rules, rule()];
  return symbolsDeriving(ended, list + 1, 0)[start]
    ? [...rules, rule(start), rule(list, start)]
    : [...ended, rule(start, list)];
}
