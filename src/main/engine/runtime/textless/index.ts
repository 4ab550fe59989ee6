/**
 * Recovery around tokens that have no text: INDENT, DEDENT, NEWLINE, a first token, and what a
 * wrapper adds. Only a steered scanner makes them, so the export of a plain lexer gets `absent.ts`
 * in place of this file.
 */
export { trimBlanks } from './blanks';
export { unclosedBrackets } from './brackets';
export { withMargins } from './margin-errors';
export { isFutile, isTextless, isUnwritable, placeAmongTextless } from './tokens';
