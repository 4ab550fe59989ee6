/** Flex reads bytes and we read characters: this gives patterns over UTF-8 their intended meaning. */
import { CODE_POINT_COUNT } from '../../runtime/scanner/scanner-tables';
import {
  type CharSet,
  intersect,
  membersOf,
  rangesOf,
  sizeOf,
  subtract,
  union,
} from '../automata/char-set';
import { LexerLimitError, LIMITS } from '../limits';
import { oneOf, type Pattern } from '../automata/pattern';

const NON_ASCII: CharSet = [0x80, CODE_POINT_COUNT];
const CONTINUATION_BYTES: CharSet = [0x80, 0xc0];
const UTF8_BYTES: CharSet = [0x80, 0xc0, 0xc2, 0xf5];
/** Indexed by the number of continuation bytes, less one. */
const LEADING_BYTES: CharSet[] = [
  [0xc0, 0xe0],
  [0xe0, 0xf0],
  [0xf0, 0xf8],
];

/** A class with all the bytes of UTF-8, such as `[\x80-\xff]`, holds every character beyond ASCII. */
export function widenBytes(set: CharSet): CharSet {
  return subtract(UTF8_BYTES, set).length === 0 ? union([set, NON_ASCII]) : set;
}

/** Replaces each leading byte and its continuation bytes by the characters that they encode. */
export function decodeByteSequences(items: Pattern[]): Pattern[] {
  const result: Pattern[] = [];
  for (let i = 0; i < items.length; i++) {
    const lead = items[i];
    const count = LEADING_BYTES.findIndex((bytes) => isWithin(lead, bytes)) + 1;
    const rest: CharSet[] = [];
    let next = i + 1;
    while (rest.length < count && next < items.length) {
      const bytes = continuationsOf(items[next++]);
      if (bytes.length === 0) break;
      rest.push(...bytes);
    }
    if (lead.type === 'set' && count > 0 && rest.length === count) {
      result.push(oneOf(decode(lead.set, rest)));
      i = next - 1;
    } else {
      result.push(lead);
    }
  }
  return result;
}

function isWithin(pattern: Pattern, bytes: CharSet): boolean {
  return pattern.type === 'set' && !!pattern.isBytes && subtract(pattern.set, bytes).length === 0;
}

function continuationsOf(pattern: Pattern): CharSet[] {
  const isCounted = pattern.type === 'repeat' && pattern.min === pattern.max && pattern.max <= 3;
  const item = isCounted ? pattern.item : pattern;
  if (item.type !== 'set' || !isWithin(item, CONTINUATION_BYTES)) return [];
  return new Array<CharSet>(isCounted ? pattern.max : 1).fill(item.set);
}

function decode(lead: CharSet, rest: CharSet[]): CharSet {
  const mask = 0x3f >> rest.length;
  let codes = union([...membersOf(lead)].map((byte) => [byte & mask, (byte & mask) + 1]));
  for (const bytes of rest) {
    const isFull = subtract(CONTINUATION_BYTES, bytes).length === 0;
    if (!isFull && sizeOf(codes) > LIMITS.byteSequences) {
      throw new LexerLimitError('a pattern over bytes', LIMITS.byteSequences, 'separate ranges');
    }
    const ranges = rangesOf(bytes);
    codes = isFull
      ? codes.map((code) => code << 6)
      : union(
          [...membersOf(codes)].flatMap((code) =>
            ranges.map((range) => range.map((byte) => (code << 6) + byte - 0x80)),
          ),
        );
  }
  // Four bytes can spell numbers beyond Unicode.
  const characters = rangesOf(codes)
    .filter(([start]) => start < CODE_POINT_COUNT)
    .flatMap(([start, end]) => [start, Math.min(end, CODE_POINT_COUNT)]);
  return intersect(characters, NON_ASCII);
}
