/**
 * Earley's parser over a lattice, taking its items in the order of their edits, after Aho and
 * Peterson (1972) and Knuth (1977). So the first parse that it finds has the fewest. Within one
 * number of edits it works back from the furthest place reached, which is where the error showed.
 */
import type { SymbolId } from '../../runtime/ids';
import type { StepBudget } from './budget';
import { ANY } from './edit-space';
import type { Edge, Lattice } from './lattice';

/** A grammar's dotted rules, numbered so that the next of a rule is one more. */
export interface ChartGrammar {
  terminalCount: number;
  /** By dotted rule: the symbol after its dot, or -1 at the end; and its rule. */
  nextSymbols: Int32Array;
  rules: Int32Array;
  /** By symbol: the first dotted rule of each of its rules. */
  starts: number[][];
  /** By terminal: lower is tried first; `Infinity` is never inserted. */
  insertRanks: number[];
}

/** The derivations of one nonterminal from one node on. */
interface Call {
  /** Items are told apart by this plus their dotted rule. */
  key: number;
  /** The fewest edits before it. */
  edits: number;
  callers: Item[];
  results: Item[];
}

interface Column {
  node: number;
  position: number;
  seen: Set<number>;
  calls: Map<SymbolId, Call>;
  /** By their edits, the items that await a terminal. */
  scanners: Item[][];
  /** By their edits. */
  edges: Edge[][];
}

export interface Item {
  dotted: number;
  call: Call;
  column: Column;
  /** Since the start of the input. */
  edits: number;
  /** The item before its dot moved, and the finished item or the edge that moved it. */
  previous: Item | undefined;
  cause: Item | Edge | undefined;
}

/** Tokens that cannot be edited rule out every sentence. */
export class NoCorrection extends Error {}

export class Chart {
  /** No parse has fewer edits than this. */
  edits = 0;
  private readonly columns = new Map<number, Column>();
  /** By their edits, the items still to take. */
  private readonly agendas: Item[][] = [[]];
  private readonly root: Call = { key: 0, edits: 0, callers: [], results: [] };
  private callCount = 1;
  /** Of any item so far. */
  private mostEdits = 0;

  constructor(
    private readonly grammar: ChartGrammar,
    private readonly lattice: Lattice,
    private readonly budget: StepBudget,
  ) {}

  /**
   * The finished item of rule 0. If no path is a sentence, the search ends with the budget, or once
   * no edge of up to `longestEdge` edits can bring an item further.
   */
  parse(longestEdge = Infinity): Item {
    this.predict(0, this.root, this.columnAt(this.lattice.start));
    for (; !this.drain(); this.edits++) {
      if (this.edits > 0 && this.tryEdits()) break;
      if (this.edits > this.mostEdits + longestEdge) throw new NoCorrection();
    }
    return this.root.results[0];
  }

  /** The terminals that can follow the unedited way to a node. */
  expectedAt(node: number): Set<SymbolId> {
    const scanners = this.columnAt(node).scanners[0] ?? [];
    return new Set(scanners.map(({ dotted }) => this.grammar.nextSymbols[dotted]));
  }

  /** Takes each edge that brings an item up to the present number of edits. True finds a parse. */
  private tryEdits(): boolean {
    const { nextSymbols, insertRanks } = this.grammar;
    const rankOf = ({ dotted }: Item): number => insertRanks[nextSymbols[dotted]];
    const columns = [...this.columns.values()].sort((a, b) => b.position - a.position);
    for (const column of columns) {
      this.budget.spend();
      for (
        let earlier = Math.min(this.edits, column.scanners.length) - 1;
        earlier >= 0;
        earlier--
      ) {
        const scanners = column.scanners[earlier];
        if (!scanners) continue;
        if (earlier === this.edits - 1) scanners.sort((a, b) => rankOf(a) - rankOf(b) || 0);
        for (const edge of this.edgesOf(column, this.edits - earlier)) {
          this.budget.spend(scanners.length / 8);
          for (const item of scanners) {
            const fits =
              edge.terminal === ANY
                ? rankOf(item) < Infinity
                : edge.terminal === nextSymbols[item.dotted];
            if (!fits) continue;
            this.advance(item, edge, this.columnAt(edge.target), this.edits);
            if (this.drain()) return true;
          }
        }
      }
    }
    return false;
  }

  /** Takes all the items with the present number of edits. True finds a parse. */
  private drain(): boolean {
    const { nextSymbols, terminalCount } = this.grammar;
    const agenda = (this.agendas[this.edits] ??= []);
    for (let item; (item = agenda.pop());) {
      const { dotted, call, column } = item;
      const key = this.keyOf(call, dotted);
      if (column.seen.has(key)) continue;
      column.seen.add(key);
      const symbol = nextSymbols[dotted];
      if (symbol >= terminalCount) this.descend(item, symbol);
      else if (symbol >= 0) this.scan(item, symbol);
      else {
        call.results.push(item);
        for (const caller of call.callers) this.complete(caller, item);
      }
    }
    return this.root.results.length > 0;
  }

  private descend(item: Item, symbol: SymbolId): void {
    const { column } = item;
    let call = column.calls.get(symbol);
    if (!call) {
      const key = this.callCount++ * (this.grammar.rules.length + 1);
      call = { key, edits: item.edits, callers: [], results: [] };
      column.calls.set(symbol, call);
      for (const dotted of this.grammar.starts[symbol]) this.predict(dotted, call, column);
    }
    call.callers.push(item);
    for (const result of call.results) this.complete(item, result);
  }

  private predict(dotted: number, call: Call, column: Column): void {
    const { edits } = call;
    this.agendas[edits].push({
      dotted,
      call,
      column,
      edits,
      previous: undefined,
      cause: undefined,
    });
    this.budget.spend();
  }

  private scan(item: Item, terminal: SymbolId): void {
    (item.column.scanners[item.edits] ??= []).push(item);
    for (const edge of this.edgesOf(item.column, 0)) {
      if (edge.terminal === terminal)
        this.advance(item, edge, this.columnAt(edge.target), item.edits);
    }
  }

  private complete(caller: Item, result: Item): void {
    this.advance(caller, result, result.column, caller.edits + result.edits - result.call.edits);
  }

  private advance(previous: Item, cause: Item | Edge, column: Column, edits: number): void {
    const { call } = previous;
    const dotted = previous.dotted + 1;
    this.budget.spend();
    if (column.seen.has(this.keyOf(call, dotted))) return;
    this.mostEdits = Math.max(this.mostEdits, edits);
    (this.agendas[edits] ??= []).push({ dotted, call, column, edits, previous, cause });
  }

  /** The finished items of a call are all alike to its callers. */
  private keyOf(call: Call, dotted: number): number {
    return call.key + (this.grammar.nextSymbols[dotted] < 0 ? 0 : dotted + 1);
  }

  private edgesOf(column: Column, edits: number): Edge[] {
    return (column.edges[edits] ??= this.lattice.edges(column.node, edits));
  }

  private columnAt(node: number): Column {
    let column = this.columns.get(node);
    if (!column) {
      const position = this.lattice.positionOf(node);
      column = { node, position, seen: new Set(), calls: new Map(), scanners: [], edges: [] };
      this.columns.set(node, column);
    }
    return column;
  }
}
