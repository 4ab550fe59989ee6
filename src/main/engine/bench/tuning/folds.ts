import type { CaseSource } from '../../compile/sources';
import type { SearchConfig } from '../../recovery/search/config';
import type { PriceTable } from '../../recovery/search/scoring/prices';
import type { Language } from '../../runtime/language';
import { intentionOf } from '../grading/grade';
import { Random } from '../generating/random';
import { type Choice, choiceCollector } from './choices';
import { countPhrases, type Reading, readProgram } from './phrases';

const FOLDS = 5;

export interface Material {
  /** Real mistakes, with their intended programs. Made-up ones would teach the wrong habits. */
  cases: readonly CaseSource[];
  /** Valid programs besides those. */
  programs?: readonly string[];
}

/** Deals programs into folds, so that no case is judged by phrases from its own intended program. */
export class Folds {
  readonly readings: Reading[];
  private readonly foldOf: Map<string, number>;
  private phrases?: SearchConfig['phrases'][];

  constructor(
    private readonly language: Language,
    private readonly config: SearchConfig,
    private readonly material: Material,
    seed: number,
  ) {
    const intended = material.cases.flatMap((source) => source.intended ?? []);
    const programs = new Random(seed).shuffled([
      ...new Set([...intended, ...(material.programs ?? [])]),
    ]);
    this.foldOf = new Map(programs.map((program, index) => [program, index % FOLDS]));
    this.readings = programs.map((program) => readProgram(language, config.roles, program));
  }

  choices(prices: PriceTable, onProgress?: (share: number) => void): Choice[] {
    const { language, config, material } = this;
    this.phrases ??= Array.from({ length: FOLDS }, (_, fold) =>
      countPhrases(this.readings.filter((_reading, index) => index % FOLDS !== fold)),
    );
    const collectors = this.phrases.map((phrases) =>
      choiceCollector({ ...config, prices, phrases }, language),
    );
    return material.cases.flatMap((source, index) => {
      const intention = intentionOf(language, source);
      const collect = collectors[this.foldOf.get(source.intended ?? '') ?? 0];
      const choices = intention ? collect(source.program, intention) : [];
      onProgress?.((index + 1) / material.cases.length);
      return choices;
    });
  }
}
