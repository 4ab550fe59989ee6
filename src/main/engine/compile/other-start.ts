// What a project is to a parser that starts at another of the grammar's `%start` symbols.
import type { LrKind } from '../grammar/grammar';
import { perGrammar } from '../grammar/per-grammar';
import { startingAt } from '../grammar/start-symbols';
import type { CatalogueConfig } from '../recovery/catalogue/config';
import type { StateId, SymbolId } from '../runtime/ids';
import { GrammarTables } from './grammar-tables';
import { Memo } from './memo';
import type { StrategyContext } from './strategy-definition';

const tablesByStart = perGrammar(
  (grammar) => new Memo((start: SymbolId) => new GrammarTables(startingAt(grammar, start))),
);

export function withStart(context: StrategyContext, start: SymbolId): StrategyContext {
  const tables = tablesByStart(context.grammar).get(start);
  return { ...context, grammar: tables.grammar, language: { ...context.language, start }, tables };
}

/** Examples are whole programs, so an entry holds in the states that have the items of its own. */
export function movedCatalogue(
  config: CatalogueConfig,
  kind: LrKind,
  from: GrammarTables,
  to: GrammarTables,
): CatalogueConfig {
  const [old, fresh] = [from, to].map((tables) =>
    tables.automaton(kind).states.map(({ kernel }) => {
      const items = kernel.map(({ rule, dot }) => `${rule || `$${tables.grammar.start}`}.${dot}`);
      return items.sort().join();
    }),
  );
  const moved = (states: readonly StateId[]): StateId[] =>
    [...fresh.keys()].filter((state) => fresh[state] === old[states[0]]);
  return {
    ...config,
    errors: config.errors.map((key) => ({ ...key, states: moved(key.states) })),
    mistakes: config.mistakes.map((rule) => ({
      ...rule,
      states: rule.states && moved(rule.states),
    })),
  };
}
