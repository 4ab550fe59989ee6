import { createStrategy } from '../../../recovery/search';
import { advisor } from '../../../recovery/search/advice';
import type { SearchConfig } from '../../../recovery/search/config';
import { pricesOf, WEIGHT_NAMES } from '../../../recovery/search/scoring/item-names';
import { namedCosts } from '../../option-fields';
import { inFile } from '../../sources';
import {
  type StrategyContext,
  type StrategyDefinition,
  UnfitError,
} from '../../strategy-definition';
import { buildConfig } from './build-config';
import { type SearchOptions, searchOptions } from './options';
import { type Profile, readProfile } from './profile';

export const search: StrategyDefinition<SearchOptions, SearchConfig> = {
  name: 'search',
  summary:
    'Searches for the likeliest edits of tokens and characters. It needs no spec, and can learn from cases.',
  options: searchOptions,
  defaults,
  check: ({ sources, language }) =>
    inFile('profile', sources.profile ? readProfile(sources.profile.text, language).problems : []),
  prepare(context, options) {
    const profile = profileOf(context);
    if (context.sources.profile && !profile) throw new UnfitError('the profile has errors');
    return buildConfig(context, options, profile);
  },
  create: (config, language) => createStrategy(config, language, advisor),
};

function profileOf({ sources, language }: StrategyContext): Profile | undefined {
  return sources.profile && readProfile(sources.profile.text, language).profile;
}

function defaults(context: StrategyContext): SearchOptions {
  const { language } = context;
  const config = buildConfig(context, {}, profileOf(context));
  const prices = pricesOf(config.prices);
  const costsOf = (edit: 'insert' | 'delete'): Record<string, number> =>
    namedCosts(
      context,
      language.terminals.map((_, terminal) => prices[`${edit} ${terminal}`] ?? 0),
    );
  const weights = WEIGHT_NAMES.map((name) => [name, prices[name]]);
  const costs = { insert: costsOf('insert'), delete: costsOf('delete') };
  return { costs, budget: config.budget, ...Object.fromEntries(weights) };
}
