import type { SymbolId, TokenId } from './ids';

/** Tokens as parallel arrays. Growing replaces the arrays, so do not hold them across a push. */
export class TokenList {
  count = 0;
  kinds: Int32Array;
  starts: Int32Array;
  ends: Int32Array;
  /** Texts that are not the source's: a repair's. Null is a made-up identifier or literal. */
  readonly texts = new Map<TokenId, string | null>();

  constructor(capacity = 16) {
    this.kinds = new Int32Array(capacity);
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
  }

  /** Makes room for `extra` more tokens. */
  reserve(extra: number): void {
    if (this.count + extra <= this.kinds.length) return;
    const capacity = Math.max(this.count + extra, 2 * this.kinds.length);
    // One allocation takes longer than scanning a hundred tokens.
    const cells = new Int32Array(3 * capacity);
    const moved = (column: Int32Array, index: number): Int32Array => {
      cells.set(column, index * capacity);
      return cells.subarray(index * capacity, (index + 1) * capacity);
    };
    this.kinds = moved(this.kinds, 0);
    this.starts = moved(this.starts, 1);
    this.ends = moved(this.ends, 2);
  }

  push(kind: SymbolId, start: number, end: number): TokenId {
    this.reserve(1);
    this.kinds[this.count] = kind;
    this.starts[this.count] = start;
    this.ends[this.count] = end;
    return this.count++;
  }
}

export function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}
