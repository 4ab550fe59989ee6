import type { WeightName } from '../../../../recovery/search/scoring/weights';

/** `start` is a price by judgement. Fitting starts from it, and its result is in `fitted-prices.ts`. */
export type WeightEntry = [start: number, title: string, description: string];

export type WeightEntries = Partial<Record<WeightName, WeightEntry>>;
