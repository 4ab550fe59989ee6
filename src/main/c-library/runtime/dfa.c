// The lexer's automaton for its first start condition, packed as the LR tables are. It scans no
// input: it only tells what a word would be, and whether two tokens would run together.
#pragma once
#include "language.c"

// A state's row in `DFA_ROWS`: its base in `DFA_CELLS`; for a class that has no cell there, the
// next state, or below 0 the state whose row answers instead; and a terminal, `NO_MATCH` or
// `SKIPPED`.
enum { DFA_BASE, DFA_OTHERWISE, DFA_OUTCOME };

#include "generated/dfa.h"

enum { DEAD_STATE, START_STATE };
enum { SKIPPED = -1, NO_MATCH, LONGEST_SKETCHED = 256 };

static int step_dfa(int state, int code) {
  int column = RANGE_CLASSES[count_up_to(RANGE_STARTS, COUNT_OF(RANGE_STARTS), code) - 1];
  for (;; state = -DFA_ROWS[state][DFA_OTHERWISE]) {
    int cell = DFA_ROWS[state][DFA_BASE] + column;
    if (DFA_CELLS[cell][0] == column) return DFA_CELLS[cell][1];
    if (DFA_ROWS[state][DFA_OTHERWISE] >= 0) return DFA_ROWS[state][DFA_OTHERWISE];
  }
}

// `UNDEFINED` unless the text is exactly one token.
MAY_BE_UNUSED static Symbol terminal_of(Text text) {
  int state = START_STATE;
  for (int at = 0, code; state && (code = code_at(text, at)) >= 0; at += units_of(code)) {
    state = step_dfa(state, code);
  }
  return most(DFA_ROWS[state][DFA_OUTCOME], UNDEFINED);
}

// Appends the terminals of a text.
static void sketch(Arena *arena, Text text, IntList *kinds) {
  for (int start = 0, end; start < text.length; start = end) {
    Symbol kind = UNDEFINED;
    end = start + 1;
    Text seen = slice(text, 0, start + LONGEST_SKETCHED);
    for (int at = start, state = START_STATE; state && at < seen.length;) {
      int code = code_at(seen, at);
      at += units_of(code);
      state = step_dfa(state, code);
      if (DFA_ROWS[state][DFA_OUTCOME] == NO_MATCH) continue;
      kind = DFA_ROWS[state][DFA_OUTCOME];
      end = at;
    }
    if (kind != SKIPPED) push_int(arena, kinds, kind);
  }
}
