// Modry's special tables (section 4.5), all derived from the parse table: the states that shift each
// terminal, the predecessors of each state, and its TEA states. The page that defines those is
// lost; here they are the states entered on a terminal from which reductions alone lead to it.
import type { RuleId, StateId, SymbolId } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import { actionOf, cellOf, type LrTables } from '../../runtime/lr-tables';

/** Past this many sets of rightstates, they are forgotten between errors. */
const MOST_SETS = 20_000;

/** The states in which the parse to the right of a barrier can have begun. */
export class Rightstates {
  /** What backing over a symbol leads to; null if it is impossible. */
  readonly backed = new Map<SymbolId, Rightstates | null>();
  teaStates?: ReadonlySet<StateId>;

  constructor(
    readonly states: ReadonlySet<StateId>,
    /** The first terminal to the right of the barrier. */
    readonly next: SymbolId,
  ) {}
}

export class SpecialTables {
  /** By terminal, the states that shift it. */
  readonly legalStates: StateId[][];
  /** By state, whether it can end a phrase that has a beginning, a middle and an end. */
  readonly closes: boolean[];
  private readonly predecessors: StateId[][];
  /** By state, each reduction that can lead straight to it. */
  private readonly reducers: { state: StateId; rule: RuleId }[][];
  private readonly sets = new Map<string, Rightstates>();
  private readonly firstSets = new Map<number, Rightstates>();

  constructor(
    private readonly tables: LrTables,
    private readonly language: Language,
  ) {
    const states = [...tables.accessingSymbols.keys()];
    this.legalStates = language.terminals.map(() => []);
    this.predecessors = states.map(() => []);
    this.reducers = states.map(() => []);
    const rules = states.map((state) => this.readRow(state));
    this.closes = rules.map((ended) => [...ended].some((rule) => language.ruleLengths[rule] > 2));
    for (const state of states) for (const rule of rules[state]) this.addReducer(state, rule);
  }

  /** Those of a possible parse before its barrier has moved. */
  startingIn(state: StateId, next: SymbolId): Rightstates {
    const key = cellOf(this.tables, state, next);
    const set = this.firstSets.get(key) ?? this.rightstates([state], next);
    this.firstSets.set(key, set);
    return set;
  }

  isEnteredOn(right: Rightstates, symbol: SymbolId): boolean {
    return this.backOverNonterminal(right, symbol, right.next) !== null;
  }

  /** Those after the barrier has backed over a terminal, if it can. */
  backOverTerminal(right: Rightstates, terminal: SymbolId): Rightstates | null {
    return this.backOver(right, terminal, terminal);
  }

  /** The same for a nonterminal, whose text makes `next` the first terminal to the right. */
  backOverNonterminal(right: Rightstates, symbol: SymbolId, next: SymbolId): Rightstates | null {
    return this.backOver(right, symbol, next);
  }

  teaStatesOf(right: Rightstates): ReadonlySet<StateId> {
    if (right.teaStates) return right.teaStates;
    const { accessingSymbols } = this.tables;
    const reached = new Set(right.states);
    for (const target of reached) {
      for (const { state, rule } of this.reducers[target]) {
        if (actionOf(this.tables, state, right.next) === -rule) reached.add(state);
      }
    }
    const terminalCount = this.language.terminals.length;
    const entered = [...reached].filter((state) => accessingSymbols[state] < terminalCount);
    return (right.teaStates = new Set(entered));
  }

  trim(): void {
    if (this.sets.size <= MOST_SETS) return;
    this.sets.clear();
    this.firstSets.clear();
  }

  private rightstates(states: Iterable<StateId>, next: SymbolId): Rightstates {
    const unique = new Set(states);
    const key = `${next}:${Int32Array.from(unique).sort().join()}`;
    const set = this.sets.get(key) ?? new Rightstates(unique, next);
    this.sets.set(key, set);
    return set;
  }

  private backOver(right: Rightstates, symbol: SymbolId, next: SymbolId): Rightstates | null {
    const key = symbol * this.tables.symbolCount + next;
    let backed = right.backed.get(key);
    if (backed === undefined) {
      const isTerminal = symbol < this.language.terminals.length;
      const states = [...(isTerminal ? this.teaStatesOf(right) : right.states)]
        .filter((state) => this.tables.accessingSymbols[state] === symbol)
        .flatMap((state) => this.predecessors[state]);
      backed = states.length > 0 ? this.rightstates(states, next) : null;
      right.backed.set(key, backed);
    }
    return backed;
  }

  /** Notes a state's transitions, and returns the rules that it reduces by. */
  private readRow(state: StateId): Set<RuleId> {
    const rules = new Set<RuleId>();
    for (let symbol = 0; symbol < this.tables.symbolCount; symbol++) {
      const action = actionOf(this.tables, state, symbol);
      if (action < 0) rules.add(-action);
      if (action <= 0) continue;
      this.predecessors[action].push(state);
      this.legalStates[symbol]?.push(state);
    }
    return rules;
  }

  private addReducer(state: StateId, rule: RuleId): void {
    let origins = [state];
    for (let left = this.language.ruleLengths[rule]; left > 0; left--) {
      origins = [...new Set(origins.flatMap((origin) => this.predecessors[origin]))];
    }
    const symbol = this.language.ruleLefts[rule];
    for (const target of new Set(origins.map((origin) => actionOf(this.tables, origin, symbol)))) {
      if (target > 0) this.reducers[target].push({ state, rule });
    }
  }
}
