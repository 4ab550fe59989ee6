// A habit is an edit in its setting, such as inserting "*" after a number. A profile can make the
// habits of its programs' authors cheaper, and others dearer.
#pragma once
#include "../scene.c"
#include "passage.c"

enum { LONGEST_HABIT = 2 };
// What it removes and adds; the symbol or the name that it must follow, or the symbol that it must
// precede. `NO_SYMBOL` fills the rest.
enum {
  HABIT_REMOVED,
  HABIT_ADDED = LONGEST_HABIT,
  HABIT_AFTER = 2 * LONGEST_HABIT,
  HABIT_BEFORE,
  HABIT_PRICE
};

#include "generated/habits.h"

// `HABITS` is sorted.
static Price price_of_habit(int32_t *key, int after, Symbol before) {
  key[HABIT_AFTER] = after;
  key[HABIT_BEFORE] = before;
  for (int low = 0, high = HABIT_COUNT; low < high;) {
    int middle = low + (high - low) / 2, same = 0;
    const int32_t *habit = HABITS[middle];
    while (same < HABIT_PRICE && habit[same] == key[same]) same++;
    if (same == HABIT_PRICE) return (Price)habit[HABIT_PRICE] * ONE;
    if (habit[same] < key[same]) low = middle + 1;
    else high = middle;
  }
  return 0;
}

static Price price_of_habits(const Scene *scene, const Move *move) {
  if (HABIT_COUNT == 0 || move->rewritten) return 0;
  const Run *run = scene->run;
  TokenId start = move->start, end = move->end;
  if (most(end - start, move->added.count) > LONGEST_HABIT) return 0;
  int32_t key[HABIT_PRICE];
  for (int i = 0; i < LONGEST_HABIT; i++) {
    key[HABIT_REMOVED + i] = start + i < end ? kind_of(run, start + i) : NO_SYMBOL;
    key[HABIT_ADDED + i] = i < move->added.count ? move->added.at[i] : NO_SYMBOL;
  }
  Symbol previous = start > 0 ? kind_of(run, start - 1) : LINE_BREAK;
  Price price =
      price_of_habit(key, NO_SYMBOL, NO_SYMBOL) + price_of_habit(key, previous, NO_SYMBOL) +
      price_of_habit(key, NO_SYMBOL, opens_line(scene, end) ? LINE_BREAK : kind_of(run, end));
  if (has_role(previous, WORD_ROLE))
    price += price_of_habit(key, hash_of_word(label_of(run, start - 1)), NO_SYMBOL);
  return price;
}
