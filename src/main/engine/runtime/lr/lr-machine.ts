import { type FlatTree, KIND_BITS, NODE_WORDS, RULE_NODE } from '../flat-tree';
import { END, type RuleId, type StateId, type SymbolId, type TokenId, UNDEFINED } from '../ids';
import type { Language } from '../language';
import { actionOf, type LrTables, onlyReduction } from '../lr-tables';
import { grown, type TokenList } from '../token-list';

/** The entries of a stack from a depth up. */
export interface StackChange {
  depth: number;
  states: Int32Array;
  firstNodes?: Int32Array;
}

/**
 * The plain LR driver, on one array stack with no history. Correct text meets nothing else; text
 * with errors comes back here once repaired, to have its tree built.
 */
export class LrMachine {
  private states: Int32Array = new Int32Array(256);
  /** Per stack entry, the first node of its subtree. */
  private firstNodes: Int32Array = new Int32Array(256);
  private top = 0;
  /** No entry below this has changed since `takeChange`. */
  private lowest = 0;
  /** By state, the rule of its only action, or 0. */
  private readonly onlyRules: RuleId[] = [];

  constructor(
    readonly tables: LrTables,
    private readonly language: Language,
  ) {}

  /** From the bottom up. */
  get stack(): Int32Array {
    return this.states.subarray(0, this.top + 1);
  }

  /** What has changed since the last call, or all from a depth up. */
  takeChange(depth = this.lowest): StackChange {
    const end = (this.lowest = this.top) + 1;
    return {
      depth,
      states: this.states.slice(depth, end),
      firstNodes: this.firstNodes.slice(depth, end),
    };
  }

  apply({ depth, states, firstNodes = states }: StackChange): void {
    this.top = depth + states.length - 1;
    while (this.top >= this.states.length) this.grow();
    this.states.set(states, depth);
    this.firstNodes.set(firstNodes, depth);
  }

  /** Parses the tokens from `from` up to `to`. False at a syntax error, which spoils the stack. */
  parse(tokens: TokenList, from: TokenId, to: TokenId, tree?: FlatTree): boolean {
    return tree ? this.build(tokens, from, to, tree) : this.check(tokens, from, to);
  }

  /** Makes the reductions that no next token could prevent, as `LrParse` does. */
  finishPhrases(terminal: SymbolId, tree: FlatTree): void {
    const { tables, language, onlyRules } = this;
    for (;;) {
      const state = this.states[this.top];
      const rule = (onlyRules[state] ??=
        onlyReduction(tables, language.terminals.length, state) ?? 0);
      if (rule === 0 || (this.action(terminal) === 0 && this.fitsAfter(rule, terminal))) return;
      this.reduce(rule, tree);
    }
  }

  private fitsAfter(rule: RuleId, terminal: SymbolId): boolean {
    const { tables } = this;
    const { ruleLefts, ruleLengths } = this.language;
    const pushed: StateId[] = [];
    let { top } = this;
    let action = -rule;
    while (action < 0) {
      for (let left = ruleLengths[-action]; left > 0; left--) if (pushed.pop() === undefined) top--;
      const state = actionOf(tables, pushed.at(-1) ?? this.states[top], ruleLefts[-action]);
      pushed.push(state);
      action = actionOf(tables, state, terminal);
    }
    return action > 0;
  }

  private check({ kinds }: TokenList, from: TokenId, to: TokenId): boolean {
    const { tables } = this;
    const { ruleLefts, ruleLengths } = this.language;
    let { states, top, lowest } = this;
    let state = states[top];
    for (let token = from; token < to; token++) {
      const terminal = kinds[token];
      for (;;) {
        if (top + 1 >= states.length) states = this.grow();
        const action = actionOf(tables, state, terminal);
        if (action > 0) {
          states[++top] = state = action;
          break;
        }
        if (action === 0) return false;
        top -= ruleLengths[-action];
        if (top < lowest) lowest = top;
        state = actionOf(tables, states[top], ruleLefts[-action]);
        states[++top] = state;
      }
    }
    this.top = top;
    this.lowest = lowest;
    return true;
  }

  /** As `check`, with a node for each shift and reduction. */
  private build(
    { kinds, starts, ends }: TokenList,
    from: TokenId,
    to: TokenId,
    tree: FlatTree,
  ): boolean {
    const { tables } = this;
    const { ruleLefts, ruleLengths } = this.language;
    let { states, firstNodes, top, lowest } = this;
    let { words, count: node } = tree;
    let state = states[top];
    let end = tree.lastEnd();
    for (let token = from; token < to; token++) {
      const terminal = kinds[token];
      for (;;) {
        const at = node * NODE_WORDS;
        if (top + 1 >= states.length || at + NODE_WORDS > words.length) {
          if (top + 1 >= states.length) [states, firstNodes] = [this.grow(), this.firstNodes];
          tree.reserve(node + 1 - tree.count);
          words = tree.words;
        }
        const action = actionOf(tables, state, terminal);
        if (action > 0) {
          states[++top] = state = action;
          if (terminal === END) break;
          firstNodes[top] = node++;
          words[at] = terminal << KIND_BITS;
          words[at + 1] = starts[token];
          words[at + 2] = end = ends[token];
          break;
        }
        if (action === 0) return false;
        const length = ruleLengths[-action];
        top -= length;
        if (top < lowest) lowest = top;
        state = actionOf(tables, states[top], ruleLefts[-action]);
        states[++top] = state;
        if (length === 0) firstNodes[top] = node;
        words[at] = (-action << KIND_BITS) | RULE_NODE;
        words[at + 1] = firstNodes[top];
        words[at + 2] = end;
        node++;
      }
    }
    this.top = top;
    this.lowest = lowest;
    tree.count = node;
    return true;
  }

  /** Makes the reductions that come before shifting `terminal`. */
  reduceOn(terminal: SymbolId, tree: FlatTree): void {
    for (let action; (action = this.action(terminal)) < 0;) this.reduce(-action, tree);
  }

  reduce(rule: RuleId, tree: FlatTree): void {
    const first = this.popTo(this.top - this.language.ruleLengths[rule], tree.count);
    tree.addRule(rule, first);
    this.goTo(this.language.ruleLefts[rule], first);
  }

  /** Puts the entries above `depth`, and any nodes from `loose` on, under an error node. */
  collapse(depth: number, symbol: SymbolId | undefined, loose: number, tree: FlatTree): void {
    const first = this.popTo(depth, loose);
    if (symbol === undefined && first === tree.count) return;
    tree.addError(symbol ?? UNDEFINED, first);
    if (symbol !== undefined) this.goTo(symbol, first);
  }

  goTo(symbol: SymbolId, firstNode: number): void {
    const state = this.action(symbol);
    if (this.top + 1 >= this.states.length) this.grow();
    this.states[++this.top] = state;
    this.firstNodes[this.top] = firstNode;
  }

  private action(symbol: SymbolId): number {
    return actionOf(this.tables, this.states[this.top], symbol);
  }

  private popTo(depth: number, firstIfNone: number): number {
    const first = depth < this.top ? this.firstNodes[depth + 1] : firstIfNone;
    this.top = depth;
    this.lowest = Math.min(this.lowest, depth);
    return first;
  }

  private grow(): Int32Array {
    this.firstNodes = grown(this.firstNodes, 2 * this.states.length);
    return (this.states = grown(this.states, 2 * this.states.length));
  }
}
