// A grammar with several `%start` symbols gets a parser for each, and one check of them all.
import { END, type SymbolId } from '../runtime/ids';
import type { Grammar, GrammarSymbol, Rule } from './grammar';

/** The first is the default. */
export function startsOf({ start, otherStarts = [] }: Grammar): SymbolId[] {
  return [start, ...otherStarts];
}

/** Only rule 0 changes, so every id stays. */
export function startingAt(grammar: Grammar, start: SymbolId): Grammar {
  const rules = grammar.rules.with(0, { ...grammar.rules[0], right: [start, END] });
  return { ...grammar, rules, start, otherStarts: startsOf(grammar).filter((it) => it !== start) };
}

/** As in Bison, a made-up first token chooses the start symbol. The nonterminals' ids change. */
export function withStartTokens(grammar: Grammar): Grammar {
  const { symbols, terminalCount } = grammar;
  const starts = startsOf(grammar);
  const moved = (id: SymbolId): SymbolId => (id < terminalCount ? id : id + starts.length);
  const choice = moved(symbols.length);
  const [accept, ...written] = grammar.rules.map((rule): Rule => {
    return { ...rule, left: moved(rule.left), right: rule.right.map(moved) };
  });
  const choices = starts.map((start, index): Rule => {
    return { ...accept, left: choice, right: [terminalCount + index, moved(start)] };
  });
  const madeUp = (name: string, rules: number[] = []): GrammarSymbol => {
    return { ...symbols[terminalCount], name, rules };
  };
  return {
    ...grammar,
    symbols: [
      ...symbols.slice(0, terminalCount),
      ...starts.map((start) => madeUp(`YY_PARSE_${symbols[start].name}`)),
      ...symbols.slice(terminalCount),
      madeUp(
        '$start',
        choices.map((_, index) => grammar.rules.length + index),
      ),
    ],
    terminalCount: moved(terminalCount),
    rules: [{ ...accept, right: [choice, END] }, ...written, ...choices],
    start: choice,
    otherStarts: undefined,
  };
}
