// A project's catalogue of messages, with its examples resolved for one set of tables.
import type { StateId, SymbolId } from '../../runtime/ids';
import type { Vocabulary } from '../../runtime/messages/vocabulary';
import type { Severity } from '../../text/problem';

export const ENTRY_PARAMETERS = ['found', 'previous', 'next', 'expected', 'original'] as const;

export interface CatalogueConfig {
  vocabulary: Vocabulary;
  /** Of every syntax error whose entry has none. */
  severity?: Severity;
  /** As the file has them. */
  entries: EntryWords[];
  errors: ErrorKey[];
  mistakes: MistakeRule[];
}

export interface EntryWords {
  message?: string;
  help?: string;
  code?: string;
  severity?: Severity;
}

/** What an example of an `[error]` stands for. */
export interface ErrorKey {
  entry: number;
  /** One place. Canonical tables have several states for it. */
  states: StateId[];
  /** Of two keys for a place, the one that expects just the same is the closer. */
  expected: SymbolId[];
  terminal?: SymbolId;
  text?: string;
}

export interface MistakeRule {
  entry: number;
  /** The place before the first change; absent if any will do. */
  states?: StateId[];
  /** The text of the token before the first change. */
  previous?: string;
  /** Where the first change only removes: the terminal after it. */
  follower?: SymbolId;
  /** Where it only adds: how many tokens before the error. */
  back?: number;
  /** The first is made near the error, and each other where the parser next stops. */
  changes: RuleChange[];
  /** What it removes holds text that starts no token. */
  hasStray?: boolean;
}

export interface RuleChange {
  /** The texts of the tokens, run together, since strategies split unknown text differently. */
  removed: string;
  added: [terminal: SymbolId, text: string][];
}
