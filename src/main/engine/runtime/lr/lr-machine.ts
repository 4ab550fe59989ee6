import {
  FAR,
  type FlatTree,
  ID_SHIFT,
  type NodeId,
  RULE_NODE,
  SPAN_SHIFT,
  TOKEN_NODE,
} from '../flat-tree';
import { END, type RuleId, type StateId, type SymbolId, type TokenId, UNDEFINED } from '../ids';
import type { Language } from '../language';
import { actionOf, type LrTables, onlyReduction } from '../lr-tables';
import { grown, type TokenList } from '../token-list';
import { type StepTable, stepTableOf } from './step-table';

/** The words of a stack from an index up. */
export interface StackChange {
  from: number;
  words: Int32Array;
}

/**
 * The plain LR driver, on one array stack with no history. Correct text meets nothing else; text
 * with errors comes back here once repaired, to have its tree built.
 */
export class LrMachine {
  private readonly steps: StepTable;
  /** Two words for each entry: its state, as a row of `steps`, and the first node of its subtree. */
  private entries: Int32Array = new Int32Array(256);
  /** The index of the top entry's first word. */
  private top = 0;
  /** No entry below this has changed since `takeChange`. */
  private lowest = 0;
  /** By state, the rule of its only action, or 0. */
  private readonly onlyRules: RuleId[] = [];

  constructor(
    readonly tables: LrTables,
    private readonly language: Language,
  ) {
    this.steps = stepTableOf(tables, language);
    this.entries[0] = this.steps.rowOf(0);
  }

  /** From the bottom up. */
  get stack(): Int32Array {
    return new Int32Array(this.top / 2 + 1).map((_, depth) => this.stateAt(2 * depth));
  }

  /** For a parse with no tree. */
  set stack(states: Int32Array) {
    this.top = -2;
    for (const state of states) this.push(this.steps.rowOf(state), 0);
  }

  /** What has changed since the last call, or with 0 all of it. */
  takeChange(from = this.lowest): StackChange {
    return { from, words: this.entries.slice(from, (this.lowest = this.top) + 2) };
  }

  apply({ from, words }: StackChange): void {
    this.top = from + words.length - 2;
    this.makeRoom();
    this.entries.set(words, from);
  }

  /**
   * Parses the tokens from `from` up to `to`, with a node for each shift and reduction if there is
   * a tree. False at a syntax error, which spoils the stack.
   */
  parse(tokens: TokenList, from: TokenId, to: TokenId, tree?: FlatTree): boolean {
    const { kinds, starts, ends } = tokens;
    for (let token = from; ;) {
      token = tree ? this.build(tokens, token, to, tree) : this.check(tokens, token, to);
      if (token === to) return true;
      // One step, which also fills the cells that it takes.
      const terminal = kinds[token];
      const action = this.action(terminal);
      if (action === 0) return false;
      if (action < 0) {
        this.steps.fill(this.entries[this.top], terminal);
        this.reduce(-action, tree);
        if (!tree)
          this.steps.fillChain(
            this.entries[this.top - 2],
            this.language.ruleLefts[-action],
            terminal,
          );
      } else {
        this.goTo(terminal, tree?.count ?? 0);
        if (terminal !== END) tree?.addLeaf(TOKEN_NODE, terminal, starts[token], ends[token]);
        token++;
      }
    }
  }

  /**
   * The hot loop. It returns the token at which it meets anything rare, such as a cell that is not filled,
   * and so has no call in it. `| 0` spares the checks for overflow.
   */
  private check({ kinds }: TokenList, from: TokenId, to: TokenId): TokenId {
    const { entries } = this;
    const { cells } = this.steps;
    const room = (entries.length - 2) | 0;
    let top = this.top | 0;
    let lowest = this.lowest | 0;
    let row = entries[top];
    let token = from | 0;
    while (token < to && top < room) {
      const terminal = kinds[token];
      const cell = (row + (terminal << 1)) | 0;
      row = cells[cell];
      if (row > 0) {
        token = (token + 1) | 0;
      } else {
        if (row === 0) break;
        const below = (top - ~row) | 0;
        const chains = cells[(entries[below] + (cells[(cell + 1) | 0] & 0xffff) + 1) | 0];
        row = cells[(chains + terminal) | 0];
        if (row === 0) break;
        top = below;
        if (top < lowest) lowest = top;
      }
      entries[(top = (top + 2) | 0)] = row;
    }
    this.top = top;
    this.lowest = lowest;
    return token;
  }

