import type { TokenId } from '../../../runtime/ids';
import type { Range, TextEdit } from '../../../text/range';
import type { Charge } from '../scoring/prices';

/** The input tokens from `first` up to `end`, around an error at `stuck`. */
export interface Stretch {
  first: TokenId;
  stuck: TokenId;
  end: TokenId;
}

/** Edits of characters, not yet scanned. They change no token before `first`. */
export interface Proposal {
  first: TokenId;
  edits: TextEdit[];
  charges: Charge[];
  message: string;
  /** Where to report it, if not at its first edit. */
  range?: Range;
}

export function edit(start: number, length: number, insert: string): TextEdit {
  return { start, end: start + length, insert };
}
