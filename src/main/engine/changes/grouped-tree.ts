// A parse tree as the groups that it makes, and the part of it that is worth showing.
import type { Derivation } from '../explain/examples/derivation';
import { flatten, type TreeNode } from '../explain/examples/example';
import { type FlatTree, type NodeId, RULE_NODE, TOKEN_NODE } from '../runtime/flat-tree';
import type { Range } from '../text/range';
import type { Side } from './side';

const MOST_BRANCHES_SHOWN = 12;
const LONGEST_LEAF_TEXT = 200;

const keyOf = ({ start, end }: Range): string => `${start} ${end}`;
const holds = (outer: Range, inner: Range): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export class GroupedTree {
  /** Inner ones first, each with its lowest node. */
  private readonly groups = new Map<string, Range & { node: NodeId }>();
  private readonly leaves: Range[] = [];
  /** By node, how many leaves come before it. */
  private readonly leavesBefore: Int32Array;

  constructor(
    private readonly tree: FlatTree,
    private readonly side: Side,
    private readonly text: string,
  ) {
    this.leavesBefore = new Int32Array(tree.count + 1);
    for (let node = 0; node < tree.count; node++) {
      if (tree.kind(node) === TOKEN_NODE)
        this.leaves.push({ start: tree.start(node), end: tree.end(node) });
      this.leavesBefore[node + 1] = this.leaves.length;
      if (tree.kind(node) !== RULE_NODE || this.symbolOf(node) === side.overlooked) continue;
      const range = this.leafCount(node) > 1 && this.rangeOf(node);
      if (range && !this.groups.has(keyOf(range)))
        this.groups.set(keyOf(range), { ...range, node });
    }
  }

  /** The smallest phrase of both trees around the first group that only one of them has. */
  firstRegrouped(other: GroupedTree): Range | undefined {
    const [odd] = [...this.without(other), ...other.without(this)].sort((a, b) => a.end - b.end);
    if (!odd) return undefined;
    const common = [...this.groups].find(([key, it]) => other.groups.has(key) && holds(it, odd));
    const { start, end } = common?.[1] ?? { start: 0, end: this.text.length };
    return { start, end };
  }

  against(other: GroupedTree, range: Range): { tree: TreeNode[]; groups: Range[] } {
    const groups = this.without(other)
      .filter((group) => holds(range, group))
      .slice(-MOST_BRANCHES_SHOWN);
    const root = this.groups.get(keyOf(range))?.node ?? this.tree.root;
    const shown = this.shown(root, (part) => groups.some((group) => holds(part, group)));
    return { tree: shown, groups };
  }

  /** The two innermost groups around a place, with a mark before the token there. */
  around(offset: number): TreeNode[] {
    const leaf = this.leaves.find(({ end }) => end > offset);
    const focus = leaf ?? this.leaves.at(-1) ?? { start: 0, end: 0 };
    const outer = [...this.groups.values()].filter((group) => holds(group, focus)).slice(0, 2);
    return this.shown(outer.at(-1)?.node ?? this.tree.root, (part) => holds(part, focus), leaf);
  }

  private without(other: GroupedTree): Range[] {
    return [...this.groups]
      .filter(([key]) => !other.groups.has(key))
      .map(([, { start, end }]) => ({ start, end }));
  }

  private shown(top: NodeId, isOpened: (range: Range) => boolean, marked?: Range): TreeNode[] {
    const { tree } = this;
    const nodes = new Map<Derivation, NodeId>();
    const derivationOf = (node: NodeId): Derivation => {
      const derivation = { symbol: this.symbolOf(node), children: [] };
      nodes.set(derivation, node);
      return derivation;
    };
    const root = derivationOf(top);
    let branches = 0;
    for (const [derivation, node] of nodes) {
      const range = this.rangeOf(node);
      const isWanted = node === top || (range && isOpened(range) && branches < MOST_BRANCHES_SHOWN);
      if (tree.kind(node) !== RULE_NODE || !isWanted) continue;
      const children = tree.children(node).filter((it) => !tree.isLeaf(it) || this.rangeOf(it));
      branches += Number(children.length > 1);
      const mark = children.findIndex(
        (child) => marked && tree.isLeaf(child) && tree.start(child) === marked.start,
      );
      Object.assign(derivation, { rule: tree.id(node), children: children.map(derivationOf) });
      if (mark >= 0) derivation.mark = mark;
    }
    return flatten(this.side.grammar, root, (leaf) => {
      const { start, end } = this.rangeOf(nodes.get(leaf) ?? top) ?? { start: 0, end: 0 };
      const text = this.text.slice(start, Math.min(end, start + LONGEST_LEAF_TEXT));
      return text.split(/\s+/).filter(Boolean);
    });
  }

  private symbolOf(node: NodeId): number {
    const id = this.tree.id(node);
    return this.tree.kind(node) === RULE_NODE ? this.side.grammar.rules[id].left : id;
  }

  private leafCount(node: NodeId): number {
    return this.leavesBefore[node + 1] - this.leavesBefore[this.tree.first(node)];
  }

  /** Absent for an empty phrase. */
  private rangeOf(node: NodeId): Range | undefined {
    const count = this.leafCount(node);
    if (count === 0) return undefined;
    const last = this.leavesBefore[node + 1] - 1;
    return { start: this.leaves[last - count + 1].start, end: this.leaves[last].end };
  }
}
