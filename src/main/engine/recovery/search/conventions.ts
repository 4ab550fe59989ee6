// How people commonly write and mistype, in any language. Each entry applies only where the grammar
// and the lexer at hand agree with it.

/** Marks that look alike. */
export const LOOKALIKES = [',.', ';:', ',;', '/\\', '-_'];

/** Marks that are neighbours here share a key, lie side by side, or serve alike. */
export const KEYBOARD = `!@#$%^&*()_+=- 9( 0) {}|\\ [] {[ }] <>?/.,< .> .;' ,:" .: =:`;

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

/** How surely a mark opens a comment: as it is, if a blank follows, or if prose does too. */
export enum Certainty {
  sure,
  spaced,
  rare,
}

/** A comment that ends with its line has no closer. */
export const COMMENT_STYLES: [open: string, close: string, certainty: Certainty][] = [
  ['/*', '*/', Certainty.sure],
  ['<!--', '-->', Certainty.sure],
  ['--[[', ']]', Certainty.sure],
  ['#|', '|#', Certainty.sure],
  ['#=', '=#', Certainty.sure],
  ['<#', '#>', Certainty.sure],
  ['"""', '"""', Certainty.sure],
  ["'''", "'''", Certainty.sure],
  ['(*', '*)', Certainty.spaced],
  ['{-', '-}', Certainty.spaced],
  ['{', '}', Certainty.rare],
  ['//', '', Certainty.sure],
  ['#', '', Certainty.sure],
  ['--', '', Certainty.spaced],
  ['REM', '', Certainty.spaced],
  ['%', '', Certainty.rare],
  [';', '', Certainty.rare],
  ['!', '', Certainty.rare],
  ["'", '', Certainty.rare],
];

/** What ends lines of code, and seldom lines of prose. */
export const CODE_ENDS = ';{}(';

/** Each starts a line, seven times over: before our side, the common base, their side, and after it. */
export const CONFLICT_MARKS = '<|=>';

/** What people type for a quote. */
export const QUOTE_LIKES = '"\'`´‘’‚‛“”„‟«»';

/** What stands between a key and its value, and what keys hold that names do not. */
export const KEY_ENDS = ':=';
export const KEY_MARKS = '-./@$+';

/** A string may touch these from outside: on its left, and on its right. */
export const BEFORE_STRING = '([{,;:=';
export const AFTER_STRING = ')]},;:';

/** A line that ends with one of these may be followed by a string. */
export const LINE_GOES_ON = '([{,=+';

/** Runs of code points that look like a blank or like nothing, each with its name or theirs. */
export const INVISIBLES: [first: number, last: number, isBlank: boolean, ...names: string[]][] = [
  [0xb, 0xc, true, 'vertical tab', 'form feed'],
  [0, 8, false, 'control character'],
  [0xe, 0x1f, false, 'control character'],
  [0x7f, 0x9f, false, 'control character'],
  [0xa0, 0xa0, true, 'no-break space'],
  [0xad, 0xad, false, 'soft hyphen'],
  [0x1680, 0x1680, true, 'Ogham space mark'],
  [0x2000, 0x2003, true, 'en quad', 'em quad', 'en space', 'em space'],
  [0x2004, 0x2006, true, 'three-per-em space', 'four-per-em space', 'six-per-em space'],
  [0x2007, 0x200a, true, 'figure space', 'punctuation space', 'thin space', 'hair space'],
  [0x200b, 0x200d, false, 'zero-width space', 'zero-width non-joiner', 'zero-width joiner'],
  [0x200e, 0x200f, false, 'left-to-right mark', 'right-to-left mark'],
  [0x2028, 0x2029, true, 'line separator', 'paragraph separator'],
  [0x202a, 0x202e, false, 'direction mark'],
  [0x202f, 0x202f, true, 'narrow no-break space'],
  [0x205f, 0x205f, true, 'medium mathematical space'],
  [0x2060, 0x2060, false, 'word joiner'],
  [0x2066, 0x2069, false, 'direction mark'],
  [0x3000, 0x3000, true, 'ideographic space'],
  [0xfe00, 0xfe0f, false, 'variation selector'],
  [0xfeff, 0xfeff, false, 'zero-width no-break space, or byte order mark'],
];
