/** The formats of `sprintf` and `sscanf`, for integers, characters and strings. */
import type { Memory } from './memory';
import { charOf, textOfChar, type Value } from './values';

const WRITES = /%(\.\*(?=s))?[hlz]*([%csdiuox])/g;
const READS = /%(\*?)(\d*)[hlz]*([sduox]|(?<!\d)c|\[\^?\]?[^\]]*\])/g;
const RADIXES: Record<string, number | undefined> = { o: 8, x: 16 };
const SHAPES: Record<string, RegExp | undefined> = {
  d: /^[-+]?\d+/,
  u: /^\d+/,
  o: /^[0-7]+/,
  x: /^(0x)?[\da-f]+/i,
  c: /^[^]/,
  s: /^\S+/,
};

/** Whether these functions know all that it asks for. */
export function isPlainFormat(pattern: string, isRead: boolean): boolean {
  return !pattern.replace(isRead ? READS : WRITES, '').includes('%');
}

export function format(memory: Memory, [pattern, ...values]: Value[]): string | null {
  let isKnown = true;
  const text = memory.textOf(pattern)?.replace(WRITES, (_, isCut, kind: string) => {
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
  return kind === 'c' ? textOfChar(value) : value.toString(RADIXES[kind]);
}

/** The values up to the first that does not fit. */
export function readFormatted(text: string, pattern: string): (number | string)[] {
  const values: (number | string)[] = [];
  let rest = text;
  for (const [part, isSkipped, width, kind] of pattern.matchAll(
    RegExp(`${READS.source}|[^]`, 'g'),
  )) {
    const isBlank = !kind && /\s/.test(part);
    if (isBlank || /^[sduox]$/.test(kind)) rest = rest.trimStart();
    if (isBlank) continue;
    const found = kind
      ? leading(rest.slice(0, +width || Infinity), kind)
      : rest[0] === part && part;
    if (!found) break;
    rest = rest.slice(found.length);
    if (kind && !isSkipped) values.push(valueOf(found, kind));
  }
  return values;
}

function leading(text: string, kind: string): string | undefined {
  const shape = SHAPES[kind];
  if (shape) return shape.exec(text)?.[0];
  const isNegated = kind[1] === '^';
  const ranges = kind.slice(1 + +isNegated, -1).match(/[^]-[^]|[^]/g) ?? [];
  const fits = (char: string): boolean =>
    ranges.some((range) => range[0] <= char && char <= range[range.length - 1]) !== isNegated;
  let length = 0;
  while (length < text.length && fits(text[length])) length++;
  return text.slice(0, length);
}

function valueOf(text: string, kind: string): number | string {
  if (kind === 'c') return charOf(text.charCodeAt(0));
  return /^[duox]$/.test(kind) ? parseInt(text, RADIXES[kind] ?? 10) : text;
}
