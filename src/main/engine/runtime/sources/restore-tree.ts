import { type FlatTree, NODE_WORDS } from '../flat-tree';
import type { SourceMap } from './source-map';

/** Moves a tree onto the program. A leaf of an included file lies on its include, and keeps its text. */
export function restoreTree(tree: FlatTree, map: SourceMap): void {
  const { words, texts } = tree;
  for (let node = 0; node < tree.count; node++) {
    const isLeaf = tree.isLeaf(node);
    const end = tree.end(node);
    const range = { start: isLeaf ? tree.start(node) : end, end };
    const own = map.inProgram(range);
    words[node * NODE_WORDS + 2] = own.end;
    if (!isLeaf) continue;
    words[node * NODE_WORDS + 1] = own.start;
    if (!texts.has(node) && !map.isOwn(range)) texts.set(node, map.text.slice(range.start, end));
  }
}
