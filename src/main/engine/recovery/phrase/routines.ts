import type { RuleId, StateId, SymbolId } from '../../runtime/ids';
import type { Stack, StackForest } from '../../runtime/lr/stack-forest';
import { actionOf, cellOf, type LrTables } from '../../runtime/lr-tables';

export const ROUTINE_ACTIONS = ['insert', 'delete', 'replace', 'pop'] as const;

/** What the writer wants done at some error entries of the table. */
export interface Routine {
  name: string;
  action: (typeof ROUTINE_ACTIONS)[number];
  /** What `insert` and `replace` put in. */
  terminals: SymbolId[];
  /** How many tokens `delete` and `replace` take out, or how many stack entries `pop` does. */
  count: number;
  message?: string;
  /** As `cellOf` gives them. No two routines share one. */
  entries: number[];
}

/**
 * The reduction that an error is looked at again after. As in the textbooks' tables, a state that
 * can reduce does so on a token for which it has no routine.
 */
export function reductionOn(
  tables: LrTables,
  defaultRules: Int32Array,
  state: StateId,
  terminal: SymbolId,
): RuleId | undefined {
  const action = actionOf(tables, state, terminal) || -defaultRules[state];
  return action < 0 ? -action : undefined;
}

export interface ErrorEntry {
  state: StateId;
  routine?: Routine;
}

/** Finds the error entry that a token comes to, without changing the parse. */
export class EntryFinder {
  /** By the entry under the top, then the top's table entry; a deep list is descended only once. */
  private readonly known = new Map<string, ErrorEntry>();

  constructor(
    private readonly stacks: StackForest,
    private readonly defaultRules: Int32Array,
    private readonly routines: ReadonlyMap<number, Routine>,
  ) {}

  find(top: Stack, terminal: SymbolId): ErrorEntry {
    const { stacks } = this;
    const passed: string[] = [];
    let found: ErrorEntry | undefined;
    for (let stack = top; !found;) {
      const state = stacks.state(stack);
      const entry = cellOf(stacks.tables, state, terminal);
      const key = `${stacks.parent(stack)} ${entry}`;
      const routine = this.routines.get(entry);
      const rule = reductionOn(stacks.tables, this.defaultRules, state, terminal);
      if (routine || rule === undefined) found = { state, routine };
      else if (!(found = this.known.get(key))) stack = stacks.reduce(stack, rule);
      passed.push(key);
    }
    for (const key of passed) this.known.set(key, found);
    return found;
  }
}
