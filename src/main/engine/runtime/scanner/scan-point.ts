import { INITIAL_STATE, type ScanState, StateTable } from './scan-state';

/** All that a scanner knows between two matches: `seek` goes on from it. */
export interface ScanPoint {
  readonly offset: number;
  readonly state: ScanState;
  readonly atLineStart: boolean;
  /** Where a string or comment that several rules match began, while it is open. */
  readonly opened: ScanPoint | null;
  /** How much of the text before the offset `yymore` has kept. */
  readonly more: number;
  /** How many actions have run at this offset without consuming anything. */
  readonly idleSteps: number;
  /** Some text before the offset has yet to become tokens: it was read ahead, or put back. */
  readonly isAhead?: boolean;
  /** Where the grammar steers the scanner, how far its parser has come. */
  readonly parser?: unknown;
  /** Where there are margins, the terminal before. */
  readonly lastKind?: number;
}

/** A lexical error. */
export interface ScanFailure {
  /** Where the failed token starts. */
  readonly point: ScanPoint;
  /** The offset of the character on which the automaton died; the text's length at its end. */
  readonly offender: number;
  /** The automaton's state before that character. */
  readonly state: number;
  /** The lexer's own message, and the match that it is about. */
  readonly complaint?: [template: string, start: number, end: number];
}

/** Follows the scanning of a parse's input. */
export interface ScanWatcher {
  /** After each step, with the latest lexical error. */
  scanned(failure: ScanFailure): void;
  /** The text from here on is to be scanned anew. */
  forgetFrom(offset: number): void;
}

export const START_OF_TEXT: ScanPoint = {
  offset: 0,
  state: INITIAL_STATE,
  atLineStart: true,
  opened: null,
  more: 0,
  idleSteps: 0,
};

/** The start of a text that is scanned in some start condition. */
export function startIn(condition: number): ScanPoint {
  return { ...START_OF_TEXT, state: new StateTable().intern(condition, null, '') };
}
