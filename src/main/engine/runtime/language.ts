import { END, type SymbolId } from './ids';
import type { Vocabulary } from './messages/vocabulary';
import type { ScannerTables } from './scanner/scanner-tables';

/** What every strategy knows of a language. Plain data, so that it can be exported. */
export interface Language {
  /** Indexed by `SymbolId`, the three built-in terminals included. */
  terminals: Terminal[];
  /** Names, indexed by `SymbolId - terminals.length`. */
  nonterminals: string[];
  start: SymbolId;
  /** Per rule, its left part and the length of its right part, a final `$end` not counted. */
  ruleLefts: Int32Array;
  ruleLengths: Int32Array;
  scanner: ScannerTables;
  ignoresCase: boolean;
  vocabulary: Vocabulary;
}

export interface Terminal {
  /** As the grammar writes it: `K_BEGIN` or `';'`. */
  name: string;
  alias: string | null;
  /** What users read: the fixed text, else the alias, else the name. */
  label: string;
  /** How a fixed terminal is typed; null for a generic one, such as an identifier. */
  text: string | null;
  /**
   * What a repair writes into the program for it: the fixed text, or a placeholder that scans as
   * this terminal. Null if the lexer cannot produce it, and then it is never inserted.
   */
  sample: string | null;
  /** No text stands for it alone, yet it comes: INDENT, or the name of a declared type. */
  isVirtual?: boolean;
  /** It can end the line before an indented block. */
  opensBlock?: boolean;
  /** It begins phrases and ends none, so an inserted one belongs with the next token. */
  opens: boolean;
  avoidInsert: boolean;
}

export function isKeyword(terminal: Terminal): boolean {
  return terminal.text !== null && /^[\p{L}_]/u.test(terminal.text);
}

export function symbolLabel({ terminals, nonterminals }: Language, symbol: SymbolId): string {
  return terminals[symbol]?.label ?? nonterminals[symbol - terminals.length];
}

/** Those that may come, with the end of input. Of several that are typed alike, users see one. */
export function expectableTerminals({ terminals }: Language): SymbolId[] {
  return [...terminals.keys()].filter(
    (id) => id === END || terminals[id].sample !== null || terminals[id].isVirtual,
  );
}

/** The terminals that a text can hold, and so a repair may insert. */
export function insertableTerminals({ terminals }: Language): SymbolId[] {
  return terminals.map((_, id) => id).filter((id) => terminals[id].sample !== null);
}
