// What a strategy knows of an error, before it is put into words.
import type { SymbolId } from '../ids';

export interface Fact {
  /** Of its sentence, for a catalogue to replace. The part before a dot is a diagnostic's code. */
  sentence: string;
  /** In English. Its `{parameters}` take the parts in turn. */
  template: string;
  parts: readonly Part[];
}

/** A text of the program, which is quoted; a terminal or phrase, which is named; or a further fact. */
export type Part = string | SymbolId | Fact;

export type Sentences = Readonly<Record<string, string>>;

/** Makes the facts of one table of sentences. */
export function factsOf<Table extends Sentences>(
  table: Table,
): (sentence: keyof Table & string, ...parts: Part[]) => Fact {
  return (sentence, ...parts) => ({ sentence, template: table[sentence], parts });
}

/** A number, or words that need no quotes and no translation. */
export function verbatim(words: string | number): Fact {
  return { sentence: '', template: `${words}`, parts: [] };
}
