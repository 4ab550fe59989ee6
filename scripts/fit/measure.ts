// How many of a sample's repairs are the author's own, at given prices.
import { gradeCase } from '../../src/main/engine/bench/grade';
import { learnProfile } from '../../src/main/engine/bench/tune/learn-profile';
import type { BasePrices } from '../../src/main/engine/compile/strategies/search/base-prices';
import { buildConfig } from '../../src/main/engine/compile/strategies/search/build-config';
import { readProfile } from '../../src/main/engine/compile/strategies/search/profile';
import { createStrategy } from '../../src/main/engine/recovery/search';
import type { SearchConfig } from '../../src/main/engine/recovery/search/config';
import { Parser } from '../../src/main/engine/runtime/parser';
import type { Sample } from './samples';

export function exactRepairs(sample: Sample, base: BasePrices): number {
  return countExact(sample, buildConfig(sample.compilation.context, {}, undefined, base));
}

/** Tunes on each half of the cases, or on their intended programs alone, and counts in the other. */
export function exactRepairsOnceTuned(
  sample: Sample,
  base: BasePrices,
  material: 'programs' | 'cases',
): number {
  const { compilation } = sample;
  const halves = [0, 1].map((side) => sample.cases.filter((_, index) => index % 2 === side));
  return halves.reduce((sum, half, side) => {
    const programs = half.flatMap(({ intended }) => intended ?? []);
    const cases = material === 'cases' ? half : [];
    const text = learnProfile(compilation, { cases, programs }, { seed: 1, base });
    const { profile } = readProfile(text, compilation.context.language);
    const config = buildConfig(compilation.context, {}, profile);
    return sum + countExact({ ...sample, cases: halves[1 - side] }, config);
  }, 0);
}

function countExact({ compilation, cases, others }: Sample, config: SearchConfig): number {
  const { language } = compilation.context;
  const parser = new Parser(language, createStrategy(config, language));
  return cases.filter((source) => {
    const readings = (others?.get(source) ?? []).map((intended) => ({ ...source, intended }));
    return [source, ...readings].some((it) => gradeCase(parser, it) === 'exact');
  }).length;
}
