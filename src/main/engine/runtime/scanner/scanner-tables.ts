import type { SymbolId } from '../ids';
import type { ActionCode } from '../steering/program';
import type { Steering } from '../steering/steering';

/**
 * A lexer as a minimal DFA over classes of code points. Plain data, so that it can be exported.
 *
 * A state is the offset of its row in `transitions`. Column 0 holds the state's outcome, and column
 * `c` the next state on class `c`. An outcome is `NO_MATCH`, a terminal, `SKIP`, or
 * `FIRST_ACTION - i` for `actions[i]`. No start state has an outcome, so no match is empty.
 */
export interface ScannerTables {
  /** Classes count from 1, in the order of their lowest code points. */
  classCount: number;
  /** The class of each code point below `DIRECT_CODES`. */
  directClasses: Int32Array;
  /** Every code point from `rangeStarts[i]` up to the next start is in `rangeClasses[i]`. */
  rangeStarts: Int32Array;
  rangeClasses: Int32Array;
  transitions: Int32Array;
  /** This state and all later ones lead only to rules that report an error. */
  firstDoomedState: number;
  conditions: ScanCondition[];
  actions: ScanAction[];
  /** CRLF and CR are read as one LF. */
  foldsLineEnds: boolean;
  /** Absent for a plain lexer. */
  steering?: Steering;
}

/** A start condition. Scanning starts in the first. */
export interface ScanCondition {
  start: number;
  startOfLine: number;
  isExclusive: boolean;
  /** What its `<<EOF>>` rule does. */
  atEnd: ScanAction | null;
}

/** What a rule does, where that is more than to skip or to return a token. */
export interface ScanAction {
  /** A terminal (`UNDEFINED` reports an error, `END` stops), or `SKIP`. */
  kind: SymbolId;
  /** Each shortens the match in turn: trailing context, then `yyless`. */
  cuts: ScanCut[];
  moves: ScanMove[];
  /** `yymore`: the next match continues this one. */
  more: boolean;
  /** Its token began where the start condition was entered, as a string's does. */
  joins: boolean;
  /** Its match names a file to read in its place. */
  includes?: true;
  /** For an error: the template of the lexer's own message. */
  message?: string;
  /** C decides what it does. Then the kind and the moves above are only the likeliest. */
  code?: ActionCode;
}

/** Keeps the first characters, drops the last, or keeps what the DFA accepts from a state. */
export type ScanCut = { keep: number } | { drop: number } | { head: number };

export type ScanMove = { begin: number } | 'push' | 'pop';

export const DEAD = 0;
export const NO_MATCH = 0;
export const SKIP = -1;
export const FIRST_ACTION = -2;
export const DIRECT_CODES = 256;
export const CODE_POINT_COUNT = 0x110000;
