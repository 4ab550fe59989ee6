// A score is a sum of charges, which is what lets prices be learnt. All of it is in integers, so that
// every engine ranks alike.
import type { SymbolId } from '../../../runtime/ids';

/** Amounts, and so scores, are in hundredths. */
export const ONE = 100;
export const HALF = 50;

/** A `Weight`, or another index into a `PriceList`. */
export type Item = number;
export type Key = `replace ${number} ${number}` | `habit ${string}`;
export type Charge = readonly [item: Item, amount: number];

/** Room is left below each for the items before it. */
export const FIRST_SETTING: Item = 256;
export const FIRST_EDIT: Item = 2560;

/** The natural logarithm of an integer from 1 to 2^31 - 1, in hundredths, to within one. */
export function logarithm(value: number): number {
  const exponent = 31 - Math.clz32(value);
  const fraction = ((value << (31 - exponent)) >>> 21) - 1024;
  const binary = 1024 * exponent + fraction + ((355 * fraction * (1024 - fraction)) >> 20);
  return (binary * 4436 + 32768) >> 16;
}

/** By item: the weights, the settings, each terminal's insertion and deletion, and then those with keys. */
export interface PriceTable {
  values: Int32Array;
  /** Of the last items: the replacements and the habits that have a price. */
  keys: Key[];
}

export class PriceList {
  readonly values: Int32Array;
  readonly hasHabits: boolean;
  private readonly items: Map<Key, Item>;

  constructor({ values, keys }: PriceTable) {
    this.values = values;
    this.hasHabits = keys.some((key) => key.startsWith('habit'));
    this.items = new Map(keys.map((key, index) => [key, values.length - keys.length + index]));
  }

  find(key: Key): Item | undefined {
    return this.items.get(key);
  }

  sum(charges: readonly Charge[]): number {
    let total = 0;
    for (let at = 0; at < charges.length; at++)
      total += this.values[charges[at][0]] * charges[at][1];
    return total;
  }
}

export function insertionOf(terminal: SymbolId): Item {
  return FIRST_EDIT + 2 * terminal;
}

export function deletionOf(terminal: SymbolId): Item {
  return insertionOf(terminal) + 1;
}

/** Adds charges up. It lists them only for a repair that is to be explained or learnt from. */
export class Bill {
  total = 0;
  lines?: [item: Item | Key, amount: number][];

  constructor(private readonly prices: PriceList) {}

  add(item: Item, amount = ONE): void {
    // A negative zero would turn every total into a float.
    this.total += this.prices.values[item] * amount || 0;
    this.lines?.push([item, amount]);
  }

  addAll(charges: readonly Charge[]): void {
    for (const charge of charges) this.add(charge[0], charge[1]);
  }
}
