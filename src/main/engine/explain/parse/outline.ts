import { nameOfToken } from '../token-names';
import {
  ERROR_NODE,
  type FlatTree,
  INSERTED_NODE,
  type NodeId,
  RULE_NODE,
  SKIPPED_NODE,
} from '../../runtime/flat-tree';
import { UNDEFINED } from '../../runtime/ids';
import { type Language, symbolLabel } from '../../runtime/language';

export type RowKind = 'token' | 'inserted' | 'skipped' | 'rule' | 'error';
/** By the tree's node kinds. */
const ROW_KINDS: RowKind[] = ['token', 'inserted', 'skipped', 'rule', 'error'];

export interface RowType {
  kind: RowKind;
  /** A chain of rules with one child each shares a row, outermost first. */
  labels: string[];
  /** For a token: whether its text says more than its label. */
  isGeneric: boolean;
  /** For a token: no text stands for it alone, as for INDENT. */
  isVirtual?: boolean;
  /** For a leaf whose text cannot be seen: what is shown in its place. */
  name?: string;
}

/** A tree as the rows of an outline, parents first, in columns that are cheap to send. */
export interface Outline {
  types: RowType[];
  /** Indexes into `types`. */
  rowTypes: Int32Array;
  depths: Int32Array;
  starts: Int32Array;
  ends: Int32Array;
  /** By row, the texts that the program lacks: those of included files. */
  texts: Record<number, string>;
}

export function outlineOf(language: Language, program: string, tree: FlatTree): Outline {
  const types: RowType[] = [];
  const typeIndexes = new Map<string, number>();
  const [rowTypes, depths, starts, ends] = [0, 1, 2, 3].map(() => new Int32Array(tree.count));
  const texts: Outline['texts'] = {};
  const leafStarts = startsOf(tree);
  const pending = [{ node: tree.root, depth: 0 }];
  let row = 0;
  for (let next; (next = pending.pop()); row++) {
    const { node, depth } = next;
    const kind = tree.kind(node);
    const labels = [nodeLabel(language, tree, node)];
    let children = tree.children(node);
    while (kind === RULE_NODE && children.length === 1 && tree.kind(children[0]) === RULE_NODE) {
      labels.push(nodeLabel(language, tree, children[0]));
      children = tree.children(children[0]);
    }
    const name = tree.isLeaf(node) ? nameOfLeaf(language, program, tree, node) : undefined;
    const key = `${kind} ${tree.id(node)} ${name} ${labels.join(' ')}`;
    if (!typeIndexes.has(key)) {
      const terminal = kind <= INSERTED_NODE ? language.terminals[tree.id(node)] : undefined;
      const type: RowType = { kind: ROW_KINDS[kind], labels, isGeneric: terminal?.text === null };
      if (terminal?.isVirtual) type.isVirtual = true;
      if (name) type.name = name;
      typeIndexes.set(key, types.push(type) - 1);
    }
    rowTypes[row] = typeIndexes.get(key) ?? 0;
    depths[row] = depth;
    const text = tree.texts.get(node);
    if (text && kind !== INSERTED_NODE) texts[row] = text;
    ends[row] = tree.end(node);
    starts[row] = Math.min(leafStarts[tree.first(node)], ends[row]);
    for (const child of children.reverse()) pending.push({ node: child, depth: depth + 1 });
  }
  return {
    types,
    rowTypes: rowTypes.slice(0, row),
    depths: depths.slice(0, row),
    starts: starts.slice(0, row),
    ends: ends.slice(0, row),
    texts,
  };
}

/** Absent if its text can be seen. */
export function nameOfLeaf(
  language: Language,
  program: string,
  tree: FlatTree,
  node: NodeId,
): string | undefined {
  const made = tree.texts.get(node);
  const text = made === undefined ? program.slice(tree.start(node), tree.end(node)) : made;
  return nameOfToken(language, tree.kind(node) === SKIPPED_NODE ? undefined : tree.id(node), text);
}

export function nodeLabel(language: Language, tree: FlatTree, node: NodeId): string {
  const [kind, id] = [tree.kind(node), tree.id(node)];
  if (kind === SKIPPED_NODE) return 'skipped';
  if (kind === ERROR_NODE && id === UNDEFINED) return 'error';
  return symbolLabel(language, kind === RULE_NODE ? language.ruleLefts[id] : id);
}

/** For each node, the start of the first leaf at or after it. */
function startsOf(tree: FlatTree): Float64Array {
  const starts = new Float64Array(tree.count + 1).fill(Infinity);
  for (let node = tree.root; node >= 0; node--) {
    starts[node] = tree.isLeaf(node) ? tree.start(node) : starts[node + 1];
  }
  return starts;
}
