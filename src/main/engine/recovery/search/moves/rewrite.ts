import type { SymbolId, TokenId } from '../../../runtime/ids';
import type { ParseRun } from '../../../runtime/parse-run';
import type { RescannedToken } from '../../../runtime/scanner/rescan';
import type { Range, TextEdit } from '../../../text/range';
import type { Weight } from '../scoring/weights';
import type { Fact } from '../../../runtime/messages/fact';
import { type Move, type MoveKind, newMove } from './move';

/** A token that is yet to be given a place. */
export type Piece = [kind: SymbolId, text: string];

/** Builds, from left to right, a move that makes several edits or lays out its own text. */
export class Rewrite {
  readonly edits: TextEdit[] = [];
  private readonly tokens: RescannedToken[] = [];
  private end: TokenId;

  constructor(
    private readonly run: ParseRun,
    private readonly start: TokenId,
  ) {
    this.end = start;
  }

  /** Puts `pieces` in place of the input tokens from `from` up to `to`, by an edit of the text. */
  replace(
    from: TokenId,
    to: TokenId,
    pieces: readonly Piece[],
    start: number,
    end: number,
    insert: string,
  ): void {
    const { run, tokens } = this;
    for (const [kind, text] of piecesOf(run, this.end, from)) {
      tokens.push({ kind, text, ...run.rangeOf(this.end++), isEdited: false });
    }
    pieces.forEach(([kind, text], index) => {
      tokens.push({ kind, text, start: index > 0 ? end : start, end, isEdited: true });
    });
    this.edit(start, end, insert);
    this.end = to;
  }

  /** By itself, for what lies between tokens. */
  edit(start: number, end: number, insert: string): void {
    if (start < end || insert) this.edits.push({ start, end, insert });
  }

  toMove(kind: MoveKind, weight: Weight, amount: number, range: Range, complaint: Fact): Move {
    const { start, end, edits, tokens } = this;
    const [added, texts] = [tokens.map((it) => it.kind), tokens.map((it) => it.text)];
    edits.sort((a, b) => a.start - b.start);
    return newMove(kind, start, end, added, [[weight, amount]], texts, {
      edits,
      tokens,
      complaint,
      range,
    });
  }
}

export function piecesOf(run: ParseRun, start: TokenId, end: TokenId): Piece[] {
  const pieces: Piece[] = [];
  for (let token = start; token < end; token++) {
    pieces.push([run.kindOf(token), run.textOf(token) ?? '']);
  }
  return pieces;
}

export function spelt(pieces: readonly Piece[]): string {
  return pieces.map((it) => it[1]).join(' ');
}
