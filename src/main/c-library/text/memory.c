// Memory comes from arenas, and goes back an arena at a time. So no caller checks an allocation:
// one that fails jumps out of the whole check, which then frees the arenas.
#pragma once
#include "../emend.h"
#include <setjmp.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

// With 0, each allocation is a block of its own, whose bounds a sanitizer can see.
#ifndef EMEND_BLOCK_SIZE
#define EMEND_BLOCK_SIZE 65536
#endif

// For what only one of the strategies calls.
#ifdef __GNUC__
#define MAY_BE_UNUSED __attribute__((unused))
#else
#define MAY_BE_UNUSED
#endif

typedef struct {
  emend_allocator allocator;
  jmp_buf exit;
  emend_status failure;
} Heap;

typedef union Block {
  union Block *next;
  int64_t alignment;
} Block;

typedef struct {
  Heap *heap;
  Block *blocks;
  // The block that is being filled, and how much of it is used.
  Block *open;
  size_t used;
} Arena;

static void *obtain(const emend_allocator *allocator, size_t size) {
  return allocator->allocate ? allocator->allocate(allocator->context, size) : malloc(size);
}

static void give_back(const emend_allocator *allocator, void *block) {
  if (!allocator->allocate) free(block);
  else if (allocator->release) allocator->release(allocator->context, block);
}

static void fail(Heap *heap, emend_status status) {
  heap->failure = status;
  longjmp(heap->exit, 1);
}

static Block *add_block(Arena *arena, size_t size) {
  Block *block = obtain(&arena->heap->allocator, sizeof(Block) + size);
  if (!block) fail(arena->heap, EMEND_OUT_OF_MEMORY);
  block->next = arena->blocks;
  arena->blocks = block;
  return block;
}

static void *allocate(Arena *arena, int count, size_t each) {
  uint64_t wanted = (uint64_t)count * each;
  if (count < 0 || wanted > SIZE_MAX / 2) fail(arena->heap, EMEND_OUT_OF_MEMORY);
  if (wanted + 1 > EMEND_BLOCK_SIZE / 4) return add_block(arena, (size_t)wanted) + 1;
  size_t size = ((size_t)wanted + sizeof(Block) - 1) / sizeof(Block) * sizeof(Block);
  if (!arena->open || arena->used + size > EMEND_BLOCK_SIZE) {
    arena->open = add_block(arena, EMEND_BLOCK_SIZE);
    arena->used = 0;
  }
  arena->used += size;
  return (char *)(arena->open + 1) + arena->used - size;
}

static void *allocate_zeros(Arena *arena, int count, size_t each) {
  return memset(allocate(arena, count, each), 0, (size_t)count * each);
}

#define NEW(arena, Type, count) ((Type *)allocate(arena, count, sizeof(Type)))
#define ZEROS(arena, Type, count) ((Type *)allocate_zeros(arena, count, sizeof(Type)))

// Frees all that it holds, but keeps a block to fill again.
static void empty_arena(Arena *arena) {
  for (Block *block = arena->blocks, *next; block; block = next) {
    next = block->next;
    if (block != arena->open) give_back(&arena->heap->allocator, block);
  }
  arena->blocks = arena->open;
  if (arena->open) arena->open->next = NULL;
  arena->used = 0;
}

static void free_arena(Arena *arena) {
  arena->open = NULL;
  empty_arena(arena);
}

// An array that grows. Growing moves it, so do not hold a pointer into it across a push.
#define LIST(Type)                                                                                 \
  struct {                                                                                         \
    Type *at;                                                                                      \
    int count, capacity;                                                                           \
  }

static void *grown(Arena *arena, void *old, int count, int *capacity, int extra, size_t each) {
  if (extra > INT32_MAX / 2 - count) fail(arena->heap, EMEND_OUT_OF_MEMORY);
  *capacity = extra > count + 8 ? count + extra : 2 * count + 8;
  void *larger = allocate(arena, *capacity, each);
  return count > 0 ? memcpy(larger, old, (size_t)count * each) : larger;
}

#define RESERVE(arena, list, extra)                                                                \
  ((list).capacity - (list).count < (extra)                                                        \
       ? (void)((list).at = grown(arena, (list).at, (list).count, &(list).capacity, extra,         \
                                  sizeof *(list).at))                                              \
       : (void)0)
#define PUSH(arena, list, value)                                                                   \
  (RESERVE(arena, list, 1), (void)((list).at[(list).count] = (value)), (void)(list).count++)
#define LAST(list) ((list).at[(list).count - 1])
