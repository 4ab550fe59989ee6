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

export type Sentence = (...parts: Part[]) => Fact;

/** Each is a constant of its own, so that an export holds only those that it can say. */
/* @__NO_SIDE_EFFECTS__ */
export function sentence(name: string, template: string): Sentence {
  return (...parts) => ({ sentence: name, template, parts });
}

/** A sentence that states no error by itself, so that its name is never a code. */
/* @__NO_SIDE_EFFECTS__ */
export function fragment(name: string, template: string): Sentence {
  return sentence(name, template);
}

/** A number, or words that need no quotes and no translation. */
export function verbatim(words: string | number): Fact {
  return { sentence: '', template: `${words}`, parts: [] };
}
