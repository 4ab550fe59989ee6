// Integers, and runs of them.
#pragma once
#include "memory.c"

typedef struct {
  const int32_t *at;
  int count;
} Ints;

typedef LIST(int32_t) IntList;

static int least(int a, int b) { return a < b ? a : b; }
static int most(int a, int b) { return a > b ? a : b; }

static Ints ints_of(IntList list) { return (Ints){list.at, list.count}; }

static void push_int(Arena *arena, IntList *list, int value) { PUSH(arena, *list, value); }

static bool holds(Ints ints, int value) {
  for (int i = 0; i < ints.count; i++) {
    if (ints.at[i] == value) return true;
  }
  return false;
}

// How many of the numbers are at most `limit`.
static int count_up_to(const int32_t *sorted, int count, int limit) {
  int low = 0;
  for (int high = count; low < high;) {
    int middle = low + (high - low) / 2;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

static INLINE bool has_bit(const uint8_t *bits, int index) {
  return bits[(unsigned)index / 8] >> (unsigned)index % 8 & 1;
}
