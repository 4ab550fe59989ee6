import { Certainty, COMMENT_STYLES, QUOTE_LIKES } from '../conventions';
import { isMarker } from './merge-conflict';

/** Whether the line whose text starts at an offset is surely no code, so that its margin means nothing. */
export function isForeignLine(text: string, at: number): boolean {
  const opens = ([open, , certainty]: (typeof COMMENT_STYLES)[0]): boolean =>
    certainty === Certainty.sure && !QUOTE_LIKES.includes(open[0]) && text.startsWith(open, at);
  return isMarker(text, at) || COMMENT_STYLES.some(opens);
}
