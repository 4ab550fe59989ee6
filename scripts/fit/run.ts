// Fits the default prices of `search` to the mistakes in all the languages that we have, writes them
// into the source, and reports each language at prices that were fitted without it.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import type { Choice } from '../../src/main/engine/bench/tuning/choices';
import {
  type BasePrices,
  DEFAULT_PRICES,
  STARTING_PRICES,
} from '../../src/main/engine/compile/strategies/search/base-prices';
import { choicesIn, type Column, fitBase } from './fit-base';
import { exactByConfidence, exactRepairs, exactRepairsOnceTuned, halvesOf } from './measure';
import { madeSamples, realSamples, type Sample } from './samples';

const TARGET = 'src/main/engine/compile/strategies/search/fitted-prices.ts';
const HEADER =
  '// Written by `npm run fit`. A price that is not here is the one that fitting starts from.';
/** The second pass sees the repairs that the first pass's prices bring within reach. */
const PASSES = 2;

const real = await realSamples();
const made = madeSamples();

/** The prices for all samples, or for all but those in one sample's grammar. */
function fit(column: Column): (leftOut?: Sample) => BasePrices {
  const samples = [...real, ...made.filter((it) => column === 'plain' || it.isEveryday)];
  let choices = new Map<Sample, Choice[]>();
  for (let pass = 0; pass < PASSES; pass++) {
    const base = pass === 0 ? STARTING_PRICES[column] : fitBase(choices, column);
    choices = new Map(samples.map((sample) => [sample, choicesIn(sample, base, column)]));
  }
  return (leftOut) =>
    fitBase(new Map([...choices].filter(([it]) => it.project !== leftOut?.project)), column);
}

function changes(prices: BasePrices, column: Column): object {
  const starting: Record<string, number> = STARTING_PRICES[column];
  return Object.fromEntries(Object.entries(prices).filter(([name, it]) => it !== starting[name]));
}

const [plain, learnt] = [fit('plain'), fit('learnt')];
const fitted = { plain: plain(), learnt: learnt() };
const table = { plain: changes(fitted.plain, 'plain'), learnt: changes(fitted.learnt, 'learnt') };
const source = `${HEADER}\nexport const FITTED_PRICES = ${JSON.stringify(table)};`;
writeFileSync(TARGET, await format(source, { ...(await resolveConfig(TARGET)), filepath: TARGET }));
// A profile holds its prices as changes to the defaults.
Object.assign(DEFAULT_PRICES, fitted);

const rows = real.map((sample) => {
  const [base, plainBase] = [learnt(sample), plain(sample)];
  // By halves, since the peers were measured on the second.
  const shown = ([even, odd]: number[]): string => `${even + odd} (${even} + ${odd})`;
  const row = {
    programs: sample.cases.length,
    untuned: exactRepairs(sample, fitted.plain),
    'left out': shown(halvesOf(sample).map((half) => exactRepairs(half, plainBase))),
    'and tuned on valid programs': shown(exactRepairsOnceTuned(sample, base, 'programs')),
    'or on pairs': shown(exactRepairsOnceTuned(sample, base, 'cases')),
  };
  return [sample.name, row];
});
console.table(Object.fromEntries(rows));
console.table(exactByConfidence(real, fitted.plain));
