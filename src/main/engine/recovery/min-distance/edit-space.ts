/**
 * Every way to read a string of letters with edits, as an automaton: each move writes one letter of
 * the corrected string. Deletions ride on the next letter that is kept or swapped, so that one set
 * of edits is one path. As Lowrance and Wagner (1975) showed, it is enough that a swap allows
 * deletions and insertions between its two letters.
 */

/** The letter of a move that inserts or replaces: any will do. */
export const ANY = -1;

export interface Move {
  letter: number;
  /** The place that it leads to. */
  target: number;
  /** The index of the input letter that it writes, or -1 for a new one. */
  source: number;
  /** Whether that letter keeps its place, as a swapped one does not. */
  isKept: boolean;
}

export interface EditKinds {
  replace: boolean;
  transpose: boolean;
}

/** A place is how much has been read, and in the middle of a swap also the letter still owed. */
export class EditSpace {
  readonly start = 0;
  private readonly width: number;

  /** The last letter marks the end. It is never edited, and can be read again and again. */
  constructor(
    private readonly letters: ArrayLike<number>,
    private readonly kinds: EditKinds,
    /** By letter: the replacements to try before any other edit. */
    private readonly lookalikes: readonly number[][] = [],
    /** Whether the letters from one index up to another, perhaps none, must stay as they are. */
    private readonly isFixed: (from: number, to: number) => boolean = () => false,
  ) {
    this.width = letters.length + 1;
  }

  positionOf(place: number): number {
    return place % this.width;
  }

  /** The moves that make exactly so many edits, the likeliest first. */
  moves(place: number, edits: number): Move[] {
    const { letters, width, kinds } = this;
    const end = letters.length - 1;
    const position = place % width;
    const owed = Math.floor(place / width) - 1;
    const copy = (source: number, target: number, isKept: boolean): Move => {
      return { letter: letters[source], target, source, isKept };
    };
    const invent = (target: number, letter = ANY): Move => ({
      letter,
      target,
      source: -1,
      isKept: false,
    });
    if (position > end) return edits === 0 ? [copy(end, place, true)] : [];

    const moves = edits === 1 && !this.isFixed(position, position) ? [invent(place)] : [];
    if (owed >= 0) return edits === 0 ? [copy(owed, position, false)] : moves;
    if (edits > 0 && this.isFixed(position, Math.min(end, position + edits))) return moves;
    if (position + edits <= end) moves.push(copy(position + edits, position + edits + 1, true));
    const second = position + edits;
    for (let first = position; kinds.transpose && first < second && second < end; first++) {
      if (letters[first] === letters[second] || this.isFixed(second, second + 1)) continue;
      moves.push(copy(second, (first + 1) * width + second + 1, false));
    }
    if (edits !== 1 || !kinds.replace || position === end) return moves;
    const likely = this.lookalikes[letters[position]] ?? [];
    return [...likely.map((letter) => invent(place + 1, letter)), ...moves, invent(place + 1)];
  }
}
