import { END, type RuleId, type SymbolId } from '../ids';
import { expectableTerminals, type Language } from '../language';
import { type LlTables, NO_RULE } from './ll-tables';

/** Below this many nullable symbols, the index is quicker than a walk. */
const LONGEST_WALK = 32;
/** How far into the stack a trial may reach before it counts as failed. */
const DEEPEST_TRIAL = 1000;
const NOWHERE = -1;

/**
 * The symbols that a predictive parser has yet to match, bottom first. Whatever is asked at an
 * error costs no more on a deep stack than on a shallow one.
 */
export class LlStack {
  readonly symbols: SymbolId[] = [];
  /** Counts the pushes. An index that notes it can later tell which entries are new. */
  clock = 0;
  private readonly pushTimes: number[] = [];
  private readonly candidates: SymbolId[];
  /** Each symbol's highest place, and for each place the symbol and its next lower place. */
  private readonly highest: Int32Array;
  private readonly indexed: SymbolId[] = [];
  private readonly lower: number[] = [];
  private indexTime = 0;

  constructor(
    readonly tables: LlTables,
    language: Language,
  ) {
    this.candidates = expectableTerminals(language);
    this.highest = new Int32Array(tables.nullable.length).fill(NOWHERE);
    this.push(END);
    this.push(language.start);
  }

  get depth(): number {
    return this.symbols.length;
  }

  get top(): SymbolId {
    return this.symbols[this.symbols.length - 1];
  }

  push(symbol: SymbolId): void {
    this.symbols.push(symbol);
    this.pushTimes.push(this.clock++);
  }

  pop(): void {
    this.symbols.pop();
    this.pushTimes.pop();
  }

  begins(symbol: SymbolId, terminal: SymbolId): boolean {
    return this.tables.firsts[symbol * this.tables.terminalCount + terminal] === 1;
  }

  prediction(symbol: SymbolId, terminal: SymbolId): RuleId {
    return this.tables.predictions[symbol * this.tables.terminalCount + terminal];
  }

  /**
   * Whether a terminal can come next. Asking before any move is made on it gives immediate error
   * detection, which the table alone lacks: it lets a symbol vanish on any of its followers.
   */
  fits(terminal: SymbolId): boolean {
    const { symbols, tables } = this;
    for (let place = this.depth - 1; place >= this.depth - LONGEST_WALK; place--) {
      if (this.begins(symbols[place], terminal)) return true;
      if (!tables.nullable[symbols[place]]) return false;
    }
    return this.exposed().some((symbol) => this.begins(symbol, terminal));
  }

  /** Exactly the terminals that can come next, `$end` included. */
  expected(): SymbolId[] {
    const exposed = this.exposed();
    return this.candidates.filter((terminal) => exposed.some((s) => this.begins(s, terminal)));
  }

  /** Whether the terminals would parse from here. Nothing changes. */
  accepts(terminals: readonly SymbolId[]): boolean {
    const above: SymbolId[] = [];
    let place = this.depth;
    for (const terminal of terminals) {
      for (;;) {
        if (above.length === 0 && this.depth - place >= DEEPEST_TRIAL) return false;
        const symbol = above.pop() ?? this.symbols[--place];
        if (symbol === terminal) break;
        const rule = this.prediction(symbol, terminal);
        if (rule === NO_RULE) return false;
        above.push(...this.tables.rights[rule].toReversed());
      }
    }
    return true;
  }

  /** How many entries have stayed in place since the clock read `time`. */
  depthKeptSince(time: number): number {
    let kept = this.depth;
    while (kept > 0 && this.pushTimes[kept - 1] >= time) kept--;
    return kept;
  }

  /** The highest place of each symbol on the stack, from the top down. */
  highestPlaces(): number[] {
    const { highest, indexed, lower } = this;
    const kept = this.depthKeptSince(this.indexTime);
    for (let place = indexed.length - 1; place >= kept; place--)
      highest[indexed[place]] = lower[place];
    indexed.length = lower.length = kept;
    for (let place = kept; place < this.depth; place++) {
      const symbol = this.symbols[place];
      indexed.push(symbol);
      lower.push(highest[symbol]);
      highest[symbol] = place;
    }
    this.indexTime = this.clock;
    const places: number[] = [];
    for (const place of highest) if (place !== NOWHERE) places.push(place);
    return places.sort((a, b) => b - a);
  }

  /** The symbols above which all can match nothing. */
  private exposed(): SymbolId[] {
    const symbols = this.highestPlaces().map((place) => this.symbols[place]);
    return symbols.slice(0, symbols.findIndex((symbol) => !this.tables.nullable[symbol]) + 1);
  }
}
