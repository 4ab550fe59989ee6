// What the LR driver asks of a project's catalogue. `recovery/catalogue` answers.
import type { Range } from '../../text/range';
import type { SymbolId } from '../ids';
import type { LrParse } from '../lr/lr-parse';
import type { Stack } from '../lr/stack-forest';

/** Text that a scanner's recovery has dealt with, after so many of the consumed tokens. */
export interface LexicalError extends Range {
  kind: SymbolId;
  before: number;
}

/** The entry that speaks for an error, and what its words need once the parse is over. */
export interface Pending {
  pending: {
    entry: number;
    /** Of its parameters. */
    values: string[];
    /** Where the report goes, unless it touches the other range. */
    moves?: { to: Range; unless: Range };
  };
}

export interface Catalogue {
  /** For an error that was met with this stack: at the next token, or else a lexical one. */
  find(parse: LrParse, stack: Stack, lexical?: LexicalError): Pending | undefined;
  /** Repairs and reports a known mistake, if the next token shows one. */
  mend(parse: LrParse): boolean;
  /** Whether text that starts no token may be part of a known mistake, and so must reach the parser. */
  claims(text: string, offset: number): boolean;
}
