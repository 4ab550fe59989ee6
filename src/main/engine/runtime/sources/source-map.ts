import { countUpTo } from '../../text/line-index';
import type { Range } from '../../text/range';
import type { IncludedFile } from './include-reader';

/** One reading of a file. A file that is included twice has two. */
export interface Inclusion extends IncludedFile {
  /** The include in the program that led to it. */
  directive: Range;
}

/** A range of the program, or of an included file. */
export interface SourceRange extends Range {
  inclusion?: Inclusion;
}

interface Piece extends SourceRange {
  /** Where it starts in the whole. */
  at: number;
}

/**
 * The text that is parsed: pieces of the program and of the files that it includes, with seams
 * between them. Seams are not empty, so the end of one piece is never the start of the next.
 */
export class SourceMap {
  text = '';
  private readonly pieces: Piece[] = [];
  /** The `at` of each piece, for searching. */
  private readonly starts: number[] = [];

  constructor(readonly program: string) {}

  get hasIncludes(): boolean {
    return this.pieces.length > 1;
  }

  append(piece: SourceRange, seam = ''): void {
    this.starts.push(this.text.length);
    this.pieces.push({ ...piece, at: this.text.length });
    this.text += (piece.inclusion?.text ?? this.program).slice(piece.start, piece.end) + seam;
  }

  /** In the file where it starts. If it ends in another, it is cut short. */
  sourceOf({ start, end }: Range): SourceRange {
    const [first, last] = [this.pieceAt(start), this.pieceAt(end)];
    const { inclusion } = first;
    const sourceEnd = last.inclusion === inclusion ? within(last, end) : first.end;
    return { inclusion, start: within(first, start), end: sourceEnd };
  }

  /** Included text stands where its include does. */
  inProgram({ start, end }: Range): Range {
    const [first, last] = [this.pieceAt(start), this.pieceAt(end)];
    return {
      start: first.inclusion?.directive.start ?? within(first, start),
      end: last.inclusion?.directive.end ?? within(last, end),
    };
  }

  /** Where an offset of the program lies in the whole. */
  fromProgram(offset: number): number {
    const piece = this.pieces.findLast((it) => !it.inclusion && it.start <= offset);
    return piece ? piece.at + Math.min(offset, piece.end) - piece.start : 0;
  }

  /** Whether it lies in the program, with no seam or included text in it. */
  isOwn({ start, end }: Range): boolean {
    const piece = this.pieceAt(start);
    return !piece.inclusion && end - piece.at <= piece.end - piece.start;
  }

  private pieceAt(offset: number): Piece {
    return this.pieces[Math.max(0, countUpTo(this.starts, offset) - 1)];
  }
}

/** An offset in a seam counts as the end of the piece before it. */
function within(piece: Piece, offset: number): number {
  return Math.min(piece.start + offset - piece.at, piece.end);
}
