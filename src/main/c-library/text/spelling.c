#pragma once
#include "text.c"

// The fewest characters added, lost, changed or swapped with a neighbour that turn `a` into `b`.
// Any distance above `limit` is returned as `limit + 1`.
static int spelling_distance(Arena *arena, Text a, Text b, int limit) {
  if (abs(a.length - b.length) > limit) return limit + 1;
  int *two_back = NEW(arena, int, 3 * (b.length + 1));
  int *previous = two_back + b.length + 1, *row = previous + b.length + 1;
  for (int j = 0; j <= b.length; j++) previous[j] = j;
  for (int i = 1; i <= a.length; i++) {
    row[0] = i;
    for (int j = 1; j <= b.length; j++) {
      int change = previous[j - 1] + (a.at[i - 1] != b.at[j - 1]);
      row[j] = least(change, least(previous[j], row[j - 1]) + 1);
      if (i > 1 && j > 1 && a.at[i - 1] == b.at[j - 2] && a.at[i - 2] == b.at[j - 1]) {
        row[j] = least(row[j], two_back[j - 2] + 1);
      }
    }
    int *spare = two_back;
    two_back = previous;
    previous = row;
    row = spare;
  }
  return least(previous[b.length], limit + 1);
}
