import { type NodeId, RULE_NODE } from '../../runtime/flat-tree';
import type { Language } from '../../runtime/language';
import type { Range } from '../../text/range';
import type { Layout } from './folds';

/** An editor gets them as nested objects. */
const MOST_STEPS = 100;

/** Ever larger phrases around an offset, up to the whole text. */
export function selectionsAt({ ruleLefts }: Language, layout: Layout, offset: number): Range[] {
  const { text, tree, pieces } = layout;
  const near = pieces.filter(({ start, end }) => start <= offset && offset <= end && start < end);
  // Between a word and a mark, the word is meant.
  const piece = near.find(({ start }) => /[\p{L}\p{N}_]/u.test(text[start])) ?? near.at(-1);
  const inner = piece ?? { start: offset, end: offset };
  const leftOf = (node: NodeId): number =>
    tree.kind(node) === RULE_NODE ? ruleLefts[tree.id(node)] : -1;

  const ranges: Range[] = [{ start: 0, end: text.length }];
  const narrowTo = ({ start, end }: Range): void => {
    const outer = ranges[ranges.length - 1];
    const isWithin = outer.start <= start && end <= outer.end;
    if (isWithin && end - start < outer.end - outer.start) ranges.push({ start, end });
  };
  const holds = (node: NodeId): boolean =>
    tree.start(node) <= inner.start && inner.end <= tree.end(node);
  let isRestOfList = false;
  for (let node = [tree.root].find(holds); node !== undefined;) {
    // A list is selected whole, not one more item at a time.
    if (!isRestOfList) narrowTo({ start: tree.start(node), end: tree.end(node) });
    const children = tree.children(node);
    const child = children.find(holds);
    const isAtEdge = child === children[0] || child === children.at(-1);
    isRestOfList =
      isAtEdge &&
      child !== undefined &&
      !tree.isLeaf(children[0]) &&
      leftOf(child) === leftOf(node);
    node = child;
  }
  if (piece) narrowTo(piece);
  return [...ranges.slice(1).slice(-MOST_STEPS).reverse(), ranges[0]];
}
