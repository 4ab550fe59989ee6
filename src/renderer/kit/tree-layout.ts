import type { TreeNode } from '../../preload/api';

/**
 * Which leaves show their symbol above their tokens. To save room, the others show only the tokens,
 * and empty phrases are left out.
 */
type Detail = 'symbols' | 'nonterminals' | 'tokens';

export interface PlacedNode {
  node: TreeNode;
  parent?: PlacedNode;
  label: string;
  /** The tokens that a leaf stands for, where its label does not say. */
  caption?: string;
  /** It is the token in conflict, or the phrase that begins with it. */
  isLookahead: boolean;
  /** The middle of its top edge, in pixels. */
  x: number;
  y: number;
}

interface TreeLayout {
  nodes: PlacedNode[];
  width: number;
  height: number;
}

export const NODE_HEIGHT = 18;
const LEVEL_HEIGHT = 31;
const CHARACTER_WIDTH = 7.25;
const GAP = 12;
const LONGEST_CAPTION = 24;
const DETAILS: Detail[] = ['symbols', 'nonterminals', 'tokens'];

/** The most detailed layout that is at most `room` wide, or else the narrowest. */
export function fitTree(tree: readonly TreeNode[], room: number, lookahead?: string): TreeLayout {
  const layouts = DETAILS.map((detail) =>
    layOutTree(detail === 'symbols' ? tree : withoutEmpty(tree), detail, lookahead),
  );
  return (
    layouts.find(({ width }) => width <= room) ??
    layouts.reduce((best, layout) => (layout.width < best.width ? layout : best))
  );
}

function withoutEmpty(tree: readonly TreeNode[]): TreeNode[] {
  return tree.filter(({ text, isConflict, depth }) => text !== '' || isConflict || depth === 0);
}

/** Per level of a subtree, how far it reaches from the middle of its root. */
type Outline = { left: number; right: number }[];

interface Subtree extends PlacedNode {
  parent?: Subtree;
  children: Subtree[];
  outline: Outline;
}

/**
 * Pushes neighbouring subtrees together until their outlines touch, as Reingold and Tilford do, so
 * that a wide subtree spreads below the leaves beside it. The tree is in preorder. If it ends at its
 * mark, the mark is followed by `lookahead`.
 */
function layOutTree(tree: readonly TreeNode[], detail: Detail, lookahead?: string): TreeLayout {
  const mark = tree.findIndex(({ kind }) => kind === 'mark');
  const next = mark < 0 ? -1 : tree.findIndex(({ text }, index) => index > mark && text);
  const path: Subtree[] = [];
  const nodes = tree.map((node, index): Subtree => {
    const parent = path[node.depth - 1];
    const isOpenMark = index === mark && next < 0 && lookahead !== undefined;
    const subtree: Subtree = {
      node,
      parent,
      ...(isOpenMark ? { label: `${node.label} ${lookahead}` } : wordsOf(node, detail)),
      isLookahead: index === next || isOpenMark,
      x: 0,
      y: node.depth * LEVEL_HEIGHT,
      children: [],
      outline: [],
    };
    parent?.children.push(subtree);
    return (path[node.depth] = subtree);
  });
  for (const subtree of nodes.toReversed()) subtree.outline = arrange(subtree);
  const { outline } = nodes[0];
  const left = outline.reduce((least, level) => Math.min(least, level.left), 0);
  const right = outline.reduce((most, level) => Math.max(most, level.right), 0);
  for (const subtree of nodes) subtree.x += subtree.parent?.x ?? -left;
  const height = nodes.reduce(
    (most, { y, caption }) => Math.max(most, y + (caption ? 2 : 1) * NODE_HEIGHT),
    0,
  );
  return { nodes, width: right - left, height };
}

/** Sets each child's `x`, counted from its parent's. */
function arrange({ label, caption, children }: Subtree): Outline {
  const below: Outline = [];
  for (const child of children) {
    const shared = child.outline.slice(0, below.length);
    child.x = shared.reduce((x, { left }, level) => Math.max(x, below[level].right - left), 0);
    child.outline.forEach(({ left, right }, level) => {
      below[level] = { left: below[level]?.left ?? child.x + left, right: child.x + right };
    });
  }
  const middle = (children.at(-1)?.x ?? 0) / 2;
  for (const child of children) child.x -= middle;
  const half = (Math.max(label.length, caption?.length ?? 0) * CHARACTER_WIDTH + GAP) / 2;
  const own = { left: -half, right: half };
  // The edges to a neighbour's children would cross a caption.
  if (caption) return [own, own];
  return [own, ...below.map(({ left, right }) => ({ left: left - middle, right: right - middle }))];
}

function wordsOf(
  { text, label, kind, isConflict }: TreeNode,
  detail: Detail,
): Pick<PlacedNode, 'label' | 'caption'> {
  // The node of the conflict is no leaf even if its rule is empty: the mark hangs from it.
  if (text === undefined || text === label || isConflict) return { label };
  const isNamed = detail === 'symbols' || (detail === 'nonterminals' && kind === 'nonterminal');
  if (!isNamed) return { label: shortened(text) };
  return [`'${text}'`, `"${text}"`].includes(label)
    ? { label }
    : { label, caption: shortened(text) };
}

/** Leaves out whole tokens. */
function shortened(text: string): string {
  if (text.length <= LONGEST_CAPTION) return text || 'ε';
  const cut = Math.max(text.lastIndexOf(' ', LONGEST_CAPTION - 2), text.indexOf(' '));
  return cut < 0 ? text : `${text.slice(0, cut)} …`;
}
