// Sets of lookaheads. A large grammar has few different ones, so each is one object, and what two
// have in common is worked out once.
import { BitSet } from '../grammar/bit-set';
import type { StateId } from '../runtime/ids';
import { actionOf, type LrTables } from '../runtime/lr-tables';
import type { LetterId } from './alphabet';

export interface LetterSet {
  id: number;
  bits: BitSet;
  /** By the other set's id. Null if they have nothing in common. */
  common: Map<number, LetterSet | null>;
}

/** The letters on which a state does one thing. All shifts count as one, with the action `SHIFT`. */
export interface ActionClass {
  action: number;
  letters: LetterSet;
}

export const SHIFT = 1;

export class LetterSets {
  private readonly byHash = new Map<number, LetterSet[]>();
  private count = 0;

  constructor(private readonly size: number) {}

  of(letters: readonly LetterId[]): LetterSet {
    const bits = BitSet.empty(this.size);
    for (const letter of letters) bits.add(letter);
    return this.interned(bits);
  }

  /** Absent if it is empty. */
  intersection(a: LetterSet, b: LetterSet): LetterSet | undefined {
    let common = a.common.get(b.id);
    if (common === undefined) {
      const words =
        a.bits.intersects(b.bits) && a.bits.words.map((it, at) => it & b.bits.words[at]);
      a.common.set(b.id, (common = words ? this.interned(new BitSet(words)) : null));
    }
    return common ?? undefined;
  }

  /** `terminals` is by letter. */
  classesOf(tables: LrTables, state: StateId, terminals: Int32Array): ActionClass[] {
    const byAction = new Map<number, BitSet>();
    let [last, bits] = [NaN, BitSet.empty(0)];
    for (let letter = 0; letter < terminals.length; letter++) {
      const action = Math.min(actionOf(tables, state, terminals[letter]), SHIFT);
      if (action !== last) {
        bits = byAction.get(action) ?? BitSet.empty(this.size);
        byAction.set((last = action), bits);
      }
      bits.add(letter);
    }
    return Array.from(byAction, ([action, members]) => ({
      action,
      letters: this.interned(members),
    }));
  }

  private interned(bits: BitSet): LetterSet {
    const { words } = bits;
    let hash = 0;
    for (let at = 0; at < words.length; at++) hash = (Math.imul(hash, 31) + words[at]) & 0x3fffffff;
    const alike = this.byHash.get(hash) ?? [];
    const known = alike.find((set) => set.bits.words.every((word, at) => word === words[at]));
    if (known) return known;
    const set = { id: this.count++, bits, common: new Map() };
    this.byHash.set(hash, [...alike, set]);
    return set;
  }
}
