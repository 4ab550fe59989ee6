// A map from pairs of integers to integers.
#pragma once
#include "memory.c"

typedef struct {
  int32_t first, second, value;
  bool is_used;
} MapSlot;

// All zero is an empty one.
typedef struct {
  MapSlot *slots;
  int count, capacity;
} HashMap;

static MapSlot *slot_in_map(const HashMap *map, int first, int second) {
  uint32_t hash = ((uint32_t)first * 40503U + (uint32_t)second) * 0x9e3779b1U;
  for (hash ^= hash >> 15;; hash++) {
    MapSlot *slot = &map->slots[hash & (uint32_t)(map->capacity - 1)];
    if (!slot->is_used || (slot->first == first && slot->second == second)) return slot;
  }
}

// Where the value of a pair is, until the next call. A new one is 0.
static int32_t *value_in_map(Arena *arena, HashMap *map, int first, int second) {
  if (map->count >= map->capacity / 2) {
    HashMap old = *map;
    if (old.capacity > INT32_MAX / 2) fail(arena->heap, EMEND_OUT_OF_MEMORY);
    map->capacity = old.capacity ? 2 * old.capacity : 64;
    map->slots = ZEROS(arena, MapSlot, map->capacity);
    for (int i = 0; i < old.capacity; i++) {
      MapSlot slot = old.slots[i];
      if (slot.is_used) *slot_in_map(map, slot.first, slot.second) = slot;
    }
  }
  MapSlot *slot = slot_in_map(map, first, second);
  if (!slot->is_used) {
    *slot = (MapSlot){first, second, 0, true};
    map->count++;
  }
  return &slot->value;
}
