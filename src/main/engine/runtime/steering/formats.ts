/** The formats of `sprintf` and `sscanf`, for integers, characters and strings. Null for any other. */
import type { Memory } from './memory';
import { charOf, textOfChar, type Value } from './values';

const RADIXES: Record<string, number | undefined> = { d: 10, i: 10, u: 10, o: 8, x: 16 };
const SHAPES: Record<string, RegExp | undefined> = {
  d: /^[-+]?\d+/,
  u: /^\d+/,
  o: /^[0-7]+/,
  x: /^(0x)?[\da-f]+/i,
  c: /^[^]/,
  s: /^\S+/,
};

export function format(memory: Memory, [pattern, ...values]: Value[]): string | null {
  let isKnown = true;
  const text = memory.textOf(pattern)?.replace(/%(\.\*)?[hlz]*(.)/g, (_, isCut, kind: string) => {
    if (kind === '%') return kind;
    const most = isCut ? values.shift() : Infinity;
    const part = typeof most === 'number' ? written(memory, kind, values.shift(), most) : null;
    isKnown &&= part !== null;
    return part ?? '';
  });
  return isKnown ? (text ?? null) : null;
}

function written(memory: Memory, kind: string, value: Value = null, most: number): string | null {
  if (kind === 's') return memory.textOf(value, most);
  if (typeof value !== 'number') return null;
  if (kind === 'c') return textOfChar(value);
  return RADIXES[kind] ? value.toString(RADIXES[kind]) : null;
}

/** The values up to the first that does not fit. */
export function readFormatted(
  text: string | null,
  pattern: string | null,
): (number | string)[] | null {
  if (text === null || pattern === null) return null;
  const values: (number | string)[] = [];
  let rest = text;
  for (const [part, isSkipped, width, kind] of pattern.matchAll(/%(\*?)(\d*)[hlz]*(.)|[^]/g)) {
    if (kind ? kind !== 'c' : /\s/.test(part)) rest = rest.trimStart();
    if (!kind) {
      if (/\s/.test(part)) continue;
      if (rest[0] !== part) break;
      rest = rest.slice(1);
      continue;
    }
    const shape = SHAPES[kind];
    if (!shape || (kind === 'c' && +width > 1)) return null;
    const [found] = shape.exec(rest.slice(0, +width || Infinity)) ?? [];
    if (!found) break;
    rest = rest.slice(found.length);
    if (!isSkipped) values.push(valueOf(found, kind));
  }
  return values;
}

function valueOf(text: string, kind: string): number | string {
  if (kind === 's') return text;
  return kind === 'c' ? charOf(text.charCodeAt(0)) : parseInt(text, RADIXES[kind]);
}
