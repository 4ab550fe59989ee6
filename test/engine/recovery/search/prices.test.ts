import { expect, test } from 'vitest';
import { makeSlips } from '../../../../src/main/engine/bench/generating/slips';
import { buildConfig } from '../../../../src/main/engine/compile/strategies/search/build-config';
import { createStrategy } from '../../../../src/main/engine/recovery/search';
import type { RankedRepair } from '../../../../src/main/engine/recovery/search/scoring/ranking';
import {
  pricesOf,
  SETTING_NAMES,
  SORTS,
  tableOf,
  WEIGHT_NAMES,
} from '../../../../src/main/engine/recovery/search/scoring/item-names';
import { SORT_COUNT } from '../../../../src/main/engine/recovery/search/scoring/settings';
import { logarithm } from '../../../../src/main/engine/recovery/search/scoring/prices';
import { Parser } from '../../../../src/main/engine/runtime/parser';
import { compileTexts, exampleTexts } from '../../../support/project';

test('the integer logarithm is within a hundredth of the real one', () => {
  const values = [...Array(3000).keys()].map((n) => n + 1).concat(2 ** 24, 2 ** 31 - 1);
  expect(values.filter((it) => Math.abs(logarithm(it) - 100 * Math.log(it)) > 1.5)).toEqual([]);
});

test('every price keeps its name in the table', () => {
  const named = [...WEIGHT_NAMES, ...SETTING_NAMES, 'insert 0', 'delete 0', 'replace 0 0'];
  const prices = Object.fromEntries(named.map((name, index) => [name, index + 1]));
  expect(pricesOf(tableOf(prices, 1))).toEqual(prices);
  expect(SORTS).toHaveLength(SORT_COUNT);
});

test.each(['c', 'pascal', 'json'])(
  'in %s a score is an integer, and the sum of its charges',
  (name) => {
    const { context } = compileTexts(exampleTexts(name));
    const config = buildConfig(context, {});
    const slips = makeSlips(context, { count: 40, seed: 3 });
    const [plain, itemised] = [false, true].map((isLearning) => {
      const all: RankedRepair[] = [];
      const observer = { isLearning, observe: (_, { ranked }) => all.push(...ranked) };
      const parser = new Parser(
        context.language,
        createStrategy(config, context.language, observer),
      );
      for (const { program } of slips) parser.parse(program);
      return all;
    });
    expect(plain.length).toBeGreaterThan(slips.length);
    expect(plain.filter(({ score }) => !Number.isSafeInteger(score))).toEqual([]);
    const sums = itemised.map(({ lines }) =>
      lines!.reduce((sum, [item, amount]) => sum + config.prices.values[item] * amount, 0),
    );
    expect(sums).toEqual(plain.map(({ score }) => score));
  },
);
