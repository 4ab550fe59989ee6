import { END, type RuleId, type SymbolId } from '../runtime/ids';
import type { Range } from '../text/range';

export const LR_KINDS = ['lalr', 'ielr', 'lr1', 'slr', 'lr0'] as const;
export const TABLE_KINDS = [...LR_KINDS, 'll1', 'operator', 'precedence'] as const;
export type LrKind = (typeof LR_KINDS)[number];
export type TableKind = (typeof TABLE_KINDS)[number];

export type DefaultReduction = 'most' | 'consistent' | 'accepting';
export const ASSOCIATIVITIES = ['left', 'right', 'nonassoc', 'precedence'] as const;
export type Associativity = (typeof ASSOCIATIVITIES)[number];

/** A context-free grammar without its useless rules and nonterminals, as Bison reduces it. */
export interface Grammar {
  /** Indexed by `SymbolId`: `$end`, `error`, `$undefined`, the other terminals, `$accept`, the rest. */
  symbols: GrammarSymbol[];
  terminalCount: number;
  /** Indexed by `RuleId`. */
  rules: Rule[];
  start: SymbolId;
  /** Those after the first, where `%start` names several. What only they reach is kept too. */
  otherStarts?: SymbolId[];
  /** From `%define lr.type`. */
  tableKind?: LrKind;
  /** From `%define lr.default-reduction`. */
  defaultReduction?: DefaultReduction;
  /** From `%define parse.lac full`. */
  correctsLookahead?: boolean;
  /** From `%define api.token.prefix`: a lexer's C code puts it before each token's name. */
  tokenPrefix: string;
  /** From `%name-prefix` or `%define api.prefix`: what stands for `yy` in `yylex` and `yyparse`. */
  namePrefix?: string;
  /** From `%define api.prefix` alone, which also renames `YYEOF` and its like. */
  apiPrefix?: string;
  /** From `%define api.token.raw`: a lexer returns the parser's own symbol numbers. */
  hasRawTokens?: boolean;
  /** From `%define api.value.type union`: each typed symbol names a field of the value. */
  hasUnionOfSymbols?: boolean;
  /** Whether it has a declaration or a rule type that only grmtools reads. */
  isForGrmtools?: boolean;
  /** The terminals in the order that Bison numbers them; null for a token of Bison's own. */
  tokenOrder: (SymbolId | null)[];
  /** The C outside the rules, without its delimiters: prologues, `%code` and the epilogue. */
  code: Range[];
  initialAction?: Range;
  /** The name declared with token number 0. Its alias is on `$end`. */
  endName?: string;
  expectedConflicts: ExpectedConflicts;
  /** The names of the nonterminals that were dropped as unreachable or unproductive. */
  uselessNonterminals: string[];
}

/** From `%expect` and `%expect-rr`. */
export interface ExpectedConflicts {
  shiftReduce?: Expectation;
  reduceReduce?: Expectation;
}

export interface Expectation {
  count: number;
  range: Range;
}

export interface GrammarSymbol {
  /** As written: `expr`, `K_BEGIN`, `';'` or `"then"`. */
  name: string;
  /** The decoded string alias, or the text of a character or string literal. */
  alias?: string;
  /** The number that a lexer's C code would return: a character's code, or a declared number. */
  code?: number;
  /** 0 if it has none; higher binds tighter. */
  precedence: number;
  associativity?: Associativity;
  /** Its name in `%left`, `%right`, `%nonassoc` or `%precedence`. */
  precedenceRange?: Range;
  /** The `<type>` of its value, without the brackets. A mid-rule action's stands before its code. */
  type?: string;
  /** Whether a `%destructor` applies to it, so that actions are to pass its value on or free it. */
  hasDestructor?: boolean;
  /** From `%epp`: what messages should call it. */
  label?: string;
  avoidInsert: boolean;
  /** Listed in `%expect-unused`. */
  expectUnused: boolean;
  /** The rules of a nonterminal. */
  rules: RuleId[];
  /** Its declaration, first rule or first use. */
  range: Range;
}

export interface Rule {
  left: SymbolId;
  right: SymbolId[];
  /** The terminal whose precedence it has: `%prec`'s, else its last. */
  precedenceSymbol?: SymbolId;
  /** The right part in the source, without the final action. */
  range: Range;
  /** Per symbol of the right part; a mid-rule action's is its code. */
  rightRanges: Range[];
  /** The names in brackets, as in `sum[all]: sum[rest] term`. The left part's is at 0, and `$n`'s at n. */
  bracketNames?: (string | undefined)[];
  /** From the left part's name to the `;`, shared by the alternatives in between. */
  groupRange: Range;
  expectedConflicts?: ExpectedConflicts;
  /** The final action's code, braces included.  */
  action?: Range;
}

/** A mid-rule action stands in its rule as a nonterminal named `$@1`, `$@2`, … with one empty rule. */
export function isMidRuleAction(symbol: Pick<GrammarSymbol, 'name'>): boolean {
  return symbol.name.startsWith('$@');
}

/** The rule's precedence level, or 0. */
export function rulePrecedence({ rules, symbols }: Grammar, rule: RuleId): number {
  const symbol = rules[rule].precedenceSymbol;
  return symbol === undefined ? 0 : symbols[symbol].precedence;
}

/** How many entries an LR parser pops for a rule. The end of input is never put on its stack. */
export function stackLength({ right }: Rule): number {
  return right.findLastIndex((symbol) => symbol !== END) + 1;
}
