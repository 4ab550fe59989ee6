import { ERROR_NODE, type FlatTree, type NodeId, RULE_NODE, SKIPPED_NODE } from '../flat-tree';
import { UNDEFINED } from '../ids';
import { type Language, symbolLabel } from '../language';
import type { Action } from './api';

/**
 * Runs semantic actions over a tree's nodes, whose order is that of the reductions. The tree holds
 * only what survived repair, so no action is ever undone.
 */
export class ActionRunner {
  private readonly byRule: (Action | undefined)[];
  private done: NodeId = 0;
  /** The value stack, with the node that gave each value. */
  private readonly values: unknown[] = [];
  private readonly owners: NodeId[] = [];

  constructor(
    language: Language,
    ruleNames: readonly string[],
    actions: Record<string, Action | undefined>,
    private readonly text: string,
  ) {
    const given = new Map(Object.entries(actions));
    const known = new Set([...ruleNames, ...language.nonterminals]);
    for (const name of given.keys()) {
      if (!known.has(name)) throw new TypeError(`the grammar has no rule or nonterminal "${name}"`);
    }
    this.byRule = ruleNames.map(
      (name, rule) => given.get(name) ?? given.get(symbolLabel(language, language.ruleLefts[rule])),
    );
  }

  /** Runs the actions of the nodes that are new, up to `end`. */
  catchUp(tree: FlatTree, end: NodeId = tree.count): void {
    const popped = outermostErrors(tree, this.done, end);
    for (; this.done < end; this.done++) {
      const error = popped.at(-1);
      if (error !== undefined && this.done >= tree.first(error)) {
        this.done = error;
        popped.pop();
      }
      this.evaluate(tree, this.done);
    }
  }

  /** The root's value. If parsing stopped, the phrases before that place still get their actions. */
  finish(tree: FlatTree): unknown {
    this.catchUp(tree, tree.root);
    this.evaluate(tree, tree.root);
    return this.values.at(-1);
  }

  private evaluate(tree: FlatTree, node: NodeId): void {
    const { values, owners } = this;
    const kind = tree.kind(node);
    if (kind === SKIPPED_NODE) return;
    let value: unknown;
    if (tree.isLeaf(node)) {
      const made = tree.texts.get(node);
      value = made === undefined ? this.text.slice(tree.start(node), tree.end(node)) : made;
    } else {
      let base = owners.length;
      while (base > 0 && owners[base - 1] >= tree.first(node)) base--;
      const children = values.splice(base);
      owners.length = base;
      if (kind === RULE_NODE) {
        const action = this.byRule[tree.id(node)];
        value = action
          ? action(children, { start: tree.start(node), end: tree.end(node) })
          : children[0];
      } else if (tree.id(node) === UNDEFINED) {
        return;
      }
    }
    values.push(value);
    owners.push(node);
  }
}

/** Last first. */
function outermostErrors(tree: FlatTree, from: NodeId, end: NodeId): NodeId[] {
  const errors: NodeId[] = [];
  for (let node = end - 1; node >= from; node--) {
    if (tree.kind(node) !== ERROR_NODE) continue;
    errors.push(node);
    node = tree.first(node);
  }
  return errors;
}
