import type { NamesConfig } from '../../recovery/names/config';
import type { SymbolId } from '../../runtime/ids';

/** What an editor needs to know of a language besides its parser. Plain data. */
export interface Traits {
  /** Each opener with its closer. Words count, and so do the margins of an indented block. */
  brackets: [opener: SymbolId, closer: SymbolId][];
  /** What parts or ends the items of a list. */
  delimiters: SymbolId[];
  /** Also where the manifest does not have them checked. */
  names?: NamesConfig;
}
