// How people commonly write comments, quotes and blanks, in any language. Each entry applies only
// where the lexer at hand does not read the text already.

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

/** By code point, what looks like a blank. */
export const SPACES: Record<number, string> = {
  0xb: 'vertical tab',
  0xc: 'form feed',
  0x85: 'next line',
  0xa0: 'no-break space',
  0x1680: 'Ogham space mark',
  0x2000: 'en quad',
  0x2001: 'em quad',
  0x2002: 'en space',
  0x2003: 'em space',
  0x2004: 'three-per-em space',
  0x2005: 'four-per-em space',
  0x2006: 'six-per-em space',
  0x2007: 'figure space',
  0x2008: 'punctuation space',
  0x2009: 'thin space',
  0x200a: 'hair space',
  0x2028: 'line separator',
  0x2029: 'paragraph separator',
  0x202f: 'narrow no-break space',
  0x205f: 'medium mathematical space',
  0x2800: 'Braille blank',
  0x3000: 'ideographic space',
  0x3164: 'Hangul filler',
};

/** What looks like nothing at all. */
export const WIDTHLESS: [first: number, last: number, name: string][] = [
  [0, 8, 'control character'],
  [0xe, 0x1f, 'control character'],
  [0x7f, 0x9f, 'control character'],
  [0xad, 0xad, 'soft hyphen'],
  [0x200b, 0x200b, 'zero-width space'],
  [0x200c, 0x200c, 'zero-width non-joiner'],
  [0x200d, 0x200d, 'zero-width joiner'],
  [0x200e, 0x200e, 'left-to-right mark'],
  [0x200f, 0x200f, 'right-to-left mark'],
  [0x202a, 0x202e, 'text direction control'],
  [0x2060, 0x2060, 'word joiner'],
  [0x2061, 0x2064, 'invisible operator'],
  [0x2066, 0x2069, 'text direction control'],
  [0xfe00, 0xfe0f, 'variation selector'],
  [0xfeff, 0xfeff, 'zero-width no-break space, or byte order mark'],
];
