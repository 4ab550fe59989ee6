import type { Range } from '../../text/range';
import type { Associativity, ExpectedConflicts, Grammar } from '../grammar';
import type { Word } from './word-scanner';

/** What a grammar file says, before any name is resolved. */
export interface GrammarSyntax {
  declarations: SymbolDeclaration[];
  alternatives: Alternative[];
  starts: Word[];
  /** Symbols that `%type`, `%destructor` or `%printer` name. */
  listed: Word[];
  /** Each symbol that follows a `<type>` in a declaration, in source order. */
  types: { symbol: Word; type: string }[];
  /** The symbols and tags after each `%destructor`. */
  destructed: Word[];
  /** The code of `%destructor`, `%printer` and `%initial-action`, which knows only `$$` and `@$`. */
  valueCode: Range[];
  hasUnion: boolean;
  /** Where the rules' `%%` stands. */
  declarationsEnd: number;
  hints: Hint[];
  /** False after `%no-default-prec`: only `%prec` gives a rule precedence. */
  hasDefaultPrecedence: boolean;
  /** Whether `%expect-rr` counts: in a GLR grammar, or in one that only grmtools reads. */
  mayExpectReduceReduce: boolean;
  settings: Pick<
    Grammar,
    | 'tableKind'
    | 'defaultReduction'
    | 'correctsLookahead'
    | 'tokenPrefix'
    | 'namePrefix'
    | 'apiPrefix'
    | 'hasRawTokens'
    | 'hasUnionOfSymbols'
    | 'isForGrmtools'
    | 'code'
    | 'initialAction'
    | 'expectedConflicts'
  >;
  /** The `%define` variables that were set, with their values. */
  variables: Map<string, string>;
  precedenceLevels: number;
}

export interface SymbolDeclaration {
  symbol: Word;
  isTerminal: boolean;
  code?: Word;
  alias?: Word;
  precedence?: { level: number; associativity: Associativity };
}

/** One of grmtools' declarations about a symbol. */
export interface Hint {
  symbol: Word;
  properties: { label: string } | { avoidInsert: true } | { expectUnused: true };
}

export interface Alternative {
  left: Word;
  /** Symbols, and the code of mid-rule actions. */
  right: RightPart[];
  precedence?: Word;
  action?: Range;
  /** A `<type>` before the final action, where it means nothing. */
  actionTag?: Word;
  expectedConflicts?: ExpectedConflicts;
  range: Range;
  groupRange: Range;
}

export interface RightPart extends Word {
  /** The `<type>` before a mid-rule action. */
  tag?: Word;
  /** A `%expect` just before a mid-rule action is about that action. */
  expectedConflicts?: ExpectedConflicts;
}
