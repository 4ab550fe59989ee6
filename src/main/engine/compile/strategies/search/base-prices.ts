// The prices that hold for any language, and how those of one language's terminals follow from them.
import type { Role, SearchConfig } from '../../../recovery/search/config';
import { COMMON_MARKS } from '../../../recovery/search/conventions';
import { HALF, logarithm, ONE } from '../../../recovery/search/scoring/prices';
import {
  type Prices,
  SETTING_NAMES,
  WEIGHT_NAMES,
} from '../../../recovery/search/scoring/item-names';
import type { WeightName } from '../../../recovery/search/scoring/weights';
import { FIRST_TERMINAL, type SymbolId } from '../../../runtime/ids';
import type { Language } from '../../../runtime/language';
import { FITTED_PRICES } from './fitted-prices';
import { WEIGHTS } from './weights';

type Edit = 'insert' | 'delete';
/** A `longMark` has several characters, and a `rareMark` counts by its place in `COMMON_MARKS`. */
type Trait = Role | 'stray' | 'longMark' | 'rareMark';

export type BaseName = WeightName | `${Edit} ${Trait}`;
/** A setting that has no price is neither likely nor unlikely. */
export type BasePrices = Record<BaseName, number> & Record<`to ${string}`, number>;

export type Terminals = Pick<SearchConfig, 'roles' | 'closers'> & { language: Language };

/** Added to the insertion of a terminal that `%avoid_insert` names. */
const AVOID_INSERT = 100;

const TRAITS: Record<Trait, [insert: number, remove: number]> = {
  terminator: [34, 29],
  separator: [40, 30],
  closer: [43, 40],
  opener: [50, 50],
  margin: [70, 70],
  mark: [56, 56],
  keyword: [48, 61],
  word: [48, 86],
  literal: [47, 74],
  stray: [48, 48],
  longMark: [14, 16],
  rareMark: [5, 2],
};

const BY_JUDGEMENT = Object.fromEntries([
  ...WEIGHT_NAMES.map((name) => [name, WEIGHTS[name][0]]),
  // Most lists stand in brackets.
  ['to insert separator outside brackets', 10],
  // That would make one item of two.
  ...['mark', 'assignment', 'comparison', 'selector'].map((it) => [
    `to delete separator before ${it}`,
    12,
  ]),
  ...Object.entries(TRAITS).flatMap(([trait, [insert, remove]]) => [
    [`insert ${trait}`, insert],
    [`delete ${trait}`, remove],
  ]),
]) as BasePrices;

/** `learnt` is for use with a profile's token models, and is where tuning starts. */
type Columns = Record<'plain' | 'learnt', BasePrices>;

/** Fitting starts from these, and holds its results near them. */
export const STARTING_PRICES: Columns = {
  plain: BY_JUDGEMENT,
  learnt: { ...BY_JUDGEMENT, unusual: 2, unlikeProfile: 1 },
};

export const DEFAULT_PRICES: Columns = {
  plain: { ...STARTING_PRICES.plain, ...FITTED_PRICES.plain },
  learnt: { ...STARTING_PRICES.learnt, ...FITTED_PRICES.learnt },
};

export function derivePrices(terminals: Terminals, base: BasePrices): Prices {
  const prices: Prices = Object.fromEntries(WEIGHT_NAMES.map((name) => [name, base[name]]));
  for (const name of SETTING_NAMES) if (base[name]) prices[name] = base[name];
  terminals.language.terminals.forEach(({ avoidInsert }, terminal) => {
    for (const edit of ['insert', 'delete'] as const) {
      const parts = basesOf(terminals, edit, terminal);
      const sum = parts.reduce((total, [name, amount]) => total + base[name] * amount, 0);
      const avoidance = edit === 'insert' && avoidInsert ? AVOID_INSERT : 0;
      prices[`${edit} ${terminal}`] = Math.max(0, Math.round(sum / ONE)) + avoidance;
    }
  });
  return prices;
}

/** What the price of inserting or deleting a terminal is made of. */
export function basesOf(
  { language, roles, closers }: Terminals,
  edit: Edit,
  terminal: SymbolId,
): [name: BaseName, amount: number][] {
  const role = roles[terminal];
  const text = language.terminals[terminal].text ?? '';
  if (terminal < FIRST_TERMINAL) return [[`${edit} stray`, ONE]];
  // A word that pairs up lies between a keyword and a bracket.
  const side = closers[terminal] ? 'opener' : closers.includes(terminal) ? 'closer' : undefined;
  if (role === 'keyword' && side) {
    return [
      [`${edit} keyword`, HALF],
      [`${edit} ${side}`, HALF],
    ];
  }
  if (role !== 'mark') return [[`${edit} ${role}`, ONE]];
  const rank = COMMON_MARKS.indexOf(text) + 1 || 2 * COMMON_MARKS.length;
  return [
    [`${edit} mark`, ONE],
    [`${edit} longMark`, text.length > 1 ? ONE : 0],
    [`${edit} rareMark`, logarithm(rank)],
  ];
}
