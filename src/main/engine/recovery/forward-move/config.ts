import type { LrTables } from '../../runtime/lr-tables';
import type { SyncToken } from '../panic/panic-mode';

export interface ForwardMoveConfig {
  tables: LrTables;
  /** They are canonical, whatever the project's are. */
  isCanonical: boolean;
  /** Per state, a number that it shares with the states of the same LR(0) items. */
  cores: Int32Array;
  /** Per state, its like in the project's own automaton, which is the one that users look up. */
  shownStates: Int32Array;
  /** By terminal. */
  insertCosts: number[];
  deleteCosts: number[];
  /** The most that one correction may cost. */
  costLimit: number;
  /** How many terminals may be inserted to break a barrier. */
  insertions: number;
  syncTokens: SyncToken[];
  /** Whether to panic as soon as a synchronising token has to be discarded. */
  panicsEarly: boolean;
}
