import { type RuleId, type StateId, type SymbolId } from '../ids';
import { expectableTerminals, type Language } from '../language';
import { actionOf, cellOf, type LrTables, onlyReduction } from '../lr-tables';
import { grown } from '../token-list';

/** An immutable LR stack: the index of its top entry in a `StackForest`. */
export type Stack = number;

/** The stack that holds only state 0. */
export const INITIAL_STACK: Stack = 0;
/** What a failed move gives, and the parent of the initial stack. */
export const NO_STACK: Stack = -1;

/** Reductions that pop deeper than this are remembered. */
const LONG_DESCENT = 24;
/** Only a long list that is built from the right makes more in a row. */
const MOST_TOLD_REDUCTIONS = 500;

const expectable = new WeakMap<Language, SymbolId[]>();

/** The arrays of a forest that is done with, unless longer than this. Growing them anew takes longer than a small parse. */
const LONGEST_SPARE = 1 << 18;
let spare: Int32Array[] | undefined;

/**
 * LR stacks that share their lower entries, so that keeping or trying one costs no copy.
 * A move that fails changes nothing, which is why the reductions that LALR allows on a wrong token
 * never show in what is expected or repaired.
 */
export class StackForest {
  private count = 1;
  private states: Int32Array;
  private parents: Int32Array;
  private depths: Int32Array;
  /** States that `descend` pushed above `base` and has not yet made entries of. */
  private readonly pending: StateId[] = [];
  private pendingCount = 0;
  private base: Stack = INITIAL_STACK;
  /** Where long runs of reductions end. Without it, errors in a right-recursive list are quadratic. */
  private readonly shortcuts = new Map<Stack, Map<number, [Stack, StateId]>>();
  private highestShortcut: Stack = NO_STACK;
  private readonly candidates: SymbolId[];

  constructor(
    readonly tables: LrTables,
    readonly language: Language,
  ) {
    [this.states, this.parents, this.depths] = spare ?? [0, 0, 0].map(() => new Int32Array(128));
    spare = undefined;
    this.parents[INITIAL_STACK] = NO_STACK;
    this.candidates = expectable.get(language) ?? expectableTerminals(language);
    expectable.set(language, this.candidates);
  }

  state(stack: Stack): StateId {
    return this.states[stack];
  }

  parent(stack: Stack): Stack {
    return this.parents[stack];
  }

  /** 0 for the initial stack. */
  depth(stack: Stack): number {
    return this.depths[stack];
  }

  /** From the bottom up. */
  statesOf(top: Stack): Int32Array {
    const states = new Int32Array(this.depths[top] + 1);
    for (let stack = top; stack !== NO_STACK; stack = this.parents[stack]) {
      states[this.depths[stack]] = this.states[stack];
    }
    return states;
  }

  push(stack: Stack, state: StateId): Stack {
    if (this.count === this.states.length) {
      this.states = grown(this.states, 2 * this.count);
      this.parents = grown(this.parents, 2 * this.count);
      this.depths = grown(this.depths, 2 * this.count);
    }
    this.states[this.count] = state;
    this.parents[this.count] = stack;
    this.depths[this.count] = this.depths[stack] + 1;
    return this.count++;
  }

  /** Takes the top state's transition on a symbol, with no reduction first. */
  goTo(stack: Stack, symbol: SymbolId): Stack {
    const target = actionOf(this.tables, this.states[stack], symbol);
    return target > 0 ? this.push(stack, target) : NO_STACK;
  }

  reduce(stack: Stack, rule: RuleId): Stack {
    let base = stack;
    for (let left = this.language.ruleLengths[rule]; left > 0; left--) base = this.parents[base];
    return this.goTo(base, this.language.ruleLefts[rule]);
  }

  /** Reduces on a terminal and shifts it. Shifting `$end` accepts. */
  advance(stack: Stack, terminal: SymbolId): Stack {
    const target = this.descend(stack, terminal);
    if (target === 0) return NO_STACK;
    let top = this.base;
    for (let i = 0; i < this.pendingCount; i++) top = this.push(top, this.pending[i]);
    return this.push(top, target);
  }

