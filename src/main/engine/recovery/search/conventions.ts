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

export const CONJUNCTIONS = 'and && & .and. andalso /\\ ∧';
export const DISJUNCTIONS = 'or || | .or. orelse \\/ ∨';

/** Those of `SYNONYMS` that shape blocks, so that a wrong one may show only much later. */
export const BLOCK_SYNONYMS = [
  'elif elsif elseif else_if',
  'end fi endif end_if',
  'end done od wend endwhile end_while end_loop',
  'end done od endfor end_for end_loop',
];

/** How languages spell one idea, in any case, the likeliest first. `_` parts two words. */
export const SYNONYMS = [
  ...BLOCK_SYNONYMS,
  CONJUNCTIONS,
  DISJUNCTIONS,
  'not ! ~ .not. ¬',
  '== = === eq is .eq.',
  '!= <> ~= /= !== =/= =! ne is_not not_= .ne. ≠',
  '<= =< le ≤',
  '>= => ge ≥',
  '< lt',
  '> gt',
  ':= <- = ←',
  '-> => →',
  '** ^ ↑',
  'xor ^',
  'mod % rem',
  'div // / ÷',
  '* ×',
  '<< shl',
  '>> shr',
  'null nil none nothing undefined nullptr',
  'function def fn func fun',
  'let var local',
  'catch except rescue',
  'throw raise',
  'for foreach',
];
