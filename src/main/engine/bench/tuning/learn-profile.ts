// Learns a profile for `search`: its token models from correct programs, and its prices from mistakes.
import type { Compilation } from '../../compile/compilation';
import { type BasePrices, DEFAULT_PRICES } from '../../compile/strategies/search/base-prices';
import { buildConfig, statedPrices } from '../../compile/strategies/search/build-config';
import { searchOptions } from '../../compile/strategies/search/options';
import type { SearchConfig } from '../../recovery/search/config';
import {
  isInTenths,
  isSetting,
  type ItemName,
  type Prices,
  pricesOf,
  tableOf,
} from '../../recovery/search/scoring/item-names';
import { FIRST_WORD } from '../../recovery/search/scoring/passage';
import { FIRST_TERMINAL } from '../../runtime/ids';
import type { Choice } from './choices';
import { fitPrices } from './fit-prices';
import { Folds, type Material } from './folds';
import { commonNames, countPhrases } from './phrases';
import { writeProfile } from './write-profile';

/** The second pass sees the repairs that the first pass's prices bring within reach. */
const PASSES = 2;
/** How far a price may be expected to stray: in proportion to its size and at least, or by its kind. */
const SPREAD = {
  share: 0.15,
  least: 5,
  view: 10,
  setting: 4,
  habit: 12,
  habitAfterName: 40,
};
/** Of the built-in terminals, only `$undefined` is ever edited, by deleting it. */
const NEVER_MADE = /^(insert [012]|delete [01])$/;
const LEAST_HABIT = 2;
const MOST_HABITS = 400;

export interface LearningOptions {
  seed: number;
  /** Called after each case, with the share of the work that is done. May throw, to cancel. */
  onProgress?: (share: number) => void;
  /** In place of the default prices. */
  base?: BasePrices;
}

/**
 * Returns the text of the profile's file. Learning starts from the costs
 * that the grammar gives, whatever profile the project has, and keeps those that the manifest
 * states. Throws `BuildError` if the project has errors.
 */
export function learnProfile(
  { context, manifest }: Compilation,
  material: Material,
  { seed, onProgress, base = DEFAULT_PRICES.learnt }: LearningOptions,
): string {
  const { language } = context;
  const options = searchOptions.safeParse(manifest?.strategies?.search).data ?? {};
  const untuned = buildConfig(context, options);
  const folds = new Folds(language, untuned, material, seed);
  const spellings = commonNames(folds.readings);
  const stated = statedPrices(context, options);
  const prior = pricesOf(
    (folds.readings.length > 0 ? buildConfig(context, options, undefined, base) : untuned).prices,
  );
  let prices = prior;
  for (let pass = 0; pass < PASSES && material.cases.length > 0; pass++) {
    const choices = folds.choices(tableOf(prices, language.terminals.length), (share) =>
      onProgress?.((pass + share) / PASSES),
    );
    prices = fitPrices(choices, {
      prior: { ...unpricedIn(choices, spellings), ...prior } as Record<string, number>,
      spreadOf: (item) => (item in stated ? 0 : spreadOf(item, prior)),
      familyOf: (item) => familyOf(untuned, item),
    });
  }
  const phrases = countPhrases(folds.readings);
  return writeProfile(
    { prices: worthKeeping(prices, pricesOf(untuned.prices)), phrases },
    language,
    spellings,
  );
}

function spreadOf(item: string, prior: Prices): number {
  if (isSetting(item)) return SPREAD.setting;
  if (isHabit(item)) return nameIn(item) === undefined ? SPREAD.habit : SPREAD.habitAfterName;
  if (isInTenths(item)) return SPREAD.view;
  return Math.max(SPREAD.least, SPREAD.share * Math.abs(prior[item as ItemName] ?? 0));
}

/** The hash of the name that a habit must follow, if there is one. */
function nameIn(habit: string): number | undefined {
  const after = Number(habit.split(' ')[3]);
  return after >= FIRST_WORD ? after : undefined;
}

function isHabit(item: string): boolean {
  return item.startsWith('habit');
}

function familyOf({ roles }: SearchConfig, item: string): string | undefined {
  const [edit, terminal] = item.split(' ');
  const hasFamily = (edit === 'insert' || edit === 'delete') && Number(terminal) >= FIRST_TERMINAL;
  return hasFamily ? `${edit} ${roles[Number(terminal)]}` : undefined;
}

/** The habits and settings of the meant repairs and of their nearest rivals, which start at nothing. */
function unpricedIn(choices: readonly Choice[], spellings: ReadonlyMap<number, string>): Prices {
  const mayBeWritten = (habit: string): boolean => {
    const name = nameIn(habit);
    return name === undefined || spellings.has(name);
  };
  const options = choices.flatMap((all) => all.filter(({ isMeant }, rank) => isMeant || rank < 8));
  const items = options.flatMap(({ lines }) => lines.map(([item]) => item));
  return Object.fromEntries(
    items
      .filter((it) => (isHabit(it) && mayBeWritten(it)) || isSetting(it))
      .map((item) => [item, 0]),
  );
}

/** The prices that differ from the untuned ones, with only the habits that matter most. */
function worthKeeping(prices: Prices, untuned: Prices): Prices {
  const changed = (Object.entries(prices) as [ItemName, number][]).filter(
    ([item, cost]) => cost !== (untuned[item] ?? 0) && !NEVER_MADE.test(item),
  );
  const habits = changed
    .filter(([item, cost]) => isHabit(item) && Math.abs(cost) >= LEAST_HABIT)
    .sort(([, a], [, b]) => Math.abs(b) - Math.abs(a))
    .slice(0, MOST_HABITS);
  return Object.fromEntries([...changed.filter(([item]) => !isHabit(item)), ...habits]);
}
