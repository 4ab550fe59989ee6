// Section 4 of the paper: skip to a key terminal, then pop to a state with a transition on a
// nonterminal that the key terminal can follow.
#pragma once
#include "../../runtime/lr/lr-parse.c"
#include "../../text/hash-map.c"
#include "spec.c"

// Failures are remembered at stack entries this far apart.
enum { DEAD_END_SPACING = 16 };

typedef struct {
  TokenId key;
  // The stack to pop to, or `NO_STACK`; and the nonterminal that stands for all that is popped and
  // skipped.
  Stack stack;
  Symbol symbol;
} Restart;

// One serves all the errors of a window.
typedef struct {
  Parse *parse;
  // Numbers runs of terminals from 1: by the number of a run, and the terminal after it.
  HashMap runs;
  // 1 for a run and a stack from which it cannot be read, however far that is popped. Without it,
  // errors deep inside brackets take quadratic time.
  HashMap dead_ends;
} GlobalRecovery;

// How many terminals validate a restart. A second key terminal ends them.
static int validation_length(const Run *run, TokenId key) {
  int length = 1;
  while (length < VALIDATION_LENGTH && key < run->end_token) {
    if (RULES[kind_of(run, key + length++)].is_key) break;
  }
  return length;
}

// How many of the terminals from `key` on parse after a transition on a nonterminal.
static int read_after(Parse *parse, Stack base, Symbol symbol, TokenId key, int length) {
  int mark = mark_stacks(&parse->stacks), count = 0;
  for (Stack stack = go_to(&parse->stacks, base, symbol); count < length; count++) {
    stack = advance(&parse->stacks, stack, kind_of(parse->run, key + count));
    if (stack == NO_STACK) break;
  }
  release_stacks(&parse->stacks, mark);
  return count;
}

// The numbers of the runs that begin at `key`, the shortest first.
static int *number_runs(GlobalRecovery *global, TokenId key, int length) {
  const Run *run = global->parse->run;
  int *numbers = NEW(run->scratch, int, length);
  for (int i = 0; i < length; i++) {
    int32_t *number =
        value_in_map(run->window, &global->runs, i > 0 ? numbers[i - 1] : 0, kind_of(run, key + i));
    if (*number == 0) *number = global->runs.count;
    numbers[i] = *number;
  }
  return numbers;
}

// The index of the shortest run that is known to fail from a stack; `length` if there is none.
static int known_failure(const GlobalRecovery *global, const int *runs, int length, Stack stack) {
  for (int i = 0; i < length && global->dead_ends.count > 0; i++) {
    if (slot_in_map(&global->dead_ends, runs[i], stack)->value) return i;
  }
  return length;
}

static Restart restart_at(GlobalRecovery *global, TokenId key) {
  Parse *parse = global->parse;
  const Forest *stacks = &parse->stacks;
  int length = validation_length(parse->run, key), furthest = 0;
  const int *runs = number_runs(global, key, length);
  Stack stack = stack_of(parse);
  for (; stack != NO_STACK; stack = parent_of(stacks, stack)) {
    int known = depth_of(stacks, stack) % DEAD_END_SPACING == 0
                    ? known_failure(global, runs, length, stack)
                    : length;
    if (known < length) {
      furthest = most(furthest, known);
      break;
    }
    for (Symbol symbol = TERMINAL_COUNT; symbol < SYMBOL_COUNT; symbol++) {
      if (!goto_of(state_of(stacks, stack), symbol)) continue;
      furthest = most(furthest, read_after(parse, stack, symbol, key, length));
      if (furthest == length) return (Restart){key, stack, symbol};
    }
  }
  for (Stack passed = stack_of(parse); passed != stack; passed = parent_of(stacks, passed)) {
    if (depth_of(stacks, passed) % DEAD_END_SPACING == 0)
      *value_in_map(parse->run->window, &global->dead_ends, runs[furthest], passed) = 1;
  }
  return (Restart){key, NO_STACK, NO_SYMBOL};
}

static Restart find_restart(GlobalRecovery *global) {
  Run *run = global->parse->run;
  Restart restart = {NO_TOKEN, NO_STACK, NO_SYMBOL};
  for (TokenId token = global->parse->position;
       token <= run->end_token && restart.stack == NO_STACK; token++) {
    look_ahead(run, token);
    if (RULES[kind_of(run, token)].is_key) restart = restart_at(global, token);
  }
  return restart;
}
