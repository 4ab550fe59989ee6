// The LR tables, packed. The rows of all states lie across each other in `LR_CELLS`, each from a
// base of its own, and a cell names its symbol to show whose it is. A state's commonest reduction
// is left out of its row, for a set of the terminals on which it is made: so there are still no
// default reductions.
#pragma once
#include "language.c"

// A state's row in `LR_ROWS`: the bases of its terminals and of its nonterminals; its commonest
// reduction, as an action; and where the terminals of that are in `LOOKAHEADS`.
enum { ACTION_BASE, GOTO_BASE, REDUCTION, REDUCED_ON };

#include "generated/lr-tables.h"

// Above 0 it shifts to that state, below 0 it reduces by that rule, and 0 is an error.
static INLINE int find_action(State state, Symbol terminal) {

  if (has_bit(&LOOKAHEADS[LR_ROWS[state][REDUCED_ON]], terminal)) return LR_ROWS[state][REDUCTION];
  int cell = LR_ROWS[state][ACTION_BASE] + terminal;
  return LR_CELLS[cell][0] == terminal ? LR_CELLS[cell][1] : 0;
}

// The same, where size counts for more than speed.
static int action_of(State state, Symbol terminal) { return find_action(state, terminal); }

// 0 if there is no transition.
static State goto_of(State state, Symbol nonterminal) {
  int cell = LR_ROWS[state][GOTO_BASE] + nonterminal - TERMINAL_COUNT;
  return LR_CELLS[cell][0] == nonterminal ? LR_CELLS[cell][1] : 0;
}

// After a reduction, where a transition is certain.
static INLINE State goto_after(State state, int rule) {
  return LR_CELLS[LR_ROWS[state][GOTO_BASE] + RULE_LEFTS[rule] - TERMINAL_COUNT][1];
}
