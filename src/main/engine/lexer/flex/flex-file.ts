import type { Range } from '../../text/range';
import type { RulePattern } from '../automata/pattern';

/** A Flex file as written; its actions are still C. */
export interface FlexFile {
  text: string;
  definitions: Map<string, Definition>;
  /** Scanning starts in the first. */
  conditions: Condition[];
  rules: FlexRule[];
  ignoresCase: boolean;
  /** Which of `lex-compat` and `posix-compat` are on. */
  compatibilities: Set<string>;
  /** Without `%option nodefault`, Flex adds a rule that echoes any other character. */
  hasDefaultRule: boolean;
  /** What stands for `yy` in `yylex`. */
  prefix: string;
  /** C outside the rules section, where macros and functions are defined. */
  code: Range[];
  /** C before the first rule, which Flex runs on every call. */
  entryCode: Range[];
}

export interface Definition {
  name: string;
  range: Range;
  pattern: Range;
  /** By their starts. */
  uses: Map<number, Range>;
}

export interface Condition {
  name: string;
  /** Absent for `INITIAL`. */
  range?: Range;
  isExclusive: boolean;
  /** By their starts. */
  uses: Map<number, Range>;
}

export interface FlexRule {
  /** From its start conditions to the end of its action. */
  range: Range;
  patternRange: Range;
  /** Null for `<<EOF>>`. */
  pattern: RulePattern | null;
  /** Those that it or its scopes name; empty if none do. */
  conditions: number[];
  /** For a `|` action, the code that it shares. */
  action: Range;
}
