import type { FlatTree } from '../flat-tree';
import type { SourceMap } from './source-map';

/** Moves a tree onto the program. A leaf of an included file lies on its include, and keeps its text. */
export function restoreTree(tree: FlatTree, map: SourceMap): void {
  const { count, texts } = tree;
  // Each node is written again in its place.
  tree.count = 0;
  for (let node = 0; node < count; node++) {
    const [kind, id] = [tree.kind(node), tree.id(node)];
    if (!tree.isLeaf(node)) {
      tree.addInner(kind, id, tree.first(node));
      continue;
    }
    const range = { start: tree.start(node), end: tree.end(node) };
    const { start, end } = map.inProgram(range);
    tree.addLeaf(kind, id, start, end);
    if (!texts.has(node) && !map.isOwn(range))
      texts.set(node, map.text.slice(range.start, range.end));
  }
}
