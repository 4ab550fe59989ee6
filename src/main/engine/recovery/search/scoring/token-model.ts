import { grown } from '../../../runtime/token-list';
import type { Phrase } from '../config';
import { Column, FIRST_WORD, NONE, type Passage, RARE_WORD, type Row, ROW_WORDS } from './passage';
import { logarithm } from './prices';
import type { View } from './views';

/** Chances are fractions of this. */
const CERTAIN = 1 << 24;
const LOG_OF_CERTAIN = logarithm(CERTAIN);

/** A node is its key (a link and a value), a count, and how many different tokens make up the count. */
const NODE_WORDS = 4;
const [LINK, VALUE, COUNT, KINDS] = [0, 1, 2, 3];
const ROOT = 0;
/** Room is made only once something is counted. */
const FIRST_NODES = 512;

/**
 * What has come after each context of a view, interpolated with shorter contexts as by Witten and
 * Bell. It is a trie in a hash table: a context's node links to the one that lacks its last clue,
 * and the node of a token seen there links to the context, plus one.
 */
export class TokenModel {
  protected nodes: Int32Array = new Int32Array(2 * NODE_WORDS);
  protected used = NODE_WORDS;
  protected slots = new Int32Array(4);
  private readonly leastChance: number;

  constructor(
    readonly view: View,
    symbolCount: number,
  ) {
    this.leastChance = Math.floor(CERTAIN / symbolCount);
  }

  /** How many tokens it has counted. */
  get size(): number {
    return this.nodes[ROOT + COUNT];
  }

  /** Counts a row's token after its clues. A negative `times` takes that back. */
  count({ cells }: Passage, row: Row, times: number): void {
    const at = row * ROW_WORDS;
    const target = cells[at + this.view.target];
    let context = ROOT;
    this.countIn(context, target, times);
    for (const clue of this.view.clues) {
      this.countIn((context = this.nodeAt(context, cells[at + clue])), target, times);
    }
  }

  countPhrase(phrase: Phrase): void {
    const [times, target] = [phrase[0], phrase[phrase.length - 1]];
    let context = ROOT;
    this.countIn(context, target, times);
    for (let clue = phrase.length - 2; clue > 0; clue--) {
      this.countIn((context = this.nodeAt(context, phrase[clue])), target, times);
    }
  }

  /** Of a row's token, in hundredths of a nat. */
  surprise({ cells }: Passage, row: Row): number {
    const { nodes, slots, view } = this;
    const at = row * ROW_WORDS;
    let target = cells[at + view.target];
    if (view.target === Column.ending && target === NONE) return 0;
    if (view.target === Column.word) {
      if (target < FIRST_WORD) return 0;
      if (slots[this.slotOf(ROOT + 1, target)] === 0) target = RARE_WORD;
    }
    let chance = this.leastChance;
    let isSeen = true;
    for (let context = ROOT, length = 0; nodes[context + COUNT] > 0; length++) {
      // What a context has never seen, no longer one has.
      const node: number = isSeen ? slots[this.slotOf(context + 1, target)] : 0;
      isSeen = node !== 0;
      const seen = isSeen ? 2 * nodes[node + COUNT] : 0;
      const shorter = 3 * nodes[context + KINDS];
      chance = Math.floor(
        (seen * CERTAIN + shorter * chance) / (2 * nodes[context + COUNT] + shorter),
      );
      if (length === view.clues.length) break;
      context = slots[this.slotOf(context, cells[at + view.clues[length]])];
      if (context === 0) break;
    }
    return Math.min(view.mostSurprise, LOG_OF_CERTAIN - logarithm(chance || 1));
  }

  private countIn(context: number, target: number, times: number): void {
    const node = this.nodeAt(context + 1, target);
    const { nodes } = this;
    if (nodes[node + COUNT] === 0) nodes[context + KINDS]++;
    nodes[context + COUNT] += times;
    if ((nodes[node + COUNT] += times) === 0) nodes[context + KINDS]--;
  }

  /** Makes it if there is none. */
  private nodeAt(link: number, value: number): number {
    const slot = this.slotOf(link, value);
    if (this.slots[slot] !== 0) return this.slots[slot];
    const node = (this.slots[slot] = this.used);
    this.nodes[node + LINK] = link;
    this.nodes[node + VALUE] = value;
    if ((this.used += NODE_WORDS) === this.nodes.length) this.grow();
    return node;
  }

  /** The slot that holds a key, or the empty one where it belongs. */
  private slotOf(link: number, value: number): number {
    const { nodes, slots } = this;
    const mask = slots.length - 1;
    let slot = (Math.imul(Math.imul(link, 40503) + value, 0x9e3779b1) >>> 9) & mask;
    for (let node; (node = slots[slot]) !== 0; slot = (slot + 1) & mask) {
      if (nodes[node + LINK] === link && nodes[node + VALUE] === value) break;
    }
    return slot;
  }

  private grow(): void {
    const nodes = (this.nodes = grown(
      this.nodes,
      Math.max(FIRST_NODES * NODE_WORDS, 2 * this.used),
    ));
    this.slots = new Int32Array((2 * nodes.length) / NODE_WORDS);
    for (let node = NODE_WORDS; node < this.used; node += NODE_WORDS) {
      this.slots[this.slotOf(nodes[node + LINK], nodes[node + VALUE])] = node;
    }
  }
}
