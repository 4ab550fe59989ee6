// One parser's real stacks. Equal stacks are one object, which remembers what it takes to finish.
import { Memo } from '../compile/memo';
import type { StateId, SymbolId } from '../runtime/ids';
import { actionOf } from '../runtime/lr-tables';
import { MinHeap } from '../runtime/min-heap';
import type { Side } from './side';

export interface Stack {
  state: StateId;
  /** As in `stack-graph.ts`. */
  width: number;
  below?: Stack;
  above?: Map<number, Stack>;
  /** By a state on top of this stack, the fewest tokens that finish the sentence. */
  remainders?: Map<StateId, number>;
}

/** A way to finish a state's phrase: pop so many entries after so many more tokens. */
interface Exit {
  /** Absent for the whole sentence. */
  left?: SymbolId;
  popped: number;
  cost: number;
}

export class Stacks {
  readonly empty: Stack = { state: 0, width: 0 };
  /** The widths of the groups that the last `read` made, as a text to compare. */
  groups = '';
  private readonly exits = new Memo((state: StateId) => this.exitsOf(state));

  constructor(private readonly side: Side) {}

  /** Absent after a syntax error. */
  read(from: Stack, terminal: SymbolId): Stack | undefined {
    const { tables, language, overlooked } = this.side;
    this.groups = '';
    for (let stack = from; ;) {
      const action = actionOf(tables, stack.state, terminal);
      if (action >= 0) return action > 0 ? pushed(stack, action, 1) : undefined;
      const left = language.ruleLefts[-action];
      let width = 0;
      for (let count = language.ruleLengths[-action]; count > 0; count--) {
        width += stack.width;
        stack = stack.below as Stack;
      }
      const isGroup = width > 1 && left !== overlooked;
      if (isGroup) this.groups += `${width} `;
      stack = pushed(stack, actionOf(tables, stack.state, left), isGroup ? 1 : width);
    }
  }

  /** By the grammar alone, so never too many: the way conflicts are settled may demand more. */
  tokensToFinish({ below, state }: Stack): number {
    return below ? this.remainder(below, state) : this.exits.get(state)[0].cost;
  }

  /** Dijkstra's search among the states that can replace one on top of `base`. */
  private remainder(base: Stack, top: StateId): number {
    const known = (base.remainders ??= new Map());
    let best = known.get(top);
    if (best !== undefined) return best;
    best = Infinity;
    const queue = new MinHeap<[StateId, number]>();
    const seen = new Set<StateId>();
    for (let next: [StateId, number] | undefined = [top, 0]; next; next = queue.pop()) {
      const [state, spent] = next;
      if (spent >= best) break;
      if (seen.size === seen.add(state).size) continue;
      const exits = this.exits.get(state);
      for (const { left, popped, cost } of exits) {
        if (spent + cost >= best) continue;
        let under = base;
        for (let count = popped; count > 1; count--) under = under.below as Stack;
        const target = left === undefined ? 0 : actionOf(this.side.tables, under.state, left);
        // A state with one exit is in no cycle, and many such lead to the same state.
        const isDirect = popped > 1 || (state === top && exits.length === 1) || known.has(target);
        if (left === undefined) best = spent + cost;
        else if (isDirect) best = Math.min(best, spent + cost + this.remainder(under, target));
        else queue.push([target, spent + cost], spent + cost);
      }
    }
    known.set(top, best);
    return best;
  }

  private exitsOf(state: StateId): Exit[] {
    const { automaton, grammar } = this.side;
    const { costs } = this.side.writer().yields;
    const exits = new Map<string, Exit>();
    for (const { rule, dot } of automaton.states[state].kernel) {
      const { left, right } = grammar.rules[rule];
      const cost = right.slice(dot).reduce((sum: number, symbol) => sum + costs[symbol], 0);
      const key = `${left} ${dot}`;
      if (cost <= (exits.get(key)?.cost ?? Infinity))
        exits.set(key, { left: rule === 0 ? undefined : left, popped: dot, cost });
    }
    return [...exits.values()];
  }
}

function pushed(below: Stack, state: StateId, width: number): Stack {
  const key = width * 2 ** 20 + state;
  let stack = below.above?.get(key);
  if (!stack) {
    stack = { state, width, below, above: undefined, remainders: undefined };
    (below.above ??= new Map()).set(key, stack);
  }
  return stack;
}
