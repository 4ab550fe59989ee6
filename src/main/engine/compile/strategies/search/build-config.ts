import type { SearchConfig } from '../../../recovery/search/config';
import { type Prices, tableOf, WEIGHT_NAMES } from '../../../recovery/search/scoring/item-names';
import type { SymbolId } from '../../../runtime/ids';
import { resolveTerminal } from '../../option-fields';
import { findPunctuation } from '../../punctuation';
import type { StrategyContext } from '../../strategy-definition';
import { type BasePrices, DEFAULT_PRICES, derivePrices } from './base-prices';
import { findEnclosures } from './enclosures';
import { findExits } from './exits';
import { DEFAULT_BUDGET, type SearchOptions } from './options';
import { phrasebookOf } from './phrasebook';
import type { Profile } from './profile';
import { findRoles, sortsOf } from './roles';

/** A completion cannot write a token such as DEDENT, but may lead up to one that the text has. */
const VIRTUAL_COST = 1000;

/** Costs come from the grammar, unless the profile has them, unless the manifest does. */
export function buildConfig(
  context: StrategyContext,
  options: SearchOptions,
  profile?: Profile,
  base: BasePrices = DEFAULT_PRICES.plain,
): SearchConfig {
  const { grammar, language, tables, lrKind } = context;
  const punctuation = findPunctuation(grammar, language);
  const roles = findRoles(language, punctuation);
  const closers = roles.map((_, terminal) => punctuation.brackets.get(terminal) ?? 0);
  const prices = {
    ...derivePrices({ language, roles, closers }, base),
    ...profile?.prices,
    ...statedPrices(context, options),
  };
  const costOf = (terminal: SymbolId): number => {
    const { sample, isVirtual } = language.terminals[terminal];
    if (sample !== null) return 1 + (prices[`insert ${terminal}`] ?? 0);
    return isVirtual ? VIRTUAL_COST : Infinity;
  };
  return {
    tables: tables.lr(lrKind),
    prices: tableOf(prices, roles.length),
    budget: options.budget ?? DEFAULT_BUDGET,
    roles,
    sorts: sortsOf(language, roles),
    closers,
    enclosures: findEnclosures(language),
    phrasebook: phrasebookOf(language),
    ...findExits(tables.automaton(lrKind), costOf),
    ...(profile && { phrases: profile.phrases }),
  };
}

/** The prices that the manifest fixes. */
export function statedPrices(context: StrategyContext, options: SearchOptions): Prices {
  const prices: Prices = {};
  for (const name of WEIGHT_NAMES) {
    if (options[name] !== undefined) prices[name] = options[name];
  }
  const terminalAt = (...path: string[]): SymbolId =>
    resolveTerminal(context, path[path.length - 1], ['costs', ...path]);
  for (const edit of ['insert', 'delete'] as const) {
    for (const [name, cost] of Object.entries(options.costs?.[edit] ?? {})) {
      prices[`${edit} ${terminalAt(edit, name)}`] = Math.round(cost);
    }
  }
  for (const [old, row] of Object.entries(options.costs?.replace ?? {})) {
    for (const [made, cost] of Object.entries(row)) {
      prices[`replace ${terminalAt('replace', old)} ${terminalAt('replace', old, made)}`] =
        Math.round(cost);
    }
  }
  return prices;
}
