// The insertions and replacements of single terminals. The export has priced them, cheapest first.
#pragma once
#include "move.c"

typedef struct {
  int32_t kind, price;
} Terms;

#include "generated/offers.h"

// An offer is one number, for its terminal and its terms.
static Symbol offered_terminal(int offer) { return (Symbol)((unsigned)offer % TERMINAL_COUNT); }
static const Terms *terms_of(int offer) { return &OFFER_TERMS[(unsigned)offer / TERMINAL_COUNT]; }

// They include the old terminal itself, so that terminals can share a list.
static Ints replacements_of(const Run *run, TokenId token) {
  Symbol kind = kind_of(run, token);
  Text text = kind == UNDEFINED ? label_of(run, token) : EMPTY;
  bool is_stray_mark = text.length == 1 && text.at[0] < COUNT_OF(STRAY_REPLACEMENTS);
  return list_by_id(is_stray_mark ? STRAY_REPLACEMENTS[text.at[0]] : REPLACEMENTS[kind]);
}

// Whether `next` can follow a terminal anywhere. This rules out most offers without a trial.
static bool can_precede(Symbol terminal, Symbol next) {
  return has_bit(PREDECESSORS[next], terminal);
}
