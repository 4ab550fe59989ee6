// What the search knows of the language's terminals.
#pragma once
#include "../../runtime/language.c"

// Each is a bit, so that several can be asked for at once. A token before the first has none.
enum {
  TERMINATOR_ROLE = 1 << 0,
  SEPARATOR_ROLE = 1 << 1,
  OPENER_ROLE = 1 << 2,
  CLOSER_ROLE = 1 << 3,
  MARGIN_ROLE = 1 << 4,
  MARK_ROLE = 1 << 5,
  KEYWORD_ROLE = 1 << 6,
  WORD_ROLE = 1 << 7,
  LITERAL_ROLE = 1 << 8,
  ANY_WORD = KEYWORD_ROLE | WORD_ROLE,
  ENDS_OPERAND = TERMINATOR_ROLE | SEPARATOR_ROLE | CLOSER_ROLE
};

typedef struct {
  // Itself, for a move to point to.
  Symbol terminal;
  // The one that closes it, or 0. Words count: `begin` is closed by `end`.
  Symbol closer;
  int16_t role;
  // Its role in more detail.
  int8_t sort;
  // It closes another.
  bool closes;
  // It is a string's quote, as a token by itself.
  bool is_quote;
} Traits;

#include "generated/search.h"

OUTLINE static bool has_role(Symbol terminal, int roles) {
  return terminal != NO_SYMBOL && TRAITS[terminal].role & roles;
}
static Symbol closer_of(Symbol terminal) { return TRAITS[terminal].closer; }
OUTLINE static bool is_closer(Symbol terminal) {
  return terminal != NO_SYMBOL && TRAITS[terminal].closes;
}
static bool is_bracket(Symbol terminal) {
  return terminal != NO_SYMBOL && (closer_of(terminal) || is_closer(terminal));
}

static Ints only(Symbol terminal) { return (Ints){&TRAITS[terminal].terminal, 1}; }
