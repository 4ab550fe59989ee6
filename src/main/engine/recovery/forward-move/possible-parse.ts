import type { StateId, SymbolId } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import { actionOf, type LrTables } from '../../runtime/lr-tables';

export type Move = 'shifts' | 'fails' | 'crosses';

/** A parse to the right of a barrier, which assumes a state there and knows nothing below it. */
export class PossibleParse {
  private readonly states: StateId[];

  constructor(readonly start: StateId) {
    this.states = [start];
  }

  /** After any move but a shift, the parse is of no more use. */
  advance(tables: LrTables, language: Language, terminal: SymbolId): Move {
    const { states } = this;
    let height = states.length;
    for (;;) {
      const action = actionOf(tables, states[height - 1], terminal);
      if (action === 0) return 'fails';
      if (action > 0) {
        states[height] = action;
        states.length = height + 1;
        return 'shifts';
      }
      height -= language.ruleLengths[-action];
      if (height < 1) return 'crosses';
      states[height] = actionOf(tables, states[height - 1], language.ruleLefts[-action]);
      height++;
    }
  }
}
