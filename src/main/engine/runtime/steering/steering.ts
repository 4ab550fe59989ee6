/** What a scanner needs beyond its automaton. Plain data; every part may be absent. */
import type { RuleId, SymbolId } from '../ids';
import type { LrTables } from '../lr-tables';
import type { Program } from './program';

export interface Steering {
  program?: Program;
  /** Routines: the code before the first rule, and a `yylex` around the scanner. */
  entry?: number;
  wrapper?: number;
  firstToken?: SymbolId;
  rewrites?: Rewrite[];
  indentation?: Indentation;
  parser?: SteeringParser;
}

/** The start of the text, as a token's neighbour. */
export const TEXT_START = -1;

export interface Rewrite {
  tokens: SymbolId[];
  after?: number[];
  before?: SymbolId[];
  /** A terminal or `SKIP`. */
  to: number;
}

export interface Indentation {
  indent: SymbolId;
  dedent: SymbolId;
  newline?: SymbolId;
  openers: SymbolId[];
  closers: SymbolId[];
}

/** The parser as Bison would run it, for the grammar actions and declarations that steer. */
export interface SteeringParser {
  tables: LrTables;
  terminalCount: number;
  ruleLefts: Int32Array;
  ruleLengths: Int32Array;
  /** By state: the rule that it reduces by without asking for a token, or 0. */
  atOnce: Int32Array;
  /** The routines of grammar actions. */
  actions: Record<RuleId, number>;
  names?: DeclaredNames;
}

export interface DeclaredNames {
  terminal: SymbolId;
  ignoresCase: boolean;
  predeclared: [name: string, token: SymbolId][];
  /** The tokens of all marks' signs. */
  signs: SymbolId[];
  /** What a reduction does, and what is certain already on entering a state. */
  byRule: Record<RuleId, NameEffects>;
  byState: Record<number, NameEffects>;
}

/** Places count back from the top of the stack, which is 0. */
export interface NameEffects {
  /** The names under a symbol become a token; without one they are only used. */
  marks: {
    place: number;
    token?: SymbolId;
    isOutside?: boolean;
    /** Unless this token has come since that place, they become plain names. */
    sign?: { token: SymbolId; from: number };
  }[];
  /** The scope that began at this place ends. */
  closes?: number;
}
