// The LR tables, packed. The rows of all states lie across each other in `LR_CELLS`, each from a
// base of its own, and a cell names its symbol to show whose it is. A state's commonest reduction
// is left out of its row, for a set of the terminals on which it is made: so there are still no
// default reductions.
#pragma once
#include "language.c"

typedef struct {
  // The bases of its terminals and of its nonterminals.
  int32_t actions, gotos;
  // The commonest reduction, as an action, and where its terminals are in `LOOKAHEADS`.
  int32_t reduction, lookaheads;
} LrRow;

#include "generated/lr-tables.h"

// Above 0 it shifts to that state, below 0 it reduces by that rule, and 0 is an error.
static inline int action_of(State state, Symbol terminal) {
  const LrRow *row = &LR_ROWS[state];
  if (has_bit(&LOOKAHEADS[row->lookaheads], terminal)) return row->reduction;
  int cell = row->actions + terminal;
  return LR_CELLS[cell][0] == terminal ? LR_CELLS[cell][1] : 0;
}

// 0 if there is no transition.
static inline State goto_of(State state, Symbol nonterminal) {
  int cell = LR_ROWS[state].gotos + nonterminal - TERMINAL_COUNT;
  return LR_CELLS[cell][0] == nonterminal ? LR_CELLS[cell][1] : 0;
}

// After a reduction, where a transition is certain.
static inline State goto_after(State state, int rule) {
  return LR_CELLS[LR_ROWS[state].gotos + RULE_LEFTS[rule] - TERMINAL_COUNT][1];
}
