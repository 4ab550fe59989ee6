/** An action that calls `input()` consumes more than its pattern shows: a comment or a string. */
import { type CToken, literalValue } from '../c/tokens';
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

const MIRRORED = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '<': '>' }));
const QUOTE = /^["'`]$/;

/** Guesses from the text that the rule matched, and from the characters that the code looks for. */
export function guessExtent(opener: string, code: CToken[]): Extent | undefined {
  const isCompared = (i: number): boolean =>
    /^([=!]=|case)$/.test(code[i - 1]?.text) || /^[=!]=$/.test(code[i + 1]?.text);
  const sought = new Set(
    code.filter(({ type }, i) => type === 'character' && isCompared(i)).map(literalValue),
  );
  const last = opener.slice(-1);
  if (QUOTE.test(last)) return { until: last, ...(sought.has('\\') && { escape: '\\' }) };

  const mirror = [...opener]
    .slice(0, 2)
    .reverse()
    .map((each) => MIRRORED.get(each) ?? each);
  if (mirror.length > 0 && mirror.every((each) => sought.has(each)))
    return { until: mirror.join('') };
  if (sought.has('\n')) return { until: '\n' };
  const until = [...sought].filter((each) => each !== '\0').join('');
  return until.length === 1 || until.length === 2 ? { until } : undefined;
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
