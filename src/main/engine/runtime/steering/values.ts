/** What the C's variables hold. Pointers count in items, so no type is needed to follow one. */
import { RUN_LIMITS, type Shape } from './program';

/** A JavaScript string is a C++ one. Null cannot be known. */
export type Value = number | string | Pointer | Block | null;

/** The C does what would crash or hang the real lexer. The message goes on from "the C". */
export class Fault extends Error {
  place?: string;

  constructor(
    message: string,
    readonly isEndless = false,
  ) {
    super(message);
  }
}

/** An array, a struct, a container, or the variables of a call. */
export class Block {
  /** Sparse: an item that was never written is as its shape says. A struct's are by `NameId`. */
  items: (Value | undefined)[] = [];
  /** Other code may have changed it, so what was not written since is unknown. */
  isForgotten = false;
  /** Its number, if it was there at the start. */
  id = -1;
  /** It does not outlive its action. */
  isTransient = false;

  constructor(
    readonly shape: Exclude<Shape, 'number' | 'unknown' | 'outside' | 'string'> | 'symbol',
  ) {}
}

export class Pointer {
  constructor(
    readonly block: Block,
    readonly index: number,
  ) {}

  plus(count: number): Pointer {
    return new Pointer(this.block, this.index + count);
  }
}

/** The size of an array whose size is not known. */
export const UNBOUNDED = Number.MAX_SAFE_INTEGER;

export function arrayOf(size: number, items: Value[] = []): Block {
  const block = new Block({ size, element: 'number', elementSize: 1 });
  block.items = items;
  return block;
}

/**
 * A character as a C `char`. Beyond ASCII that is negative and ends in a byte of UTF-8, as in a real
 * lexer, but each UTF-16 unit is one item and keeps its identity.
 */
export function charOf(unit: number): number {
  return unit < 128 ? unit : 0xc3 - unit * 256;
}

export function textOfChar(char: number): string {
  return String.fromCharCode(char < -128 ? (0xc3 - char) / 256 : char & 0xff);
}

export function charsOf(text: string): Pointer {
  const items: Value[] = [];
  for (let at = 0; at < text.length; at++) items.push(charOf(text.charCodeAt(at)));
  return new Pointer(arrayOf(text.length + 1, items), 0);
}

export function bounded(text: string): string | null {
  return text.length > RUN_LIMITS.knownItems ? null : text;
}

export function truthOf(value: Value): boolean | undefined {
  if (typeof value === 'number') return value !== 0;
  return value instanceof Pointer ? true : undefined;
}
