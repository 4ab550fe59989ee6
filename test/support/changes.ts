import { finish } from '../../src/main/engine/bench/valid/work';
import { changeBetween } from '../../src/main/engine/changes/change';
import type { ComparisonOptions } from '../../src/main/engine/changes/compare-languages';
import { compileTexts, type Texts } from './project';

export const compiled = (texts: Texts | string) =>
  compileTexts(typeof texts === 'string' ? { grammar: texts } : texts);

export function changeOf(
  before: Texts | string,
  after: Texts | string,
  options?: ComparisonOptions,
) {
  return finish(changeBetween([compiled(before), compiled(after)], options));
}

/** The first example of each kind, or else the verdict. */
export function examplesOf(before: Texts | string, after: Texts | string) {
  const { verdict, differences } = changeOf(before, after);
  const firsts = differences.toReversed().map(({ kind, example }) => [kind, example]);
  return verdict === 'different' ? Object.fromEntries(firsts) : verdict;
}
