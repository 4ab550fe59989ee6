/** The manifest may state how far an action reads by itself, where other code does the reading. */
import { ANY, complement, setOf } from './automata/char-set';
import {
  choice,
  literal,
  oneOf,
  type Pattern,
  repeat,
  sequence,
  through,
} from './automata/pattern';

/** How far an action reads. */
export interface Extent {
  /** The text at which it stops, inclusive. */
  until: string;
  /** The character after which the next one does not count. */
  escape?: string;
}

export function extended(head: Pattern, extent: Extent | undefined): Pattern {
  if (!extent) return head;
  const { until, escape = '' } = extent;
  if ([...until].length > 1) return sequence([head, through(until)]);
  const plain = oneOf(complement(setOf(until + escape)));
  const inside = escape ? choice([plain, sequence([literal(escape), oneOf(ANY)])]) : plain;
  // The rest of a line is there even when no line break ends it.
  const closer = repeat(literal(until), until === '\n' ? 0 : 1, 1);
  return sequence([head, repeat(inside, 0, Infinity), closer]);
}
