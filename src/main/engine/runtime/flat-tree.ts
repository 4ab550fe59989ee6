import type { RuleId, SymbolId } from './ids';
import { grown } from './token-list';

/** A token of the source. Its id is its terminal. */
export const TOKEN_NODE = 0;
/** A token that a repair made up or changed. Its id is its terminal. */
export const INSERTED_NODE = 1;
/** Source text that a recovery skipped or a repair deleted. */
export const SKIPPED_NODE = 2;
/** Its id is the rule. */
export const RULE_NODE = 3;
/** What a recovery popped. Its id is the symbol that it stands for on the stack, else `$undefined`. */
export const ERROR_NODE = 4;

export const ID_SHIFT = 3;
export const SPAN_SHIFT = 19;
/** The span of a node whose end is kept apart. */
export const FAR = (1 << (32 - SPAN_SHIFT)) - 1;
const NODE_WORDS = 2;

const LARGE_TREE_WORDS = 1 << 17;
const HEADROOM = 1.15;
const MOST_GROWTH = 256;

export type NodeId = number;

/**
 * A parse tree as one array in postfix order: children come before their parent, the root last.
 *
 * A node is two words, since fresh memory is most of what a tree costs: `span << SPAN_SHIFT |
 * id << ID_SHIFT | kind`; then a leaf's start offset, or the first node of an inner node's subtree.
 * So a parent adopts every node since its first, and error and skipped nodes need no place on a
 * parser's stack. A leaf's span is its length. An inner node ends where its anchor does, which is
 * the last leaf or `FAR` node before it, and its span is how many nodes back that is.
 */
export class FlatTree {
  count = 0;
  words: Int32Array = new Int32Array(256 * NODE_WORDS);
  /** The texts of inserted nodes and of included ones; null is a made-up identifier or literal. */
  readonly texts = new Map<NodeId, string | null>();
  private readonly farEnds = new Map<NodeId, number>();

  get root(): NodeId {
    return this.count - 1;
  }

  kind(node: NodeId): number {
    return this.words[node * NODE_WORDS] & ((1 << ID_SHIFT) - 1);
  }

  id(node: NodeId): number {
    return (this.words[node * NODE_WORDS] >> ID_SHIFT) & 0xffff;
  }

  isLeaf(node: NodeId): boolean {
    return this.kind(node) < RULE_NODE;
  }

  /** The first node of its subtree. */
  first(node: NodeId): NodeId {
    return this.isLeaf(node) ? node : this.words[node * NODE_WORDS + 1];
  }

  start(node: NodeId): number {
    for (let leaf = this.first(node); leaf <= node; leaf++) {
      if (this.isLeaf(leaf)) return this.words[leaf * NODE_WORDS + 1];
    }
    return this.end(node);
  }

  end(node: NodeId): number {
    const anchor = this.anchorOf(node);
    if (anchor < 0) return 0;
    const span = this.words[anchor * NODE_WORDS] >>> SPAN_SHIFT;
    return span < FAR
      ? this.words[anchor * NODE_WORDS + 1] + span
      : (this.farEnds.get(anchor) as number);
  }

  /** The node itself, if it is an anchor. It is -1 before the first leaf. */
  anchorOf(node: NodeId): NodeId {
    const span = this.words[node * NODE_WORDS] >>> SPAN_SHIFT;
    return node < 0 || this.isLeaf(node) || span === FAR ? node : node - span;
  }

  children(node: NodeId): NodeId[] {
    const children: NodeId[] = [];
    const first = this.first(node);
    for (let child = node - 1; child >= first; child = this.first(child) - 1) children.push(child);
    return children.reverse();
  }

  addLeaf(kind: number, id: number, start: number, end: number): NodeId {
    return this.add(kind, id, start, (end - start) >>> 0, end);
  }

  /** Makes the nodes from `first` on into a rule's subtree; `first` is `count` for an empty one. */
  addRule(rule: RuleId, first: NodeId): NodeId {
    return this.addInner(RULE_NODE, rule, first);
  }

  addError(symbol: SymbolId, first: NodeId): NodeId {
    return this.addInner(ERROR_NODE, symbol, first);
  }

  addInner(kind: number, id: number, first: NodeId): NodeId {
    return this.add(kind, id, first, this.count - this.anchorOf(this.root), this.lastEnd());
  }

  lastEnd(): number {
    return this.end(this.root);
  }

  /**
   * When the array is nearly full, makes room for a whole text that goes on as it began. Doubling
   * would copy a large tree twice over, and that takes as long as building it.
   */
  anticipate(textLength: number): void {
    const used = this.count * NODE_WORDS;
    if (used < LARGE_TREE_WORDS || this.words.length - used > LARGE_TREE_WORDS) return;
    const projected = Math.ceil((HEADROOM * used * textLength) / this.lastEnd());
    if (projected <= this.words.length) return;
    this.words = grown(this.words, Math.min(projected, MOST_GROWTH * used));
  }

  /** Leaves one root over all nodes. It is an error node unless the parse came to its end. */
  seal(start: SymbolId, isComplete: boolean): void {
    if (isComplete && this.count > 0 && !this.isLeaf(this.root)) {
      this.words[this.root * NODE_WORDS + 1] = 0;
    } else {
      this.addError(start, 0);
    }
    const used = this.count * NODE_WORDS;
    if (3 * this.words.length > 4 * used) this.words = this.words.slice(0, used);
  }

  private add(kind: number, id: number, from: number, span: number, end: number): NodeId {
    const at = this.count * NODE_WORDS;
    if (at + NODE_WORDS > this.words.length) this.words = grown(this.words, 2 * at);
    if (span >= FAR) this.farEnds.set(this.count, end);
    this.words[at] = (Math.min(span, FAR) << SPAN_SHIFT) | (id << ID_SHIFT) | kind;
    this.words[at + 1] = from;
    return this.count++;
  }
}
