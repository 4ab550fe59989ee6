#pragma once
#include "text.c"

typedef struct {
  int start, end;
} Range;

// Replaces a range of a text.
typedef struct {
  int start, end;
  Text insert;
  // It stands for a change of tokens that no edit can make.
  bool is_futile;
} Edit;

typedef LIST(Edit) Edits;

// By their starts, and else in the order that they have. They are few, or nearly sorted.
MAY_BE_UNUSED static void sort_edits(Edits edits) {
  for (int i = 1; i < edits.count; i++) {
    Edit edit = edits.at[i];
    int place = i;
    for (; place > 0 && edits.at[place - 1].start > edit.start; place--) {
      edits.at[place] = edits.at[place - 1];
    }
    edits.at[place] = edit;
  }
}

// A range of a text, after edits that are in order.
MAY_BE_UNUSED static Text apply_edits(Arena *arena, Text text, Range range, Edits edits) {
  Buffer result = {0};
  for (int i = 0; i < edits.count; i++) {
    add_text(arena, &result, slice(text, range.start, edits.at[i].start));
    add_text(arena, &result, edits.at[i].insert);
    range.start = most(range.start, edits.at[i].end);
  }
  add_text(arena, &result, slice(text, range.start, range.end));
  return text_in(result);
}
