// Sets of lookaheads. A large grammar has few different ones, so each is one object, and what two
// have in common is worked out once.
import { BitSet } from '../grammar/bit-set';
import type { StateId } from '../runtime/ids';
import { actionOf, type LrTables } from '../runtime/lr-tables';
import type { LetterId } from './alphabet';

export interface LetterSet {
  id: number;
  bits: BitSet;
  members?: LetterId[];
  /** By the other set's id. Null if they have nothing in common. */
  common: Map<number, LetterSet | null>;
}

/** The letters on which a state does one thing. All shifts count as one, with the action `SHIFT`. */
export interface ActionClass {
  action: number;
  letters: LetterSet;
}

export const SHIFT = 1;

type Words = BitSet['words'];

export class LetterSets {
  private readonly byHash = new Map<number, LetterSet[]>();
  count = 0;

  /** For the classes of one state. */
  private readonly scratch: Words[];

  constructor(private readonly size: number) {
    this.scratch = [BitSet.empty(size).words, BitSet.empty(size).words];
  }

  of(letters: readonly LetterId[]): LetterSet {
    const bits = BitSet.empty(this.size);
    for (const letter of letters) bits.add(letter);
    return this.interned(bits.words);
  }

  /** Absent if it is empty. */
  intersection(a: LetterSet, b: LetterSet): LetterSet | undefined {
    let common = a.common.get(b.id);
    if (common === undefined) {
      const words =
        a.bits.intersects(b.bits) && a.bits.words.map((it, at) => it & b.bits.words[at]);
      a.common.set(b.id, (common = words ? this.interned(words) : null));
    }
    return common ?? undefined;
  }

  /** `terminals` is by letter. Every entry of both tables passes here, so it works a word at a time. */
  classesOf(tables: LrTables, state: StateId, terminals: Int32Array): ActionClass[] {
    const { scratch } = this;
    const actions = [0, SHIFT];
    const [failing, shifting] = scratch;
    let [last, reducing] = [0, failing];
    for (let word = 0; word < failing.length; word++) {
      let [failures, shifts] = [0, 0];
      for (let letter = 32 * word; letter < Math.min(32 * word + 32, terminals.length); letter++) {
        const action = actionOf(tables, state, terminals[letter]);
        if (action === 0) failures |= 1 << letter;
        else if (action > 0) shifts |= 1 << letter;
        else {
          if (action !== last) {
            const isNew = !actions.includes((last = action));
            const at = isNew ? actions.push(action) - 1 : actions.indexOf(action);
            reducing = scratch[at] ??= failing.slice();
            if (isNew) reducing.fill(0);
          }
          reducing[word] |= 1 << letter;
        }
      }
      failing[word] = failures;
      shifting[word] = shifts;
    }
    return actions.map((action, at) => ({ action, letters: this.interned(scratch[at]) }));
  }

  private interned(words: Words): LetterSet {
    let hash = 0;
    for (let at = 0; at < words.length; at++)
      hash = (Math.imul(hash ^ (hash >>> 15) ^ words[at], 0x9e3779b1) + at) | 0;
    const key = hash >>> 2;
    const alike = this.byHash.get(key) ?? [];
    const known = alike.find((set) => areEqual(set.bits.words, words));
    if (known) return known;
    const set = {
      id: this.count++,
      bits: new BitSet(words.slice()),
      members: undefined,
      common: new Map(),
    };
    this.byHash.set(key, [...alike, set]);
    return set;
  }
}

function areEqual(a: Words, b: Words): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}
