#pragma once
#include "../../../runtime/lr/stack-forest.c"
#include "../../../runtime/messages/say.c"
#include "../scoring/prices.c"

#include "generated/move-kinds.h"

// A token that a move spells itself.
typedef struct {
  Symbol kind;
  Text text;
  // The input token that it is a copy of, or `NO_TOKEN`.
  TokenId source;
  // Only a `Rewritten` places its pieces.
  Range range;
} Piece;

typedef LIST(Piece) Pieces;

// What a move has that makes several edits, or lays out its own text.
typedef struct {
  Edits edits;
  Part complaint;
  // Where to report it.
  Range range;
} Rewritten;

// One edit: it puts `added` in place of the input tokens from `start` up to `end`.
typedef struct {
  MoveKind kind;
  TokenId start, end;
  Ints added;
  // For the edit itself. Its circumstances add surcharges.
  Price price;
  // In step with `added`, where the texts are not the terminals' own; else NULL.
  const Piece *pieces;
  const Rewritten *rewritten;
} Move;

typedef LIST(Move) MoveList;

enum { MOST_MOVES = 4 };
// The parse accepts, or goes on for as far as the search looks.
enum { CLEAR = (1 << 30) - 1 };

// A sequence of moves, and what came of it.
typedef struct Repair {
  const Move *moves[MOST_MOVES];
  int count;
  // After the last move.
  Stack stack;
  // The input token at which the parse stops next, or `CLEAR`.
  TokenId reach;
  // The price of the moves, and that with the price of the error that it leaves.
  Price cost, estimate;
  // The repair that lacks the last move, and that move.
  const struct Repair *from;
  Move last;
} Repair;

typedef LIST(const Repair *) Repairs;

static const Ints NOTHING = {NULL, 0};

static void add_move(Run *run, MoveList *moves, MoveKind kind, TokenId start, TokenId end,
                     Ints added, Price price) {
  Move move = {kind, start, end, added, price, NULL, NULL};
  PUSH(run->scratch, *moves, move);
}

static void add_spelt_move(Run *run, MoveList *moves, MoveKind kind, TokenId start, TokenId end,
                           Pieces pieces, Price price) {
  Symbol *added = NEW(run->scratch, Symbol, pieces.count);
  for (int i = 0; i < pieces.count; i++) added[i] = pieces.at[i].kind;
  add_move(run, moves, kind, start, end, (Ints){added, pieces.count}, price);
  LAST(*moves).pieces = pieces.at;
}

static void add_piece(Run *run, Pieces *pieces, Symbol kind, Text text, TokenId source) {
  Piece piece = {kind, text, source, {0, 0}};
  PUSH(run->scratch, *pieces, piece);
}

static Symbol first_added(const Move *move) {
  return move->added.count > 0 ? move->added.at[0] : NO_SYMBOL;
}

// The first that it adds, or else the one that it removes.
static Symbol edited_kind(const Run *run, const Move *move) {
  return move->added.count > 0 ? move->added.at[0] : kind_of(run, move->start);
}

static bool is_sequel(const Move *move) { return move->kind == MOVE_COUNTERPART; }

// The same number for moves that mend the same mistake in different places.
static int64_t mistake_of(const Run *run, const Move *move) {
  if (move->rewritten) return -move->rewritten->edits.count;
  int64_t old = move->start < move->end ? kind_of(run, move->start) : 0;
  int lengths = 8 * least(7, move->end - move->start) + least(7, move->added.count);
  return 64 * (old * TERMINAL_COUNT + most(first_added(move), 0)) + lengths;
}
