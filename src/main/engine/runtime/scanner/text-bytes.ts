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
/** It has class 0, on which nothing moves. It ends the stretch, and stands for half a character. */
const STOP = ASCII_COUNT;
const LONGEST = 1 << 14;
/** A trial scans only a few tokens, so the stretches of a text begin short. */
const SHORTEST = 64;

/** ASCII is itself; any other character is `STOP` plus its class. All scanners share it. */
export const BYTES = new Uint8Array(LONGEST + 4);
const encoder = typeof TextEncoder === 'function' ? new TextEncoder() : undefined;
let loads = 0;

export function classOfByte({ directClasses }: ScannerTables, byte: number): number {
  return byte < ASCII_COUNT ? directClasses[byte] : byte - STOP;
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
        const code = part.charCodeAt(at);
        const byte = code < ASCII_COUNT ? code : STOP + classOf(tables, code);
        BYTES[at] = byte < BYTE_COUNT && (code & 0xf800) !== 0xd800 ? byte : STOP;
      }
    }
    BYTES[length] = STOP;
    this.load = ++loads;
    this.length = length;
    return (this.start = offset);
  }
}
