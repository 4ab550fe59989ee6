// A score is a sum of charges, which is what lets prices be learnt. All of it is in integers, so that
// every engine ranks alike.
import type { SymbolId } from '../../../runtime/ids';
import type { ItemName, Prices } from '../config';
import { WEIGHT_NAMES } from './weights';

/** Amounts, and so scores, are in hundredths. */
export const ONE = 100;
export const HALF = 50;

/** A `Weight`, or another index into a `PriceList`. */
export type Item = number;
export type Charge = readonly [item: Item, amount: number];

/** The natural logarithm of an integer from 1 to 2^31 - 1, in hundredths, to within one. */
export function logarithm(value: number): number {
  const exponent = 31 - Math.clz32(value);
  const fraction = ((value << (31 - exponent)) >>> 21) - 1024;
  const binary = 1024 * exponent + fraction + ((355 * fraction * (1024 - fraction)) >> 20);
  return (binary * 4436 + 32768) >> 16;
}

/** Prices by number: the weights, each terminal's insertion and deletion, and then all others. */
export class PriceList {
  readonly names: ItemName[];
  readonly values: Int32Array;
  readonly hasHabits: boolean;
  private readonly items: Map<ItemName, Item>;

  constructor(prices: Prices, terminalCount: number) {
    const edits = Array.from({ length: terminalCount }, (_, terminal): ItemName[] => [
      `insert ${terminal}`,
      `delete ${terminal}`,
    ]);
    const priced = Object.keys(prices) as ItemName[];
    this.names = [...new Set([...WEIGHT_NAMES, ...edits.flat(), ...priced])];
    this.values = Int32Array.from(this.names, (name) => prices[name] ?? 0);
    this.hasHabits = priced.some((name) => name.startsWith('habit'));
    this.items = new Map(this.names.map((name, item) => [name, item]));
  }

  find(name: ItemName): Item | undefined {
    return this.items.get(name);
  }

  sum(charges: readonly Charge[]): number {
    let total = 0;
    for (const charge of charges) total += this.values[charge[0]] * charge[1];
    return total;
  }
}

export function insertionOf(terminal: SymbolId): Item {
  return WEIGHT_NAMES.length + 2 * terminal;
}

export function deletionOf(terminal: SymbolId): Item {
  return insertionOf(terminal) + 1;
}

/** Adds charges up. It lists them only for a repair that is to be explained or learnt from. */
export class Bill {
  total = 0;
  lines?: [name: ItemName, amount: number][];

  constructor(private readonly prices: PriceList) {}

  add(item: Item, amount = ONE): void {
    this.total += this.prices.values[item] * amount;
    this.lines?.push([this.prices.names[item], amount]);
  }

  addAll(charges: readonly Charge[]): void {
    for (const charge of charges) this.add(charge[0], charge[1]);
  }
}
