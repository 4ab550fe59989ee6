import { CODE_POINT_COUNT } from '../../runtime/scanner/scanner-tables';

/** Ascending boundaries: the set holds `[set[0], set[1])`, `[set[2], set[3])` and so on. */
export type CharSet = readonly number[];

export const ANY: CharSet = [0, CODE_POINT_COUNT];

/** Wider ranges hold both cases of their letters already, or are not about letters. */
const WIDEST_FOLDED_RANGE = 512;

export function single(codePoint: number): CharSet {
  return [codePoint, codePoint + 1];
}

export function setOf(characters: string): CharSet {
  return union([...characters].map((character) => single(codeOf(character))));
}

export function codeOf(character: string): number {
  return character.codePointAt(0) as number;
}

export function rangesOf(set: CharSet): [start: number, end: number][] {
  return Array.from({ length: set.length / 2 }, (_, i) => [set[2 * i], set[2 * i + 1]]);
}

export function union(sets: readonly CharSet[]): CharSet {
  const result: number[] = [];
  for (const [start, end] of sets.flatMap(rangesOf).sort((a, b) => a[0] - b[0])) {
    const last = result.length - 1;
    if (last > 0 && start <= result[last]) result[last] = Math.max(result[last], end);
    else result.push(start, end);
  }
  return result;
}

export function complement(set: CharSet): CharSet {
  const opened = set[0] === 0 ? set.slice(1) : [0, ...set];
  return opened.at(-1) === CODE_POINT_COUNT ? opened.slice(0, -1) : [...opened, CODE_POINT_COUNT];
}

export function subtract(set: CharSet, removed: CharSet): CharSet {
  return complement(union([complement(set), removed]));
}

export function intersect(a: CharSet, b: CharSet): CharSet {
  return subtract(a, complement(b));
}

export function contains(set: CharSet, codePoint: number): boolean {
  return set.findLastIndex((boundary) => boundary <= codePoint) % 2 === 0;
}

export function sizeOf(set: CharSet): number {
  return set.reduce((sum, boundary, i) => (i % 2 ? sum + boundary : sum - boundary), 0);
}

export function* membersOf(set: CharSet): Generator<number> {
  for (const [start, end] of rangesOf(set)) for (let code = start; code < end; code++) yield code;
}

/** Adds the other case of each letter. */
export function withBothCases(set: CharSet): CharSet {
  const added: CharSet[] = [set];
  for (const [start, end] of rangesOf(set)) {
    const last = end - start > WIDEST_FOLDED_RANGE ? Math.min(end, 128) : end;
    for (let code = start; code < last; code++) {
      const character = String.fromCodePoint(code);
      for (const other of [character.toLowerCase(), character.toUpperCase()]) {
        const isPartner = other.length === character.length && codeOf(other) < 128 === code < 128;
        const partner = codeOf(other);
        if (isPartner && (partner < start || partner >= end)) added.push(single(partner));
      }
    }
  }
  return union(added);
}
