import { describeUnexpected } from '../wording';
import type { Detection, LrParse } from './lr-parse';

export type WordedDetection = Detection & { message: string };

/** A detection with the plain message of the papers' methods. */
export function wordedDetection(parse: LrParse, stack = parse.stack): WordedDetection {
  const detection = parse.detection(stack);
  return {
    ...detection,
    message: describeUnexpected(parse.run, parse.position, detection.expected),
  };
}
