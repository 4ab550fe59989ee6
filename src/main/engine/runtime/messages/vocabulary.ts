import type { SymbolId } from '../ids';

/** What messages call the parts of a language. `engine/messages` derives it from the grammar. */
export interface Vocabulary {
  /** By symbol, with its article. Null for a terminal that is shown as it is typed. */
  names: (string | null)[];
  /** In the order in which they are tried on what is expected. */
  phrases: NamedPhrase[];
  /** The terminals that go on with an expression. */
  operators: SymbolId[];
  /** A catalogue's, in place of the built-in ones. */
  sentences?: Readonly<Record<string, string>>;
}

/** Nonterminals that have one name, and the terminals that each of them can begin with. */
export type NamedPhrase = [nonterminals: SymbolId[], first: SymbolId[]];
