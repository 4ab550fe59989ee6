/** The marks that are brackets in any language that has both of a pair. */
export const BRACKET_PAIRS = ['()', '[]', '{}'];
