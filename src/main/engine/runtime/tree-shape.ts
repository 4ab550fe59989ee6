// Other shapes of a tree, as views of the one array.
import { type FlatTree, type NodeId, RULE_NODE, SKIPPED_NODE } from './flat-tree';

/** Where a rule of a list has the rest of that list. */
export const FIRST_CHILD = 1;
export const LAST_CHILD = 2;

export interface TreeShape {
  /** By rule: `FIRST_CHILD`, `LAST_CHILD` or 0. With them, the items of a list are siblings. */
  links?: Uint8Array;
  /** False leaves out each rule's node whose only child is another rule's. */
  unitRules?: boolean;
}

export function childrenIn(tree: FlatTree, parent: NodeId, shape: TreeShape): NodeId[] {
  const { links, unitRules = true } = shape;
  const childrenOf = (node: NodeId): NodeId[] =>
    links ? flattened(tree, node, links) : tree.children(node);
  const pastUnits = (outer: NodeId): NodeId => {
    for (let node = outer; ;) {
      const children = tree.kind(node) === RULE_NODE ? childrenOf(node) : [];
      if (children.length !== 1 || tree.kind(children[0]) !== RULE_NODE) return node;
      [node] = children;
    }
  };
  return unitRules ? childrenOf(parent) : childrenOf(parent).map(pastUnits);
}

function flattened(tree: FlatTree, list: NodeId, links: Uint8Array): NodeId[] {
  const items: NodeId[] = [];
  for (let node = list; ;) {
    const children = tree.children(node);
    const link = tree.kind(node) === RULE_NODE && links[tree.id(node)];
    const parts = children.filter((child) => tree.kind(child) !== SKIPPED_NODE);
    const rest = parts[link === FIRST_CHILD ? 0 : parts.length - 1];
    // What a recovery gave up on stays a node.
    const goesOn = link && tree.kind(rest) === RULE_NODE;
    for (const child of children) if (!goesOn || child !== rest) items.push(child);
    // Siblings stand in the array in their order.
    if (!goesOn) return node === list ? items : items.sort((a, b) => a - b);
    node = rest;
  }
}
