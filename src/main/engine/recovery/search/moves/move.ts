import type { SymbolId, TokenId } from '../../../runtime/ids';
import type { Stack } from '../../../runtime/lr/stack-forest';
import type { RescannedToken } from '../../../runtime/scanner/rescan';
import type { ScanPoint } from '../../../runtime/scanner/scan-point';
import type { Range, TextEdit } from '../../../text/range';
import type { Fact } from '../../../runtime/messages/fact';
import type { Charge } from '../scoring/prices';

export enum MoveKind {
  insert,
  delete,
  /** A few tokens, or a line, deleted together. */
  deleteRun,
  /** By a token that the old one does not suggest. */
  replace,
  /** A mark, by one that it may have been mistyped for. */
  similar,
  /** A keyword, by a name. */
  reserved,
  respell,
  split,
  join,
  swap,
  /** It does to a closer what an earlier move did to its opener. */
  counterpart,
  completion,
  /** Another language's spelling, by this one's. */
  translate,
  reorder,
  chain,
  /** It finishes a phrase or a line that stops short. */
  halfTyped,
  joinLines,
  characters,
}

/** The stack before an input token, for those since the last repair and up to the error. */
export type StackAt = (token: TokenId) => Stack;

/** One edit: it puts `added` in place of the input tokens from `start` up to `end`. */
export interface Move {
  readonly kind: MoveKind;
  readonly start: TokenId;
  readonly end: TokenId;
  readonly added: readonly SymbolId[];
  /** For the edit itself. Its circumstances add surcharges. */
  readonly charges: readonly Charge[];
  /** Of the added tokens, where they are not the terminals' own. */
  readonly texts: readonly string[] | undefined;
  readonly characters: CharacterEdit | undefined;
}

export interface CharacterEdit {
  edits: TextEdit[];
  /** What the edited text scans as, in step with the move's `added`. */
  tokens: RescannedToken[];
  complaint: Fact;
  /** Where to report it, if not at its first edit. */
  range?: Range;
  /** Where to scan on from, unless the input after the move is surely read as before. */
  next?: ScanPoint;
}

/** A sequence of moves, and what came of it. */
export interface Repair {
  readonly moves: readonly Move[];
  /** The repair that lacks the last move, and the stack on which that move was made. */
  readonly from: Repair | undefined;
  readonly before: Stack;
  /** The price of the moves. */
  readonly cost: number;
  /** With the price of the error that it leaves. */
  readonly estimate: number;
  /** After the last move. */
  readonly stack: Stack;
  /** The input token at which the parse stops next, or `CLEAR`. */
  readonly reach: TokenId;
}

/** The parse accepts, or goes on for as far as the search looks. */
export const CLEAR = 2 ** 30 - 1;

/** All moves have one shape, which keeps the search's loops quick. */
export function newMove(
  kind: MoveKind,
  start: TokenId,
  end: TokenId,
  added: readonly SymbolId[],
  charges: readonly Charge[],
  texts?: readonly string[],
  characters?: CharacterEdit,
): Move {
  return { kind, start, end, added, charges, texts, characters };
}

export function lastMove(moves: readonly Move[]): Move {
  return moves[moves.length - 1];
}

export function isSequel({ kind }: Move): boolean {
  return kind === MoveKind.counterpart;
}

export function grouped(
  moves: readonly Move[],
  joins: (last: Move, move: Move) => boolean,
): Move[][] {
  const groups: Move[][] = [];
  moves.forEach((move, index) => {
    if (index === 0 || !joins(moves[index - 1], move)) groups.push([]);
    groups[groups.length - 1].push(move);
  });
  return groups;
}
