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
#define EMEND_BLOCK_SIZE 16384
#endif

// To its program a syntax error is rare, so `COLD` code, and all that only it calls, is compiled
// for size. The few `HOT` functions are compiled for speed. `INLINE` and `OUTLINE` stand where
// measuring found the compiler's own choice wanting, and `MAY_BE_UNUSED` on what only one strategy
// calls.
#ifdef __GNUC__
#define COLD __attribute__((cold))
#define HOT __attribute__((hot))
#define INLINE inline __attribute__((always_inline))
#define OUTLINE __attribute__((noinline))
#define MAY_BE_UNUSED __attribute__((unused))
#define NEVER_RETURNS __attribute__((noreturn))
#else
#define COLD
#define HOT
#define INLINE inline
#define OUTLINE
#define MAY_BE_UNUSED
#define NEVER_RETURNS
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

COLD static void give_back(const emend_allocator *allocator, void *block) {
  if (!allocator->allocate) free(block);
  else if (allocator->release) allocator->release(allocator->context, block);
}

COLD NEVER_RETURNS static void fail(Heap *heap, emend_status status) {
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

// Makes room in a `LIST` of any type, whose fields it copies so as not to read them as another
// type's.
COLD static void reserve(Arena *arena, void *any_list, int extra, size_t each) {
  LIST(void) list;
  memcpy(&list, any_list, sizeof list);
  if (list.capacity - list.count >= extra) return;
  if (extra > INT32_MAX / 2 - list.count) fail(arena->heap, EMEND_OUT_OF_MEMORY);
  list.capacity = extra > list.count + 8 ? list.count + extra : 2 * list.count + 8;
  void *larger = allocate(arena, list.capacity, each);
  list.at = list.count > 0 ? memcpy(larger, list.at, (size_t)list.count * each) : larger;
  memcpy(any_list, &list, sizeof list);
}

#define RESERVE(arena, list, extra)                                                                \
  ((list).capacity - (list).count < (extra) ? reserve(arena, &(list), extra, sizeof *(list).at)    \
                                            : (void)0)
#define PUSH(arena, list, value)                                                                   \
  (RESERVE(arena, list, 1), (void)((list).at[(list).count] = (value)), (void)(list).count++)
#define LAST(list) ((list).at[(list).count - 1])
