// The LR states in which a syntax error can be detected, each with a program that has one there.
// An error belongs to the state that the last shifted token led to, before any reduction.
//
// The shortest way to each state is a shortest path through the automaton, where a symbol costs its
// shortest yield. Conflicts can make the parser leave that path, so every way is tried on the
// tables; states that are missed are then sought one token on from those that were reached. A state
// that neither finds is left out, though in a grammar with conflicts it might be reachable.
import type { CaseSource } from '../../compile/sources';
import { END, type StateId, type SymbolId } from '../../runtime/ids';
import { INITIAL_STACK, NO_STACK, type Stack, StackForest } from '../../runtime/lr/stack-forest';
import type { Automaton } from '../../tables/automaton';
import { ProgramWriter, type Project } from './program-writer';

const LONGEST_PREFIX = 2000;

interface Way {
  prefix: SymbolId[];
  stack: Stack;
}

/** A linked list of the symbols on a path, last first. */
interface Path {
  cost: number;
  symbols: readonly SymbolId[];
  previous?: Path;
}

export class ErrorStates {
  /** In order. */
  readonly states: StateId[];
  private readonly automaton: Automaton;
  private readonly writer: ProgramWriter;
  private readonly stacks: StackForest;
  private readonly terminals: SymbolId[];
  private readonly ways = new Map<StateId, Way>([[0, { prefix: [], stack: INITIAL_STACK }]]);

  constructor(project: Project) {
    const { tables, lrKind, language } = project;
    this.automaton = tables.automaton(lrKind);
    this.writer = new ProgramWriter(project);
    this.stacks = new StackForest(tables.lr(lrKind), language);
    this.terminals = this.writer.terminals;
    this.findWays();
    const candidates = [END, ...this.terminals];
    this.states = [...this.ways]
      .filter(([, { stack }]) => candidates.some((next) => !this.stacks.canAdvance(stack, next)))
      .map(([state]) => state)
      .sort((a, b) => a - b);
  }

  /** The fewest tokens that lead to a state. */
  prefixOf(state: StateId): readonly SymbolId[] {
    return this.ways.get(state)?.prefix ?? [];
  }

  /**
   * The shortest way to the state, one token dropped or added there, and the shortest way on to the
   * end. Parsing has shown that its first error is in that state. Absent if the lexer cannot write it.
   */
  programFor(state: StateId): Pick<CaseSource, 'program' | 'intended'> | undefined {
    const way = this.ways.get(state);
    if (!way) return undefined;
    const { writer } = this;
    const { prefix, stack } = way;
    const rest = this.complete(stack);
    const valid = writer.write([...prefix, ...rest]);
    // No ending would help, and trying them all takes long.
    if ((valid ?? writer.write(prefix)) === undefined) return undefined;
    const intended = valid === undefined || writer.firstError(valid) ? undefined : valid;
    const endings = [rest.slice(1), ...this.terminals.map((extra) => [extra, ...rest]), []];
    for (const ending of endings) {
      if (this.stacks.canAdvance(stack, ending[0] ?? END)) continue;
      const program = writer.write([...prefix, ...ending]);
      if (program !== undefined && writer.firstError(program)?.state === state) {
        return { program, intended };
      }
    }
    return undefined;
  }

  private findWays(): void {
    const { automaton, stacks, ways } = this;
    const paths = this.shortestPaths(0, (state) =>
      automaton.states[state].transitions.map(({ symbol, target }) => [target, [symbol]]),
    );
    const typed = new Set(this.terminals);
    const wanted = [...paths].filter(([to]) => typed.has(automaton.states[to].accessingSymbol));
    for (const [state, path] of wanted) {
      const prefix = this.yieldOf(path);
      const stack = prefix.reduce(
        (top: Stack, terminal) => (top === NO_STACK ? top : stacks.advance(top, terminal)),
        INITIAL_STACK,
      );
      if (stack !== NO_STACK && stacks.state(stack) === state) ways.set(state, { prefix, stack });
    }
    for (const { prefix, stack } of ways.values()) {
      if (ways.size > wanted.length) return;
      for (const terminal of this.terminals) {
        const mark = stacks.mark();
        const next = stacks.advance(stack, terminal);
        if (next === NO_STACK || ways.has(stacks.state(next))) stacks.release(mark);
        else ways.set(stacks.state(next), { prefix: [...prefix, terminal], stack: next });
      }
    }
  }

  /** The shortest string that ends a program: finish an item of the top state, reduce, and repeat. */
  private complete(start: Stack): SymbolId[] {
    const { automaton, stacks } = this;
    const { rules } = automaton.grammar;
    const known = new Map<string, Stack>();
    const paths = this.shortestPaths(start, (stack) => {
      const kernel = stack === NO_STACK ? [] : automaton.states[stacks.state(stack)].kernel;
      return kernel.map(({ rule, dot }) => {
        const { left, right } = rules[rule];
        if (rule === 0) return [NO_STACK, right.slice(dot, -1)];
        let base = stack;
        for (let popped = 0; popped < dot; popped++) base = stacks.parent(base);
        const reduced = known.get(`${base} ${left}`) ?? stacks.goTo(base, left);
        known.set(`${base} ${left}`, reduced);
        return [reduced, right.slice(dot)];
      });
    });
    return this.yieldOf(paths.get(NO_STACK));
  }

  /** Dijkstra's algorithm with a bucket for each cost. */
  private shortestPaths(
    start: number,
    edgesOf: (node: number) => [to: number, symbols: SymbolId[]][],
  ): Map<number, Path> {
    const { costs } = this.writer.yields;
    const paths = new Map<number, Path>([[start, { cost: 0, symbols: [] }]]);
    const buckets: number[][] = [[start]];
    for (let reached = 0; reached < buckets.length; reached++) {
      for (const node of buckets[reached] ?? []) {
        const previous = paths.get(node);
        if (previous?.cost !== reached) continue;
        for (const [to, symbols] of edgesOf(node)) {
          const cost = symbols.reduce((sum: number, symbol) => sum + costs[symbol], reached);
          if (cost >= (paths.get(to)?.cost ?? LONGEST_PREFIX)) continue;
          paths.set(to, { cost, symbols, previous });
          (buckets[cost] ??= []).push(to);
        }
      }
    }
    return paths;
  }

  private yieldOf(last: Path | undefined): SymbolId[] {
    const parts: (readonly SymbolId[])[] = [];
    for (let path = last; path; path = path.previous) parts.push(path.symbols);
    return this.writer.yields.yieldOf(parts.reverse().flat());
  }
}
