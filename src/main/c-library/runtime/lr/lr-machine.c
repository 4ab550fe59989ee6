// The plain LR driver, on one array stack with no history. Correct text meets nothing else.
#pragma once
#include "../lr-tables.c"
#include "../parse-run.c"

// Parses the input from `token` up to `to`. Returns `to`, or else the token in error, which spoils
// the stack.
HOT static int parse_plainly(const Run *run, Arena *arena, IntList *stack, int token, int to) {
  int height = stack->count;
  for (State state = LAST(*stack); token < to; stack->at[height++] = state) {
    int action = find_action(state, run->all.at[token].kind);
    if (action == 0) break;
    if (action > 0) {
      state = action;
      token++;
    } else {
      height -= RULE_LENGTHS[-action];
      state = goto_after(stack->at[height - 1], -action);
    }
    stack->count = height;
    RESERVE(arena, *stack, 1);
  }
  stack->count = height;
  return token;
}
