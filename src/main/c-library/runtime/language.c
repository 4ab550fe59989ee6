// What every strategy knows of the language. Its data holds no pointers, which would need
// relocating: a text is an index into `TEXTS`, and a list one into `LISTS`.
#pragma once
#include "../text/text.c"
#include "ids.c"

typedef int32_t TextId;
typedef int32_t ListId;

// Stands for no text, or no list.
enum { ABSENT };

#include "generated/pools.h"

typedef struct {
  // Bison's.
  int32_t number;
  // What users read; how a fixed terminal is typed; and what a repair writes for it.
  TextId label, text, sample;
  // No text stands for it alone, yet it comes.
  bool is_virtual;
  // It begins phrases and ends none, so an inserted one belongs with the next token.
  bool opens;
  // Messages have a name for it.
  bool is_named;
} Terminal;

#include "generated/language.h"

// Two units of length come first.
static Text text_by_id(TextId id) {
  return id == ABSENT ? NO_TEXT : (Text){&TEXTS[id + 2], TEXTS[id] << 16 | TEXTS[id + 1]};
}

// Its length comes first. An absent one is empty.
static Ints list_by_id(ListId id) { return (Ints){&LISTS[id + 1], LISTS[id]}; }

static bool is_generic(Symbol terminal) { return TERMINALS[terminal].text == ABSENT; }
static bool is_writable(Symbol terminal) { return TERMINALS[terminal].sample != ABSENT; }

// For a token number of Bison's.
static Symbol terminal_numbered(int number) {
  if (is_between(number, 0, COUNT_OF(TERMINALS_BY_NUMBER) - 1)) return TERMINALS_BY_NUMBER[number];
  for (Symbol terminal = UNDEFINED + 1; terminal < TERMINAL_COUNT; terminal++) {
    if (TERMINALS[terminal].number == number) return terminal;
  }
  return UNDEFINED;
}

static Text folded(Arena *arena, Text text) {
  return IGNORES_CASE ? mapped(arena, text, lower_code) : text;
}
