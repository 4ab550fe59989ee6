/** The part of a project's C that decides tokens, as plain data. `machine.ts` runs it. */
import type { SymbolId } from '../ids';

export interface Program {
  routines: Record<number, Routine>;
  /** These give the variables their start values, once. */
  setUp: number[];
  /** By name: what a field of a struct holds before it is written, where that is not 0. */
  fields: Record<NameId, Shape>;
  /** By terminal, its number in C. */
  codes: number[];
  /** The terminals that no rule of the grammar uses. */
  unused: SymbolId[];
  /** By their numbers in C, the start conditions of the tables. */
  conditions: number[];
}

/** Global variables and fields of structs are numbered together. */
export type NameId = number;

export interface Routine {
  /** Its parameters are its first local variables. */
  instructions: Instruction[];
  /** It changes nothing and returns no token, so a test that cannot be known makes it unknown. */
  isQuery?: boolean;
}

/** After the last, a routine ends. Each has its `file:line`. */
export type Instruction =
  { op: 'do' | 'return'; place: string; value: Expression; next: number } | Branch;

export interface Branch {
  op: 'branch';
  place: string;
  value: Expression;
  next: number;
  otherwise: number;
  /** What the test is taken to be where it cannot be known. */
  guess: boolean;
  /** It decides whether a loop goes round again. */
  isLoop?: boolean;
}

/** Every operand that is an array is an expression. */
export type Expression =
  | [op: 'number', value: number]
  | [op: 'string', text: string]
  /** A constant from a header that we lack: it equals itself and no other such. */
  | [op: 'symbol', name: string]
  | [op: 'unknown']
  /** Any struct that other code owns, such as `yyextra`. They all share one set of fields. */
  | [op: 'outside']
  | [op: 'local', index: number]
  | [op: 'global', name: NameId]
  | [op: 'member', name: NameId, record: Expression]
  | [op: 'index', array: Expression, index: Expression]
  | [op: 'address', place: Expression]
  /** The operator of `+=` is `+`, and that of `=` is empty. */
  | [op: 'assign', operator: string, place: Expression, value: Expression]
  /** As `+=`, but its value is the old one. */
  | [op: 'step', by: number, place: Expression]
  | [op: 'binary', operator: string, left: Expression, right: Expression]
  | [op: 'not', operand: Expression]
  | [op: 'and' | 'or', left: Expression, right: Expression]
  | [op: 'choose', test: Expression, yes: Expression, no: Expression]
  | ['sequence', ...Expression[]]
  /** These name a routine, a function or an operation, and then give its arguments. */
  | ['call', number, ...Expression[]]
  | ['library', string, ...Expression[]]
  /** Of a C++ string or container, which is the first argument. */
  | ['method', string, Expression, ...Expression[]]
  | ['scanner', ScannerOperation, ...Expression[]]
  /** An array, struct or container, with the items that its initialiser gives. */
  | ['new', Shape, ...Expression[]]
  | [op: 'item', index: number, value: Expression];

export type Shape =
  | 'number'
  | 'unknown'
  | 'outside'
  | 'string'
  | 'record'
  | 'list'
  | 'queue'
  | 'map'
  | { size: number; element: Shape; elementSize: number };

export type ScannerOperation =
  | 'begin'
  | 'push'
  | 'pop'
  | 'top'
  | 'depth'
  | 'condition'
  | 'text'
  | 'length'
  | 'setLength'
  /** `yyless(n)`, and `yyless(yyleng - n)`. */
  | 'keep'
  | 'drop'
  | 'more'
  | 'input'
  | 'unput'
  | 'atLineStart'
  | 'setLineStart'
  | 'reject'
  /** With one of `REPORTS`. This and `abort` may have a message's template as their second operand. */
  | 'report'
  /** It reads from another file or string, which is not followed. */
  | 'switch'
  /** `throw` and `exit`. */
  | 'abort'
  /** What a call into other code is taken to return, where that becomes the token. */
  | 'guess'
  /** For a wrapper: to get the next token, and to keep one for a later call. */
  | 'scan'
  | 'hold';

/** How surely an action reports an error. */
export const REPORTS = { nothing: 0, prints: 1, probably: 2, error: 3 } as const;

/** Kinds of an action's result besides terminals and `SKIP`. */
export const OWN_CHARACTER = -2;
export const REJECTED = -3;

export interface ActionCode {
  routine: number;
  /** The token, where the C does not tell: a terminal or `OWN_CHARACTER`. */
  guess: number;
  /** That is the token whatever the C returns. */
  isStated?: boolean;
  /** The rule's pattern is any one character of a wide class, such as `.`. */
  isCatchAll?: boolean;
  /** The rule applies only in exclusive start conditions. */
  isInner?: boolean;
  /** For `REJECT`, where the later rules start: two states for each start condition. */
  later?: number[];
}

export const RUN_LIMITS = {
  /** For one action, besides what it gets for each character that it consumes. */
  steps: 1_000_000,
  /** Where a text is only tried out, which happens many times over. */
  trialSteps: 50_000,
  stepsPerCharacter: 100,
  callDepth: 200,
  /** An array or string that holds more than this is no longer known. */
  knownItems: 4096,
  /** Actions in a row that consume no text. */
  idleSteps: 10_000,
  trialIdleSteps: 100,
  /** Their number times the size of the saved variables, since each step keeps a copy. */
  idleMemory: 100_000_000,
} as const;
