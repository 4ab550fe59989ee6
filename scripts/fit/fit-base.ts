// Fits the prices that hold for any language, by adding up what each language's terminals are charged.
import { type Choice, choiceCollector } from '../../src/main/engine/bench/tuning/choices';
import { fitPrices } from '../../src/main/engine/bench/tuning/fit-prices';
import { Folds } from '../../src/main/engine/bench/tuning/folds';
import { intentionOf } from '../../src/main/engine/bench/grading/grade';
import {
  type BasePrices,
  basesOf,
  STARTING_PRICES,
} from '../../src/main/engine/compile/strategies/search/base-prices';
import { buildConfig } from '../../src/main/engine/compile/strategies/search/build-config';
import { ONE } from '../../src/main/engine/recovery/search/scoring/prices';
import {
  isInTenths,
  isSetting,
  SETTING_NAMES,
} from '../../src/main/engine/recovery/search/scoring/item-names';
import type { Sample } from './samples';

/** `learnt` prices go with token models, here those of the sample's other programs. */
export type Column = 'plain' | 'learnt';

/**
 * How far a price may be expected to stray: in proportion to its size, at least, or by its kind.
 * With wider spreads the languages that are fitted gain, and one that is left out loses.
 */
const SPREAD = { share: 0.1, least: 4, setting: 2.5, view: 15 };
const LEAST_SETTING = 2;

const allFolds = new WeakMap<Sample, Folds>();

/** What the search has to choose from at these prices, with each charge in terms of them. */
export function choicesIn(sample: Sample, base: BasePrices, column: Column): Choice[] {
  const { language } = sample.compilation.context;
  const { cases } = sample;
  const config = buildConfig(sample.compilation.context, {}, undefined, base);
  let choices: Choice[];
  if (column === 'learnt') {
    const folds = allFolds.get(sample) ?? new Folds(language, config, { cases }, 1);
    allFolds.set(sample, folds);
    choices = folds.choices(config.prices);
  } else {
    const collect = choiceCollector(config, language);
    choices = cases.flatMap((source) => {
      const intention = intentionOf(language, source);
      return intention ? collect(source.program, intention) : [];
    });
  }
  const inBases = ([item, amount]: readonly [string, number]): [string, number][] => {
    const [edit, terminal] = item.split(' ');
    if (edit !== 'insert' && edit !== 'delete') return edit === 'habit' ? [] : [[item, amount]];
    const bases = basesOf({ ...config, language }, edit, Number(terminal));
    return bases.map(([name, share]) => [name, (share * amount) / ONE]);
  };
  return choices.map((options) =>
    options.map(({ lines, isMeant }) => ({ lines: lines.flatMap(inBases), isMeant })),
  );
}

export function fitBase(choices: ReadonlyMap<Sample, Choice[]>, column: Column): BasePrices {
  const prior = STARTING_PRICES[column];
  const importances = [...choices].flatMap(([{ importance }, all]) => all.map(() => importance));
  const prices = fitPrices([...choices.values()].flat(), {
    prior: { ...Object.fromEntries(SETTING_NAMES.map((name) => [name, 0])), ...prior },
    spreadOf: (item) => spreadOf(item, prior),
    importanceOf: (choice) => importances[choice],
  });
  const matters = ([name, price]: [string, number]): boolean =>
    !isSetting(name) || Math.abs(price) >= LEAST_SETTING;
  return Object.fromEntries(Object.entries(prices).filter(matters)) as BasePrices;
}

function spreadOf(item: string, prior: BasePrices): number {
  if (isSetting(item)) return SPREAD.setting;
  if (isInTenths(item)) return SPREAD.view;
  return Math.max(SPREAD.least, SPREAD.share * Math.abs(prior[item as keyof BasePrices]));
}
