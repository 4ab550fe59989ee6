// The plain LR driver, on one array stack with no history. Correct text meets nothing else.
#pragma once
#include "../lr-tables.c"
#include "../parse-run.c"

// Parses the input from `from` up to `to`. Returns `to`, or else the token in error, which spoils
// the stack.
static int parse_plainly(const Run *run, Arena *arena, IntList *stack, int from, int to) {
  State state = LAST(*stack);
  for (int token = from; token < to; token++) {
    Symbol terminal = run->all.at[token].kind;
    int action;
    while ((action = action_of(state, terminal)) < 0) {
      stack->count -= RULE_LENGTHS[-action];
      state = goto_after(LAST(*stack), -action);
      PUSH(arena, *stack, state);
    }
    if (action == 0) return token;
    state = action;
    PUSH(arena, *stack, state);
  }
  return to;
}
