// How people commonly write and mistype, in any language. Each entry applies only where the grammar
// and the lexer at hand agree with it.

/** Marks that look alike. */
export const LOOKALIKES = [',.', ';:', ',;', '/\\', '-_'];

/** Marks that are neighbours here share a key, lie side by side, or serve alike. */
export const KEYBOARD = `!@#$%^&*()_+=- 9( 0) {}|\\ [] {[ }] <>?/.,< .> .;' ,:" .: =:`;

/** What people type for a quote. */
export const QUOTE_LIKE = /["'`´‘-‟]/;

/** The marks that programs have most of, and so that are most often left out. The commonest is first. */
export const COMMON_MARKS = [':', '=', '.', '+', '*', '-', '==', '/', '<', '>', '&'];

/** Marks that serve alike wherever they occur. */
export const MARK_FAMILIES: Record<string, string[]> = {
  assignment: ['=', ':=', '<-'],
  comparison: ['==', '!=', '<>', '<', '>', '<=', '>=', '~='],
  selector: ['.', '::', '->', '!'],
  colon: [':'],
  semicolon: [';'],
};
