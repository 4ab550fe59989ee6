import type { Skip } from '../../runtime/edit-log';
import type { Report } from '../../runtime/report';
import type { StepBudget } from './budget';
import type { Written } from './derivation';
import type { Lattice } from './lattice';

/** The input as the letters that edits are counted in. */
export interface Units {
  name: 'token' | 'character';
  length: number;
  /** The most edits that one edge of the lattice makes, if that is bounded. */
  longestEdge?: number;
  lattice(budget: StepBudget): Lattice;
  /** Makes the run's reports, with their edits, and its consumed tokens. */
  correct(letters: readonly Written[]): Corrected;
}

export interface Corrected {
  /** Each with the number of consumed tokens before it. */
  reports: [report: Report, before: number][];
  skips: Skip[];
}
