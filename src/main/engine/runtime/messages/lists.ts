import type { Part, Sentence } from './fact';
import * as common from './sentences';

/** `a`, `a or b`, `a, b or c`. */
export function joined(parts: readonly Part[], conjunction: Sentence): Part {
  return parts.reduce((list, part, index) =>
    (index < parts.length - 1 ? common.comma : conjunction)(list, part),
  );
}