  /** As `check`, with the nodes that `FlatTree` would add. */
  private build(
    { kinds, starts, ends }: TokenList,
    from: TokenId,
    to: TokenId,
    tree: FlatTree,
  ): TokenId {
    const { entries } = this;
    const { cells } = this.steps;
    const { words } = tree;
    let top = this.top | 0;
    let lowest = this.lowest | 0;
    let row = entries[top];
    let token = from | 0;
    let node = tree.count | 0;
    let anchor = tree.anchorOf(node - 1) | 0;
    const full = Math.min(words.length >> 1, anchor + FAR) | 0;
    const room = (entries.length - 2) | 0;
    for (; token < to && node < full && top < room; node = (node + 1) | 0) {
      const terminal = kinds[token];
      const cell = (row + (terminal << 1)) | 0;
      row = cells[cell];
      let head: number;
      let link: number;
      if (row > 0) {
        link = starts[token];
        const span = (ends[token] - link) | 0;
        if (span >>> 0 >= FAR || terminal === END) break;
        head = (span << SPAN_SHIFT) | (terminal << ID_SHIFT);
        entries[(top + 3) | 0] = anchor = node;
        token = (token + 1) | 0;
      } else {
        if (row === 0) break;
        const rule = cells[(cell + 1) | 0];
        const below = (top - ~row) | 0;
        row = cells[(entries[below] + (rule & 0xffff)) | 0];
        if (row === 0) break;
        head = ((node - anchor) << SPAN_SHIFT) | ((rule >>> 16) << ID_SHIFT) | RULE_NODE;
        if (below === top) entries[(top + 3) | 0] = node;
        link = entries[(below + 3) | 0];
        top = below;
        if (top < lowest) lowest = top;
      }
      entries[(top = (top + 2) | 0)] = row;
      words[node << 1] = head;
      words[(node << 1) | 1] = link;
    }
    this.top = top;
    this.lowest = lowest;
    tree.count = node;
    return token;
  }

  /** Makes the reductions that no next token could prevent, as `LrParse` does. */
  finishPhrases(terminal: SymbolId, tree: FlatTree): void {
    const { tables, language, onlyRules } = this;
    for (;;) {
      const state = this.stateAt(this.top);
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
      for (let left = ruleLengths[-action]; left > 0; left--)
        if (pushed.pop() === undefined) top -= 2;
      const state = actionOf(tables, pushed.at(-1) ?? this.stateAt(top), ruleLefts[-action]);
      pushed.push(state);
      action = actionOf(tables, state, terminal);
    }
    return action > 0;
  }

  /** Makes the reductions that come before shifting `terminal`. */
  reduceOn(terminal: SymbolId, tree: FlatTree): void {
    for (let action; (action = this.action(terminal)) < 0;) this.reduce(-action, tree);
  }

  reduce(rule: RuleId, tree?: FlatTree): void {
    const first = this.popTo(this.top - 2 * this.language.ruleLengths[rule], tree?.count ?? 0);
    tree?.addRule(rule, first);
    this.goTo(this.language.ruleLefts[rule], first);
  }

  /** Puts the entries above `depth`, and any nodes from `loose` on, under an error node. */
  collapse(depth: number, symbol: SymbolId | undefined, loose: NodeId, tree: FlatTree): void {
    const first = this.popTo(2 * depth, loose);
    if (symbol === undefined && first === tree.count) return;
    tree.addError(symbol ?? UNDEFINED, first);
    if (symbol !== undefined) this.goTo(symbol, first);
  }

  goTo(symbol: SymbolId, firstNode: NodeId): void {
    this.push(this.steps.fill(this.entries[this.top], symbol), firstNode);
  }

  private push(row: number, firstNode: NodeId): void {
    this.top += 2;
    this.makeRoom();
    this.entries[this.top] = row;
    this.entries[this.top + 1] = firstNode;
  }

  private action(symbol: SymbolId): number {
    return actionOf(this.tables, this.stateAt(this.top), symbol);
  }

  private stateAt(index: number): StateId {
    return this.steps.stateOf(this.entries[index]);
  }

  private popTo(index: number, firstIfNone: NodeId): NodeId {
    const first = index < this.top ? this.entries[index + 3] : firstIfNone;
    this.top = index;
    this.lowest = Math.min(this.lowest, index);
    return first;
  }

  private makeRoom(): void {
    if (this.top >= this.entries.length) this.entries = grown(this.entries, 4 * this.top);
  }
}