  canAdvance(stack: Stack, terminal: SymbolId): boolean {
    return this.descend(stack, terminal) !== 0;
  }

  /** Whether the top state has a transition on a symbol. */
  takes(stack: Stack, symbol: SymbolId): boolean {
    return actionOf(this.tables, this.states[stack], symbol) > 0;
  }

  /** The stack, and what each reduction on a terminal makes of it, as far as any message needs to know. */
  reducing(stack: Stack, terminal: SymbolId): Stack[] {
    const { tables } = this;
    const stacks = [stack];
    for (let top = stack; stacks.length < MOST_TOLD_REDUCTIONS; stacks.push(top)) {
      const action = actionOf(tables, this.states[top], terminal);
      if (action >= 0) break;
      top = this.reduce(top, -action);
    }
    return stacks;
  }

  /** The rule of a top state that has no other action. */
  onlyReduction(stack: Stack): RuleId | undefined {
    return onlyReduction(this.tables, this.language.terminals.length, this.states[stack]);
  }

  /** Exactly the terminals that can come next, `$end` included. */
  expected(stack: Stack): SymbolId[] {
    return this.candidates.filter((terminal) => this.canAdvance(stack, terminal));
  }

  /** Whether two stacks hold the same states. */
  areEqual(first: Stack, second: Stack): boolean {
    if (this.depths[first] !== this.depths[second]) return false;
    for (let [a, b] = [first, second]; a !== b; a = this.parents[a], b = this.parents[b]) {
      if (this.states[a] !== this.states[b]) return false;
    }
    return true;
  }

  mark(): number {
    return this.count;
  }

  /** Frees the stacks made since `mark`. They must not be used again. */
  release(mark: number): void {
    for (; this.highestShortcut >= mark; this.highestShortcut--) {
      this.shortcuts.delete(this.highestShortcut);
    }
    this.count = mark;
  }

  /** The forest must not be used again. */
  releaseAll(): void {
    if (this.states.length <= LONGEST_SPARE) spare = [this.states, this.parents, this.depths];
  }

  /** Makes the reductions on `terminal` in `base` and `pending`; gives the state to shift, or 0. */
  private descend(stack: Stack, terminal: SymbolId): StateId {
    const { tables } = this;
    // Not `actionOf`, which would load these two anew in a search's hottest loop.
    const { actions, symbolCount } = tables;
    const { ruleLefts, ruleLengths } = this.language;
    const { states, parents, pending } = this;
    let base = stack;
    let height = 0;
    let state = states[stack];
    let descents = 0;
    let visited: [Stack, StateId][] | undefined;
    let action: number;
    while ((action = actions[state * symbolCount + terminal]) < 0) {
      height -= ruleLengths[-action];
      const descends = height < 0;
      for (; height < 0; height++) base = parents[base];
      const below = height > 0 ? pending[height - 1] : states[base];
      state = actions[below * symbolCount + ruleLefts[-action]];
      if (descends && ++descents > LONG_DESCENT) {
        const here: [Stack, StateId] = [base, state];
        const there = this.shortcuts.get(base)?.get(cellOf(tables, state, terminal));
        (visited ??= []).push(here);
        if (there) visited.push(([base, state] = there));
      }
      pending[height++] = state;
    }
    if (visited) this.addShortcuts(visited, terminal);
    this.base = base;
    this.pendingCount = height;
    return action;
  }

  private addShortcuts(visited: [Stack, StateId][], terminal: SymbolId): void {
    const last = visited[visited.length - 1];
    for (const [base, state] of visited.slice(0, -1)) {
      const known = this.shortcuts.get(base) ?? new Map<number, [Stack, StateId]>();
      this.shortcuts.set(base, known.set(cellOf(this.tables, state, terminal), last));
      this.highestShortcut = Math.max(this.highestShortcut, base);
    }
  }
}
