// The LR table as the hot loop wants it: no multiplying, and no second look-up for a rule. It is
// filled as a text needs it, so a large grammar pays only for the states that it meets.
import type { StateId, SymbolId } from '../ids';
import type { Language } from '../language';
import { actionOf, type LrTables } from '../lr-tables';
import { grown } from '../token-list';

/** A state, as the place of its row among the cells. */
export type Row = number;

const known = new WeakMap<LrTables, StepTable>();

export function stepTableOf(tables: LrTables, language: Language): StepTable {
  const steps = known.get(tables) ?? new StepTable(tables, language);
  known.set(tables, steps);
  return steps;
}

export class StepTable {
  /**
   * Two words at `row + 2 * symbol`. A shift is the next row. A goto is that too, then the place of its
   * chains. A reduction is `~(2 * length)`, then `rule << 16 | 2 * left`. 0 is an error, or not filled yet.
   * Just before a row stands its state.
   */
  cells: Int32Array = new Int32Array(0);
  private used = 0;
  private readonly rows = new Map<StateId, Row>();

  constructor(
    private readonly tables: LrTables,
    private readonly language: Language,
  ) {
    // The chains of a goto that has none yet.
    this.allocate(tables.symbolCount);
  }

  rowOf(state: StateId): Row {
    let row = this.rows.get(state);
    if (row) return row;
    this.rows.set(state, (row = this.allocate(2 * this.tables.symbolCount + 1) + 1));
    this.cells[row - 1] = state;
    return row;
  }

  stateOf(row: Row): StateId {
    return this.cells[row - 1];
  }

  /** Returns the first of the two words. It may replace `cells`. */
  fill(row: Row, symbol: SymbolId): number {
    if (this.cells[row + 2 * symbol] !== 0) return this.cells[row + 2 * symbol];
    const { ruleLefts, ruleLengths } = this.language;
    const action = actionOf(this.tables, this.stateOf(row), symbol);
    if (action < 0) this.cells[row + 2 * symbol + 1] = (-action << 16) | (2 * ruleLefts[-action]);
    const step = action < 0 ? ~(2 * ruleLengths[-action]) : action && this.rowOf(action);
    return (this.cells[row + 2 * symbol] = step);
  }

  /** A goto's chains are, by next terminal, the row after all the reductions of one symbol that follow it. */
  fillChain(row: Row, symbol: SymbolId, terminal: SymbolId): void {
    const { tables, language } = this;
    const below = this.stateOf(row);
    let state = actionOf(tables, below, symbol);
    for (
      let rule;
      language.ruleLengths[(rule = -actionOf(tables, state, terminal))] === 1 && rule;
    ) {
      state = actionOf(tables, below, language.ruleLefts[rule]);
    }
    const link = row + 2 * symbol + 1;
    const chains = this.cells[link] || this.allocate(language.terminals.length);
    const end = this.rowOf(state);
    this.cells[link] = chains;
    this.cells[chains + terminal] = end;
  }

  private allocate(length: number): number {
    if ((this.used += length) > this.cells.length) this.cells = grown(this.cells, 2 * this.used);
    return this.used - length;
  }
}
