// A stretch of a text with a byte for each code unit. Reading a string asks how it is stored at every
// character, which takes longer than the automaton's step.
import { classOf } from './dfa';
import type { ScannerTables } from './scanner-tables';

/** Browsers and Node have it. Without it, a loop does the same. */
declare const TextEncoder: new () => {
  encodeInto(text: string, bytes: Uint8Array): { written: number };
};

export const BYTE_COUNT = 256;
const ASCII_COUNT = 128;
/** It ends the stretch, and stands for a class that no byte is left for. */
export const STOP = BYTE_COUNT - 1;
const LONGEST = 1 << 14;
/** A trial scans only a few tokens, so the stretches of a text begin short. */
const SHORTEST = 64;

/** ASCII is itself; any other character is 128 plus its class, and its second half has class 0. All scanners share it. */
export const BYTES = new Uint8Array(LONGEST + 4);
const encoder = typeof TextEncoder === 'function' ? new TextEncoder() : undefined;
let loads = 0;

export function classOfByte({ directClasses }: ScannerTables, byte: number): number {
  return byte < ASCII_COUNT ? directClasses[byte] : byte - ASCII_COUNT;
}

export class TextBytes {
  private start = 0;
  private length = 0;
  /** `BYTES` holds this stretch for as long as `loads` stays the same. */
  private load = 0;

  /** Makes `BYTES` hold the text at an offset, and returns the offset of its first byte. */
  cover(tables: ScannerTables, text: string, offset: number): number {
    const isHeld = this.load === loads;
    if (isHeld && offset >= this.start && offset < this.start + this.length) return this.start;
    const part = text.slice(
      offset,
      offset + Math.min(SHORTEST + (isHeld ? 2 * this.length : 0), LONGEST),
    );
    const { length } = part;
    if (length < SHORTEST || encoder?.encodeInto(part, BYTES).written !== length) {
      for (let at = 0; at < length; at++) {
        const code = text.codePointAt(offset + at) as number;
        BYTES[at] = code < ASCII_COUNT ? code : Math.min(ASCII_COUNT + classOf(tables, code), STOP);
        if (code > 0xffff) BYTES[++at] = ASCII_COUNT;
      }
    }
    BYTES[length] = STOP;
    this.load = ++loads;
    this.length = length;
    return (this.start = offset);
  }
}
