import type { TextEdit } from '../text/range';
import type { StateId, SymbolId } from './ids';

/** What a strategy tried for one error, in a shape that every strategy can fill in its own terms. */
export interface Trace {
  /** The top of the stack, bottom first. */
  stack: TraceStackEntry[];
  /** How many deeper entries are left out. */
  stackHidden: number;
  /** The tokens around the error: 1 is where it was detected, 0 the one before. */
  window: TraceToken[];
  attempts: Attempt[];
}

export interface TraceToken {
  number: number;
  /** Its text, or else its terminal's label. */
  text: string;
  /** Absent for a character. */
  token?: [terminal: SymbolId, text: string | null];
  /** `namedTrace` has put a name in place of a text that cannot be seen. */
  isName?: boolean;
}

export interface TraceStackEntry {
  label: string;
  /** As for a token. */
  isName?: boolean;
  state?: StateId;
}

/** One model, phase or routine, with what it came up with. */
export interface Attempt {
  title: string;
  /** A sentence on what it is, or how it ended. */
  detail?: string;
  /** The correction model's index in its list. */
  model?: number;
  candidates: Candidate[];
}

export type Verdict = 'chosen' | 'outranked' | 'penalised' | 'rejected' | 'step';

export interface Candidate {
  /** Such as `insert ";"`. */
  text: string;
  /** `step` is something that happened rather than a choice, such as a pop. */
  verdict: Verdict;
  reason: string;
  /** The parts of its cost or rank. */
  score?: { part: string; value: number }[];
  /** Present if it would be a valid repair. */
  edits?: TextEdit[];
  inserted?: SymbolId[];
  deleted?: SymbolId[];
  /** In place of those two, for a correction of characters. */
  characters?: { inserted: string; deleted: string };
}

/** How much of the stack a trace shows. */
export const TRACE_STACK_DEPTH = 24;
