// The tree as callers see it: names instead of numbers, and a cursor over the flat array.
import { type FlatTree, type NodeId, RULE_NODE, SKIPPED_NODE } from './flat-tree';
import { UNDEFINED } from './ids';
import type { Language } from './language';
import type { Cursor, NodeKind, PlainNode, Tree } from './standalone/api';
import { childrenIn, type TreeShape } from './tree-shape';

/** In the order of the flat tree's kinds. */
const NODE_KINDS = ['token', 'inserted', 'skipped', 'rule', 'error'] as const;

export class SyntaxTree implements Tree {
  constructor(
    readonly language: Language,
    readonly source: string,
    readonly flat: FlatTree,
    readonly shape: TreeShape = {},
  ) {}

  get nodeCount(): number {
    return this.flat.count;
  }

  get byteLength(): number {
    return this.flat.words.byteLength;
  }

  /** Starts at the root. */
  cursor(): TreeCursor {
    return new TreeCursor(this);
  }

  toObject(): PlainNode {
    const cursor = this.cursor();
    const path: PlainNode[] = [];
    do {
      const { kind, name, start, end, depth } = cursor;
      path[depth] = cursor.isLeaf
        ? { kind, name, start, end, text: cursor.text }
        : { kind, name, start, end, children: [] };
      if (depth > 0) path[depth - 1].children?.push(path[depth]);
    } while (cursor.next());
    return path[0];
  }

  toJSON(): PlainNode {
    return this.toObject();
  }
}

export class TreeCursor implements Cursor {
  private readonly flat: FlatTree;
  /** From the root down: the siblings at each level, and which of them the path takes. */
  private readonly levels: { siblings: NodeId[]; index: number }[];

  constructor(private readonly tree: SyntaxTree) {
    this.flat = tree.flat;
    this.levels = [{ siblings: [tree.flat.root], index: 0 }];
  }

  get kind(): NodeKind {
    return NODE_KINDS[this.flat.kind(this.node)];
  }

  /** The symbol's name in the grammar; `$skipped` for skipped text. */
  get name(): string {
    const { terminals, nonterminals, ruleLefts } = this.tree.language;
    const [kind, id] = [this.flat.kind(this.node), this.flat.id(this.node)];
    if (kind === SKIPPED_NODE) return '$skipped';
    const symbol = kind === RULE_NODE ? ruleLefts[id] : id;
    if (symbol === UNDEFINED) return 'error';
    return terminals[symbol]?.name ?? nonterminals[symbol - terminals.length];
  }

  get start(): number {
    return this.flat.start(this.node);
  }

  get end(): number {
    return this.flat.end(this.node);
  }

  /** Null for a made-up identifier or literal. */
  get text(): string | null {
    const made = this.flat.texts.get(this.node);
    return made === undefined ? this.tree.source.slice(this.start, this.end) : made;
  }

  get isLeaf(): boolean {
    return this.flat.isLeaf(this.node);
  }

  get depth(): number {
    return this.levels.length - 1;
  }

  firstChild(): boolean {
    const siblings = childrenIn(this.flat, this.node, this.tree.shape);
    if (siblings.length > 0) this.levels.push({ siblings, index: 0 });
    return siblings.length > 0;
  }

  nextSibling(): boolean {
    return this.moveAt(this.depth, 1);
  }

  previousSibling(): boolean {
    return this.moveAt(this.depth, -1);
  }

  parent(): boolean {
    return this.depth > 0 && this.levels.pop() !== undefined;
  }

  /** Moves on in preorder; without `enter`, past this node's children. */
  next(enter = true): boolean {
    if (enter && this.firstChild()) return true;
    for (let depth = this.depth; depth > 0; depth--) if (this.moveAt(depth, 1)) return true;
    return false;
  }

  private get node(): NodeId {
    const { siblings, index } = this.levels[this.depth];
    return siblings[index];
  }

  private moveAt(depth: number, step: number): boolean {
    const level = this.levels[depth];
    if (level.siblings[level.index + step] === undefined) return false;
    level.index += step;
    this.levels.length = depth + 1;
    return true;
  }
}
