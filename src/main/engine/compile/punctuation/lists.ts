// The rules that repeat something. All that is known of a language's delimiters is read from these.
import { type Grammar, isMidRuleAction } from '../../grammar/grammar';
import { reachableFrom } from '../../grammar/graph';
import { perGrammar } from '../../grammar/per-grammar';
import { FIRST_TERMINAL, type SymbolId } from '../../runtime/ids';

/** A rule `L: L rest`, or `L: rest L`. */
export interface Repetition {
  symbol: SymbolId;
  rest: SymbolId[];
  /** The symbol of `rest` that stands next to `L`. */
  joint: SymbolId;
  /** It has `L` at both ends, as an operator's rule does. */
  isTwoSided: boolean;
}

/** A repetition of one phrase, with at most a token before or after it. */
export interface List {
  symbol: SymbolId;
  item: SymbolId;
  /** That token, or else those that the item can end in. */
  delimiters: SymbolId[];
}

/** By rule, without its actions. */
export const rightParts = perGrammar(({ rules, symbols }) =>
  rules.map(({ right }) => right.filter((symbol) => !isMidRuleAction(symbols[symbol]))),
);

export const repetitionsOf = perGrammar((grammar): Repetition[] =>
  rightParts(grammar).flatMap((right, rule) => {
    const symbol = grammar.rules[rule].left;
    const [isFirst, isLast] = [right[0] === symbol, right.at(-1) === symbol];
    if (right.length < 2 || !(isFirst || isLast)) return [];
    const rest = isFirst ? right.slice(1) : right.slice(0, -1);
    const joint = rest[isFirst ? 0 : rest.length - 1];
    return { symbol, rest, joint, isTwoSided: isFirst && isLast };
  }),
);

export const listsOf = perGrammar((grammar): List[] =>
  repetitionsOf(grammar).flatMap(({ symbol, rest }) => {
    const item = rest.find((part) => isPhrase(grammar, part));
    if (item === undefined || rest.length > 2) return [];
    const between = rest.filter((part) => isToken(grammar, part));
    const delimiters = rest.length === 1 ? lastTokensOf(grammar, [item]) : between;
    return { symbol, item, delimiters };
  }),
);

export function lastTokensOf(grammar: Grammar, phrases: readonly SymbolId[]): SymbolId[] {
  const ends = reachableFrom(phrases, (symbol) =>
    grammar.symbols[symbol].rules.flatMap((rule) => rightParts(grammar)[rule].slice(-1)),
  );
  return [...ends].filter((symbol) => isToken(grammar, symbol));
}

/** How many rules of several symbols a token ends. */
export function endings(grammar: Grammar, token: SymbolId): number {
  return rightParts(grammar).filter((right) => right.length > 1 && right.at(-1) === token).length;
}

export function isToken(grammar: Grammar, symbol: SymbolId): boolean {
  return symbol >= FIRST_TERMINAL && symbol < grammar.terminalCount;
}

export function isPhrase(grammar: Grammar, symbol: SymbolId): boolean {
  return symbol >= grammar.terminalCount;
}

export function hasAny({ delimiters }: List, wanted: readonly SymbolId[]): boolean {
  return delimiters.some((symbol) => wanted.includes(symbol));
}
