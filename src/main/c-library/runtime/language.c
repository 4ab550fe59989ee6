// What every strategy knows of the language. Its data holds no pointers, which would need
// relocating: a `TextId` is an index into `TEXTS`, and a `ListId` one into `LISTS`.
#pragma once
#include "../text/text.c"
#include "ids.c"

// Stands for no text, or no list.
enum { ABSENT };

#include "generated/pools.h"

typedef struct {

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
static Text text_by_id(int id) {
  return id == ABSENT ? NO_TEXT : (Text){&TEXTS[id + 2], TEXTS[id] << 16 | TEXTS[id + 1]};
}

// Its length comes first. An absent one is empty.
OUTLINE static Ints list_by_id(int id) { return (Ints){&LISTS[id + 1], LISTS[id]}; }

static bool is_generic(Symbol terminal) { return TERMINALS[terminal].text == ABSENT; }
static bool is_writable(Symbol terminal) { return TERMINALS[terminal].sample != ABSENT; }

// For one of Bison's `TOKEN_NUMBERS`.
static Symbol terminal_numbered(int number) {
  if (is_between(number, 0, COUNT_OF(TERMINALS_BY_NUMBER) - 1)) return TERMINALS_BY_NUMBER[number];
  for (Symbol terminal = UNDEFINED + 1; terminal < TERMINAL_COUNT; terminal++) {
    if (TOKEN_NUMBERS[terminal] == number) return terminal;
  }
  return UNDEFINED;
}

// Past ASCII, the cases are known only of the letters that the language's own texts have. No others
// need compare equal.
static int other_case(int code, const int32_t *codes, const int32_t *others, int count) {
  int index = count_up_to(codes, count, code) - 1;
  return index >= 0 && codes[index] == code ? others[index] : code;
}

static bool is_capital(int code) { return is_between(code, 'A', 'Z'); }

COLD static int lower_code(int code) {
  return is_capital(code) ? code + 32
                          : other_case(code, CAPITALS, CAPITALS_LOWERED, COUNT_OF(CAPITALS));
}

MAY_BE_UNUSED COLD static int upper_code(int code) {
  return is_capital(code - 32)
             ? code - 32
             : other_case(code, SMALL_LETTERS, SMALL_LETTERS_RAISED, COUNT_OF(SMALL_LETTERS));
}

static Text folded(Arena *arena, Text text) {
  return IGNORES_CASE ? mapped(arena, text, lower_code) : text;
}
