// What the manifest's form says of each weight. Ten is about a factor of e in odds.
import type { WeightName } from '../../../../recovery/search/scoring/weights';
import { CHARACTER_EDITS } from './character-edits';
import { CIRCUMSTANCES } from './circumstances';
import type { WeightEntry } from './entry';
import { TOKEN_EDITS } from './token-edits';

export const WEIGHTS: Record<WeightName, WeightEntry> = {
  ...TOKEN_EDITS,
  ...CHARACTER_EDITS,
  ...CIRCUMSTANCES,
};
