// The headings under which the form lists the weights.
import type { WeightName } from '../../../../recovery/search/scoring/weights';
import { WEIGHTS } from '.';

/** By its first weight. A description may lean on the one before it, so groups keep the order. */
const HEADINGS: Partial<Record<WeightName, string>> = {
  replace: 'Replacing a token',
  respell: 'Spelling',
  swap: 'Swapping, splitting and joining',
  doubled: 'Deleting',
  counterpart: 'Pairs of brackets',
  completion: 'Phrases and lines',
  quote: 'Quotes and strings',
  comment: 'Comments',
  conflict: 'Merge conflicts and invisible characters',
  guess: 'How many edits, and where',
  midLine: 'Line ends and indentation',
  nextError: 'Errors that remain',
  unusual: 'Unusual code',
};

export function groupedWeights(): { name: WeightName; group: string }[] {
  let group = '';
  return (Object.keys(WEIGHTS) as WeightName[]).map((name) => {
    group = HEADINGS[name] ?? group;
    return { name, group };
  });
}
