// Tokens as the token models see them: a row for each, with the clues to it that the text before
// gives.
#pragma once
#include "../config.c"

// The models see line breaks, as a symbol that no text holds.
enum { LINE_BREAK = ERROR_TOKEN };
// The hashes of spellings lie from here up. That of no letters stands for an unknown or made-up
// name.
enum { FIRST_WORD = 1 << 20, RARE_WORD = FIRST_WORD };
// A count of separators is held below zero, and up to this many.
enum { MOST_ITEMS = 7 };

#include "generated/columns.h"

typedef struct {
  int32_t cells[COLUMN_OUTER + 1];
} Row;

// Rows never change, so that the readings of several repairs can branch off one.
typedef LIST(Row) Passage;

// The same whatever the case of ASCII letters.
static int hash_of_word(Text text) {
  uint32_t hash = 0;
  for (int at = 0; at < text.length; at++) hash = (hash ^ (text.at[at] | 32U)) * 16777619U;
  return FIRST_WORD + (int)(hash >> 3);
}

// With room for some rows after the first, which stands for the start of the text.
static Passage start_passage(Arena *arena, int room) {
  Passage passage = {NEW(arena, Row, room + 1), 1, room + 1};
  passage.at[0] = (Row){{[COLUMN_ITEMS] = -1}};
  return passage;
}

// Adds the row of a token that follows the row `previous`, and returns its index.
static int append_row(Arena *arena, Passage *passage, int previous, Symbol symbol, int word) {
  RESERVE(arena, *passage, 1);
  const int32_t *before = passage->at[previous].cells;
  Symbol last = before[COLUMN_SYMBOL];
  Row *row = &passage->at[passage->count];
  *row = passage->at[has_role(last, CLOSER_ROLE) ? before[COLUMN_OUTER] : previous];
  int32_t *cells = row->cells;
  cells[COLUMN_SYMBOL] = symbol;
  cells[COLUMN_WORD] = word;
  cells[COLUMN_ENDING] = has_role(symbol, SEPARATOR_ROLE | CLOSER_ROLE) ? symbol : END_OF_INPUT;
  cells[COLUMN_SYMBOL1] = last;
  cells[COLUMN_SYMBOL2] = before[COLUMN_SYMBOL1];
  cells[COLUMN_SYMBOL3] = before[COLUMN_SYMBOL2];
  cells[COLUMN_WORD1] = before[COLUMN_WORD];
  cells[COLUMN_WORD2] = before[COLUMN_WORD1];
  if (has_role(last, OPENER_ROLE)) {
    cells[COLUMN_OPENER] = last;
    cells[COLUMN_HEAD] = before[COLUMN_WORD1];
    cells[COLUMN_OUTER] = previous;
  }
  if (has_role(last, OPENER_ROLE | TERMINATOR_ROLE)) cells[COLUMN_ITEMS] = -1;
  if (has_role(last, SEPARATOR_ROLE) && cells[COLUMN_ITEMS] >= -MOST_ITEMS) cells[COLUMN_ITEMS]--;
  if (has_role(last, OPENER_ROLE | TERMINATOR_ROLE | SEPARATOR_ROLE | MARK_ROLE | KEYWORD_ROLE))
    cells[COLUMN_MARK] = last;
  return passage->count++;
}
