// What stands between the texts of two files. Where a project has includes, the lexer's own rules
// never match `SEAM`, so that no match runs from one file into the next.

/** Half a surrogate pair, which no decoded file holds. On its own it is a lexical error. */
export const SEAM = '\udfff';
/** Both are skipped. What follows the first is at the start of a line. */
export const SEAM_TO_LINE_START = `${SEAM}\n`;
export const SEAM_WITHIN_LINE = SEAM + SEAM;
