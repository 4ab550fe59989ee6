// How many of a sample's repairs are the author's own, at given prices.
import { givesIntended, intentionOf } from '../../src/main/engine/bench/grading/grade';
import { learnProfile } from '../../src/main/engine/bench/tuning/learn-profile';
import type { CaseSource } from '../../src/main/engine/compile/sources';
import type { BasePrices } from '../../src/main/engine/compile/strategies/search/base-prices';
import { buildConfig } from '../../src/main/engine/compile/strategies/search/build-config';
import { readProfile } from '../../src/main/engine/compile/strategies/search/profile';
import { createStrategy } from '../../src/main/engine/recovery/search';
import type { SearchConfig } from '../../src/main/engine/recovery/search/config';
import { confidenceOf } from '../../src/main/engine/runtime/diagnostic';
import { Parser } from '../../src/main/engine/runtime/parser';
import type { Sample } from './samples';

export function exactRepairs(sample: Sample, base: BasePrices): number {
  return countExact(sample, buildConfig(sample.compilation.context, {}, undefined, base));
}

/** The even-numbered cases, from 0, and the odd-numbered ones. */
export function halvesOf(sample: Sample): Sample[] {
  return [0, 1].map((side) => ({
    ...sample,
    cases: sample.cases.filter((_, index) => index % 2 === side),
  }));
}

/** In each half, once tuned on the cases of the other, or on their intended programs alone. */
export function exactRepairsOnceTuned(
  sample: Sample,
  base: BasePrices,
  material: 'programs' | 'cases',
): number[] {
  const { compilation } = sample;
  const halves = halvesOf(sample);
  return halves.map((half, side) => {
    const { cases } = halves[1 - side];
    const programs = cases.flatMap(({ intended }) => intended ?? []);
    const taught = { cases: material === 'cases' ? cases : [], programs };
    const text = learnProfile(compilation, taught, { seed: 1, base });
    const { profile } = readProfile(text, compilation.context.language);
    return countExact(half, buildConfig(compilation.context, {}, profile));
  });
}

/** Of the programs that get one diagnostic and its repair: how many, and how many exactly. */
export function exactByConfidence(
  samples: readonly Sample[],
  base: BasePrices,
): Record<string, { programs: number; exact: number }> {
  const counts: Record<string, { programs: number; exact: number }> = {};
  for (const sample of samples) {
    const parser = parserOf(sample, buildConfig(sample.compilation.context, {}, undefined, base));
    for (const source of sample.cases) {
      const [report, second] = parser.parse(source.program).reports;
      const confidence = report && !second && confidenceOf(report);
      if (!confidence) continue;
      const count = (counts[confidence] ??= { programs: 0, exact: 0 });
      count.programs++;
      count.exact += Number(isExact(sample, parser, source));
    }
  }
  return counts;
}

function countExact(sample: Sample, config: SearchConfig): number {
  const parser = parserOf(sample, config);
  return sample.cases.filter((source) => isExact(sample, parser, source)).length;
}

function parserOf({ compilation }: Sample, config: SearchConfig): Parser {
  const { language } = compilation.context;
  return new Parser(language, createStrategy(config, language));
}

function isExact({ others }: Sample, parser: Parser, source: CaseSource): boolean {
  const readings = (others?.get(source) ?? []).map((intended) => ({ ...source, intended }));
  const result = parser.parse(source.program, { tokens: true, caseName: source.name });
  // As with the corpora's scorers, which measured the peers, diagnostics are not counted.
  return [source, ...readings].some((it) => {
    const intention = intentionOf(parser.language, it);
    return intention && givesIntended(parser.language, intention, result);
  });
}
