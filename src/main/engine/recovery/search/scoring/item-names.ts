// Prices by name, as people state them and the tuner fits them. The search knows them by number, so an
// exported parser goes without this file.
import { MARK_FAMILIES } from '../conventions';
import {
  deletionOf,
  FIRST_SETTING,
  insertionOf,
  type Item,
  type Key,
  type PriceTable,
} from './prices';
import { PROFILE_VIEWS } from './views';
import { Weight, type WeightName } from './weights';

export type SettingName = `to ${string}`;
/** What a price is for. Terminals are given by number. */
export type ItemName = WeightName | SettingName | `${'insert' | 'delete'} ${number}` | Key;

/** Integers. What has no price is free, except a replacement, which is then priced by its parts. */
export type Prices = Partial<Record<ItemName, number>>;

/** In the order of their numbers, as are the settings. */
export const WEIGHT_NAMES = Object.keys(Weight).filter((key) => isNaN(+key)) as WeightName[];

/** Roles, with the marks told apart by convention. */
export const SORTS = [
  ...['terminator', 'separator', 'opener', 'closer', 'margin', 'mark'],
  ...['keyword', 'word', 'literal', ...Object.keys(MARK_FAMILIES), 'stray', 'edge'],
];

const SETTINGS = [
  ...SORTS.map((sort) => `after ${sort}`),
  ...SORTS.map((sort) => `before ${sort}`),
  ...['touching both', 'touching the next', 'touching the last', 'between blanks', 'at line end'],
  ...['at line start', 'after first word', 'outside brackets', 'before the error'],
];

export const SETTING_NAMES = ['insert', 'delete', 'replace'].flatMap((edit) =>
  SORTS.flatMap((sort) => SETTINGS.map((setting): SettingName => `to ${edit} ${sort} ${setting}`)),
);

export function isSetting(name: string): boolean {
  return name.startsWith('to ');
}

/** Whether it is the weight of a view that counts ten nats as one. */
export function isInTenths(name: string): boolean {
  return Object.values(PROFILE_VIEWS).some(
    ({ weight, nats }) => nats > 1 && WEIGHT_NAMES[weight] === name,
  );
}

export function tableOf(prices: Prices, terminalCount: number): PriceTable {
  const keys = Object.keys(prices).filter((name) => /^(replace|habit) /.test(name)) as Key[];
  const values = new Int32Array(insertionOf(terminalCount) + keys.length);
  const table = { values, keys };
  for (let item = 0; item < values.length; item++)
    values[item] = prices[itemName(table, item)] ?? 0;
  return table;
}

export function pricesOf(table: PriceTable): Prices {
  const prices: Prices = {};
  table.values.forEach((price, item) => {
    const name = itemName(table, item) as ItemName | undefined;
    if (name && (price !== 0 || !isSetting(name))) prices[name] = price;
  });
  return prices;
}

export function itemName({ values, keys }: PriceTable, item: Item | Key): ItemName {
  if (typeof item === 'string') return item;
  if (item < FIRST_SETTING) return WEIGHT_NAMES[item];
  if (item < insertionOf(0)) return SETTING_NAMES[item - FIRST_SETTING];
  const firstKeyed = values.length - keys.length;
  if (item >= firstKeyed) return keys[item - firstKeyed];
  const terminal = (item - insertionOf(0)) >> 1;
  return item === deletionOf(terminal) ? `delete ${terminal}` : `insert ${terminal}`;
}
