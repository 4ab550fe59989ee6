// Parses an example as far as its first error, with no recovery.
import { unlessRefused } from '../command/lexer-command';
import { startRun } from '../command/program-tokens';
import { placeOf } from '../recovery/catalogue/place';
import type { StateId } from '../runtime/ids';
import type { Language } from '../runtime/language';
import type { LrParse } from '../runtime/lr/lr-parse';
import { lrStrategy } from '../runtime/lr/lr-strategy';
import type { LrTables } from '../runtime/lr-tables';
import { LimitError } from '../text/limit-error';

/** Gives what `look` makes of the parse at the first error; nothing if there is none. */
export function atFirstError<Seen>(
  language: Language,
  tables: LrTables,
  text: string,
  look: (parse: LrParse) => Seen,
): Seen | undefined {
  let seen: Seen | undefined;
  const strategy = lrStrategy(tables, {
    // All is read, and a known mistake may have it scanned anew, as it may under `search`.
    ahead: text.length + 16,
    endsBrackets: true,
    start: (parse) => (): boolean => {
      seen = look(parse);
      return false;
    },
  });
  try {
    unlessRefused(() => strategy(startRun(language, text)));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  return seen;
}

/** The place of the error at hand, as an `[error]` entry knows it. */
export function placeOfError({ stacks, stack }: LrParse): StateId {
  return placeOf(stacks, stack);
}
