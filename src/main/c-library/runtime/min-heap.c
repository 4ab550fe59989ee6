// A priority queue. Equal priorities come out in the order in which they went in, so it also sorts.
#pragma once
#include "../text/memory.c"

typedef struct {
  int64_t priority;
  int order;
  void *value;
} HeapEntry;

// All zero is an empty one.
typedef struct {
  LIST(HeapEntry) entries;
  int pushed;
} MinHeap;

static bool precedes(const HeapEntry *a, const HeapEntry *b) {
  return a->priority < b->priority || (a->priority == b->priority && a->order < b->order);
}

static void heap_push(Arena *arena, MinHeap *heap, void *value, int64_t priority) {
  RESERVE(arena, heap->entries, 1);
  HeapEntry *entries = heap->entries.at;
  int index = heap->entries.count++;
  for (; index > 0 && entries[(index - 1) / 2].priority > priority; index = (index - 1) / 2) {
    entries[index] = entries[(index - 1) / 2];
  }
  entries[index] = (HeapEntry){priority, heap->pushed++, value};
}

// NULL if it is empty.
static void *heap_pop(MinHeap *heap) {
  if (heap->entries.count == 0) return NULL;
  HeapEntry *entries = heap->entries.at;
  int count = --heap->entries.count, index = 0;
  void *value = entries[0].value;
  for (int child = 1; child < count; child = 2 * index + 1) {
    if (child + 1 < count && precedes(&entries[child + 1], &entries[child])) child++;
    if (precedes(&entries[count], &entries[child])) break;
    entries[index] = entries[child];
    index = child;
  }
  entries[index] = entries[count];
  return value;
}
