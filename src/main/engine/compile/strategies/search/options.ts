import * as z from 'zod';
import type { WeightName } from '../../../recovery/search/scoring/weights';
import { type EditCostOptions, editCostsField, integerField } from '../../option-fields';
import { WEIGHTS } from './weights';

export const DEFAULT_BUDGET = 30_000;
const MAX_WEIGHT = 10_000;

export interface SearchOptions extends Partial<Record<WeightName, number>> {
  budget?: number;
  costs?: EditCostOptions;
}

export const searchOptions: z.ZodType<SearchOptions> = z.looseObject({
  costs: editCostsField(
    'What it costs to insert or delete each terminal. The cheapest repair wins.',
  ),
  budget: integerField(
    'Step budget',
    'How many tokens the search for one repair may try.',
    [100, 1_000_000],
  ),
  ...Object.fromEntries(
    Object.entries(WEIGHTS).map(([name, [, title, description]]) => [
      name,
      integerField(title, description, [-MAX_WEIGHT, MAX_WEIGHT]),
    ]),
  ),
});
