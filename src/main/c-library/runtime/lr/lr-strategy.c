// Correct text pays nothing for recovery, and an error pays for its neighbourhood: only a window
// around it is parsed again, with a history.
#pragma once
#include "../confirm-repairs.c"
#include "lr-machine.c"
#include "window.c"

// A window opens at a multiple of this many tokens after the last one closed.
enum { CHECKPOINT_SPACING = 4096 };

static void list_input(Run *run, int from, int to) {
  RESERVE(run->kept, run->listing, to - from);
  while (from < to) run->listing.at[run->listing.count++] = from++;
}

// Parses from `origin` on, with a stack. Returns where to go on with the stack that it then is, or
// `NO_TOKEN` if the parse is over.
static int parse_window(Run *run, IntList *states, int origin) {
  Parse parse = {.run = run, .stacks = {.arena = run->window}};
  Stack stack = NO_STACK;
  for (int i = 0; i < states->count; i++) stack = push_state(&parse.stacks, stack, states->at[i]);
  PUSH(run->window, parse.history, stack);
  start_reading(run, origin);
  TokenId end = drive(&parse);
  if (end != NO_TOKEN) {
    take_back(&parse, parse.position - end);
    stack = stack_of(&parse);
    states->count = 0;
    RESERVE(run->kept, *states, depth_of(&parse.stacks, stack) + 1);
    for (; stack != NO_STACK; stack = parent_of(&parse.stacks, stack), states->count++) {
      states->at[depth_of(&parse.stacks, stack)] = state_of(&parse.stacks, stack);
    }
  }
  // The catalogue has the last word on all but a repair that is withdrawn at the end.
  if (end != NO_TOKEN) confirm_window(run);
  for (int i = run->closed_reports; i < run->reports.count; i++) reword(run, &run->reports.at[i]);
  if (end == NO_TOKEN) confirm_window(run);
  list_consumed(run);
  stop_reading(run);
  return end == NO_TOKEN ? NO_TOKEN : origin + end;
}

// Fills in the run's reports, its listing and `is_complete`.
static void run_strategy(Run *run) {
  int end = run->input_count + !run->options.is_unfinished;
  IntList states = {0};
  push_int(run->kept, &states, 0);
  for (int from = 0; from != NO_TOKEN;) {
    empty_arena(run->window);
    IntList trial = {0};
    for (int i = 0; i < states.count; i++) push_int(run->window, &trial, states.at[i]);
    int error = parse_plainly(run, run->window, &trial, from, end);
    if (error == end) {
      list_input(run, from, run->input_count);
      run->is_complete = !run->options.is_unfinished;
      return;
    }
    int checkpoint = (error - from) / CHECKPOINT_SPACING -
                     (HISTORY + CHECKPOINT_SPACING - 1) / CHECKPOINT_SPACING;
    int origin = from + most(0, checkpoint) * CHECKPOINT_SPACING;
    parse_plainly(run, run->kept, &states, from, origin);
    list_input(run, from, origin);
    from = parse_window(run, &states, origin);
  }
}
