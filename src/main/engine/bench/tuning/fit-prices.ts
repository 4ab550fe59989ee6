/**
 * Moves prices so that the meant repairs score best: a conditional logit model, in which a repair's
 * odds fall with its score, fitted by gradient descent. Each price is held near its starting value
 * by a Gaussian prior, so that few cases change little. Items of one family, such as the insertions
 * of all keywords, also move together, which carries what is learnt over to those never seen.
 */
import { ONE } from '../../recovery/search/scoring/prices';
import type { Choice } from './choices';

/** The difference in score that makes a repair e times less likely. */
const TEMPERATURE = 10;
const ROUNDS = 80;
const STEP = 0.4;
/** Whatever the cases say, no edit is free, and neither is losing text or looking unusual. */
const NEVER_A_GAIN = /^((insert|delete) \d|unusual|unlike|lostText|runLength)/;

export interface Fitting {
  /** Where the prices start, and what they are held near. */
  prior: Record<string, number>;
  /** How far a price may be expected to stray; 0 holds it fixed. */
  spreadOf(item: string): number;
  familyOf?(item: string): string | undefined;
  /** How much a choice counts, by its index. */
  importanceOf?(choice: number): number;
}

interface Parameter {
  spread: number;
  /** In spreads from the prior. */
  shift: number;
  slope: number;
  squaredSlopes: number;
}

/** The options of a choice, flat: those of option `i` lie from `ends[i - 1]` up to `ends[i]`. */
interface Example {
  items: Int32Array;
  amounts: Float64Array;
  ends: number[];
  isMeant: boolean[];
}

export function fitPrices(choices: readonly Choice[], fitting: Fitting): Record<string, number> {
  const names = Object.keys(fitting.prior);
  const numbers = new Map(names.map((name, item) => [name, item]));
  const examples = choices.map((options) => flatten(options, numbers));
  const parameters = new Map<string, Parameter>();
  const owners = names.map((name) => parametersOf(name, fitting, parameters));
  const floors = names.map((name) => (NEVER_A_GAIN.test(name) ? 0 : -Infinity));
  const prices = Float64Array.from(names, (name) => fitting.prior[name]);
  const slopes = new Float64Array(names.length);
  for (let round = 0; round < ROUNDS; round++) {
    slopes.fill(0);
    examples.forEach((it, index) => pull(it, fitting.importanceOf?.(index) ?? 1, prices, slopes));
    for (const parameter of parameters.values()) parameter.slope = parameter.shift;
    owners.forEach((own, item) => {
      const slope = prices[item] > floors[item] ? slopes[item] : Math.min(0, slopes[item]);
      for (const parameter of own) parameter.slope += slope * parameter.spread;
    });
    for (const parameter of parameters.values()) descend(parameter);
    owners.forEach((own, item) => {
      const change = own.reduce((sum, { shift, spread }) => sum + shift * spread, 0);
      prices[item] = Math.max(floors[item], fitting.prior[names[item]] + change);
    });
  }
  return Object.fromEntries(names.map((name, item) => [name, Math.round(prices[item]) || 0]));
}

function parametersOf(item: string, fitting: Fitting, all: Map<string, Parameter>): Parameter[] {
  const spread = fitting.spreadOf(item);
  return (spread === 0 ? [] : [item, fitting.familyOf?.(item) ?? []].flat()).map((name) => {
    const parameter = all.get(name) ?? { spread, shift: 0, slope: 0, squaredSlopes: 1 };
    all.set(name, parameter);
    return parameter;
  });
}

function flatten(options: Choice, numbers: ReadonlyMap<string, number>): Example {
  const [items, amounts]: number[][] = [[], []];
  const ends = options.map(({ lines }) => {
    for (const [name, amount] of lines) {
      const item = numbers.get(name);
      if (item === undefined || amount === 0) continue;
      items.push(item);
      amounts.push(amount / ONE / TEMPERATURE);
    }
    return items.length;
  });
  const isMeant = options.map((option) => option.isMeant);
  return { items: Int32Array.from(items), amounts: Float64Array.from(amounts), ends, isMeant };
}

/** Adds to each price's slope how much more of it the meant options have than the likely ones. */
function pull(
  { items, amounts, ends, isMeant }: Example,
  importance: number,
  prices: Float64Array,
  slopes: Float64Array,
): void {
  const scores = ends.map((end, option) => {
    let score = 0;
    for (let at = option && ends[option - 1]; at < end; at++)
      score += prices[items[at]] * amounts[at];
    return score;
  });
  const all = chances(scores);
  const meant = chances(scores.map((score, option) => (isMeant[option] ? score : Infinity)));
  ends.forEach((end, option) => {
    const force = importance * (meant[option] - all[option]);
    for (let at = option && ends[option - 1]; at < end; at++)
      slopes[items[at]] += force * amounts[at];
  });
}

function chances(scores: readonly number[]): number[] {
  const best = Math.min(...scores);
  const odds = scores.map((score) => Math.exp(best - score));
  const total = odds.reduce((sum, it) => sum + it, 0);
  return odds.map((it) => it / total);
}

/** One step of Adagrad (Duchi, Hazan and Singer, 2011).  */
function descend(parameter: Parameter): void {
  parameter.squaredSlopes += parameter.slope ** 2;
  parameter.shift -= (STEP * parameter.slope) / Math.sqrt(parameter.squaredSlopes);
}
