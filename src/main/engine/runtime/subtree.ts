// For methods that may edit any distance back. They parse into subtrees, and write the flat tree
// once nothing can change.
import type { FlatTree, NodeId } from './flat-tree';
import type { RuleId, SymbolId, TokenId } from './ids';
import type { Skip } from './edit-log';
import type { ParseRun } from './parse-run';

export interface Subtree {
  symbol: SymbolId;
  /** Its first token, or -1 if it has none. */
  token: TokenId;
  /** How many tokens it has. */
  size: number;
  /** Absent for a token, and for a phrase that matches no rule. */
  rule?: RuleId;
  /** Absent for a token. */
  children?: readonly Subtree[];
}

export function leafOf(run: ParseRun, token: TokenId): Subtree {
  return { symbol: run.kindOf(token), token, size: 1, rule: undefined, children: undefined };
}

export function joined(symbol: SymbolId, children: readonly Subtree[], rule?: RuleId): Subtree {
  const token = children.find(({ size }) => size > 0)?.token ?? -1;
  const size = children.reduce((sum, child) => sum + child.size, 0);
  return { symbol, token, size, rule, children };
}

export function tokensOf(subtrees: readonly Subtree[]): TokenId[] {
  const tokens: TokenId[] = [];
  const pending = subtrees.toReversed();
  for (let subtree; (subtree = pending.pop());) {
    const { token, children } = subtree;
    if (!children) tokens.push(token);
    else for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
  }
  return tokens;
}

/** A lone subtree of a complete parse becomes the root, and takes in what is skipped after it. */
export function writeTree(
  run: ParseRun,
  tree: FlatTree,
  subtrees: readonly Subtree[],
  skips: readonly Skip[],
): void {
  let [tokens, skipped] = [0, 0];
  const addSkips = (until?: number): void => {
    for (; skips[skipped]?.at <= tokens; skipped++) run.addSkipped(skips[skipped]);
    run.addDropped(until);
  };
  const pending: { subtree: Subtree; first?: NodeId }[] = subtrees
    .map((subtree) => ({ subtree }))
    .reverse();
  for (let visit; (visit = pending.pop());) {
    const { symbol, token, rule, children } = visit.subtree;
    if (visit.first === undefined) addSkips(run.tokens.starts[token] ?? 0);
    else if (run.isComplete && pending.length === 0) addSkips();
    if (!children) {
      run.addLeaf(token);
      tokens++;
    } else if (visit.first === undefined) {
      pending.push({ subtree: visit.subtree, first: tree.count });
      for (const subtree of children.toReversed()) pending.push({ subtree });
    } else if (rule === undefined) tree.addError(symbol, visit.first);
    else tree.addRule(rule, visit.first);
  }
  addSkips();
}
