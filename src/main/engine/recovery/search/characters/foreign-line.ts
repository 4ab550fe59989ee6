import { Certainty, COMMENT_STYLES, QUOTE_LIKES } from '../conventions';
import { isMarker } from './merge-conflict';

/** What surely opens a comment, and cannot open a string. */
export const FOREIGN_OPENERS: readonly string[] = COMMENT_STYLES.flatMap(([open, , certainty]) =>
  certainty === Certainty.sure && !QUOTE_LIKES.includes(open[0]) ? open : [],
);

/** Whether the line whose text starts at an offset is surely no code, so that its margin means nothing. */
export function isForeignLine(text: string, at: number): boolean {
  return isMarker(text, at) || FOREIGN_OPENERS.some((open) => text.startsWith(open, at));
}
