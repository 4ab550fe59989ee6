import type { SymbolId, TokenId } from '../../../runtime/ids';
import type { ParseRun } from '../../../runtime/parse-run';
import type { RescannedToken } from '../../../runtime/scanner/rescan';
import type { TextEdit } from '../../../text/range';
import type { Charge } from '../scoring/prices';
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

  /** Puts `pieces` in place of the input tokens from `from` up to `to`, by `edit` if they have text. */
  replace(from: TokenId, to: TokenId, pieces: readonly Piece[], edit?: TextEdit): void {
    const { run, tokens } = this;
    for (const [kind, text] of piecesOf(run, this.end, from)) {
      tokens.push({ kind, text, ...run.rangeOf(this.end++), isEdited: false });
    }
    pieces.forEach(([kind, text], index) => {
      const { start, end } = edit ?? {
        start: run.tokens.starts[from],
        end: run.tokens.starts[from],
      };
      tokens.push({ kind, text, start: index > 0 ? end : start, end, isEdited: true });
    });
    if (edit) this.edits.push(edit);
    this.end = to;
  }

  /** It is reported at the input token `culprit`. */
  toMove(kind: MoveKind, charges: readonly Charge[], culprit: TokenId, message: string): Move {
    const { start, end, edits, tokens } = this;
    const [added, texts] = [tokens.map((it) => it.kind), tokens.map((it) => it.text)];
    const range = this.run.rangeOf(culprit);
    return newMove(kind, start, end, added, charges, texts, { edits, tokens, message, range });
  }
}

export function piecesOf(run: ParseRun, start: TokenId, end: TokenId): Piece[] {
  const pieces: Piece[] = [];
  for (let token = start; token < end; token++) {
    pieces.push([run.kindOf(token), run.textOf(token) ?? '']);
  }
  return pieces;
}
