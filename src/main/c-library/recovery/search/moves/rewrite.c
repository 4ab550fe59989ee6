// Builds, from left to right, a move that makes several edits or lays out its own text.
#pragma once
#include "move.c"

typedef struct {
  Run *run;
  TokenId start, end;
  Edits edits;
  Pieces pieces;
} Rewrite;

static Rewrite start_rewrite(Run *run, TokenId start) {
  return (Rewrite){.run = run, .start = start, .end = start};
}

static void add_copies(Run *run, Pieces *pieces, TokenId start, TokenId end) {
  for (TokenId token = start; token < end; token++) {
    add_piece(run, pieces, kind_of(run, token), text_of(run, token), token);
    LAST(*pieces).range = range_of(run, token);
  }
}

// From a list of terminals and texts.
static Pieces pieces_by_id(Run *run, int id) {
  Pieces pieces = {0};
  Ints list = list_by_id(id);
  for (int i = 0; i < list.count; i += 2)
    add_piece(run, &pieces, list.at[i], text_by_id(list.at[i + 1]), NO_TOKEN);
  return pieces;
}

static Text spelt(Run *run, const Piece *pieces, int count) {
  Buffer text = {0};
  for (int i = 0; i < count; i++) {
    if (i > 0) add_text(run->scratch, &text, BLANK);
    add_text(run->scratch, &text, pieces[i].text);
  }
  return text_in(text);
}

// By itself, for what lies between tokens.
static void rewrite_text(Rewrite *rewrite, Range range, Text insert) {
  Edit edit = {range.start, range.end, insert, false};
  if (range.start < range.end || insert.length > 0)
    PUSH(rewrite->run->scratch, rewrite->edits, edit);
}

// Puts `pieces` in place of the input tokens from `from` up to `to`, by an edit of the text.
static void rewrite_tokens(Rewrite *rewrite, TokenId from, TokenId to, Pieces pieces, Range range,
                           Text insert) {
  add_copies(rewrite->run, &rewrite->pieces, rewrite->end, from);
  for (int i = 0; i < pieces.count; i++) {
    PUSH(rewrite->run->scratch, rewrite->pieces, pieces.at[i]);
    LAST(rewrite->pieces).range = (Range){i > 0 ? range.end : range.start, range.end};
  }
  rewrite_text(rewrite, range, insert);
  rewrite->end = to;
}

// Adds nothing if it makes no edit.
static void add_rewrite(MoveList *moves, Rewrite *rewrite, MoveKind kind, Price price, Range range,
                        Part complaint) {
  if (rewrite->edits.count == 0) return;
  Rewritten *rewritten = NEW(rewrite->run->scratch, Rewritten, 1);
  sort_edits(rewrite->edits);
  *rewritten = (Rewritten){rewrite->edits, complaint, range};
  add_spelt_move(rewrite->run, moves, kind, rewrite->start, rewrite->end, rewrite->pieces, price);
  LAST(*moves).rewritten = rewritten;
}
