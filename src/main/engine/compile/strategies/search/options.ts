import * as z from 'zod';
import type { WeightName } from '../../../recovery/search/scoring/weights';
import { type EditCostOptions, editCostsField, inGroup, integerField } from '../../option-fields';
import { WEIGHTS } from './weights';
import { groupedWeights } from './weights/groups';

export const DEFAULT_BUDGET = 30_000;
const MAX_WEIGHT = 10_000;

export interface SearchOptions extends Partial<Record<WeightName, number>> {
  budget?: number;
  costs?: EditCostOptions;
}

export const searchOptions: z.ZodType<SearchOptions> = z.looseObject({
  budget: integerField(
    'Step budget',
    'How many tokens the search for one repair may try.',
    [100, 1_000_000],
  ),
  costs: inGroup(
    'Costs by terminal',
    editCostsField('What it costs to insert or delete each terminal. The cheapest repair wins.'),
  ),
  ...Object.fromEntries(
    groupedWeights().map(({ name, group }) => {
      const [, title, description] = WEIGHTS[name];
      return [name, inGroup(group, integerField(title, description, [-MAX_WEIGHT, MAX_WEIGHT]))];
    }),
  ),
});
