// Tries out repairs of one error, and counts the steps. Two trials that come to the same token with
// equal stacks share their fate, so the many repairs that differ only for a moment cost little.
#pragma once
#include "scene.c"

// Trials are compared at every token near the error, and more rarely elsewhere.
enum { NEAR_ERROR = 24, FAR_STRIDE = 16, MEETING_BITS = 11 };

// A trial of a search came past a token with a stack. A new meeting place overwrites an old one.
typedef struct {
  int search;
  TokenId token;
  Stack stack;
  int trial;
} Meeting;

typedef struct {
  const Scene *scene;
  Meeting *meetings;
  // It counts from 1 in a window.
  int search;
  int64_t steps, budget;
  // The last input token that a trial parses.
  TokenId horizon;
  // By trial, its reach.
  IntList fates;
} Trials;

static void start_trials(Trials *trials, int64_t budget) {
  const Run *run = trials->scene->run;
  if (!trials->meetings) trials->meetings = ZEROS(run->window, Meeting, 1 << MEETING_BITS);
  trials->search++;
  trials->steps = trials->fates.count = 0;
  trials->budget = budget;
  trials->horizon =
      least(trials->scene->parse->position + HORIZON, run->end_token - !is_all_read(run));
}

static bool has_steps(const Trials *trials) { return trials->steps < trials->budget; }

// Counts other work as steps, unless too few are left for it.
static bool spend(Trials *trials, int64_t steps) {
  if (trials->steps + steps > trials->budget) return false;
  trials->steps += steps;
  return true;
}

static Stack advance_trial(Trials *trials, Stack stack, Symbol terminal) {
  trials->steps++;
  return advance(trials->scene->stacks, stack, terminal);
}

static Meeting *meeting_at(const Trials *trials, int distance, Stack stack) {
  const Forest *stacks = trials->scene->stacks;
  uint32_t shape =
      (uint32_t)(state_of(stacks, stack) + 1021 * state_of(stacks, parent_of(stacks, stack)));
  uint32_t key = 40503U * (uint32_t)distance + shape * 69069U + (uint32_t)depth_of(stacks, stack);
  return &trials->meetings[key * 0x9e3779b1U >> (32 - MEETING_BITS)];
}

// The input token, from `start` on, at which the parse stops; or `CLEAR`.
static TokenId reach_of(Trials *trials, Stack stack, TokenId start) {
  const Scene *scene = trials->scene;
  TokenId reach = CLEAR;
  for (TokenId token = start; token <= trials->horizon; token++) {
    stack = advance_trial(trials, stack, scene->run->tokens[token].kind);
    if (stack == NO_STACK) {
      reach = token;
      break;
    }
    int distance = token - scene->parse->position;
    if (abs(distance) >= NEAR_ERROR && distance % FAR_STRIDE != 0) continue;
    Meeting *meeting = meeting_at(trials, distance, stack);
    if (meeting->search == trials->search && meeting->token == token &&
        are_equal(scene->stacks, meeting->stack, stack)) {
      reach = trials->fates.at[meeting->trial];
      break;
    }
    *meeting = (Meeting){trials->search, token, stack, trials->fates.count};
  }
  push_int(scene->run->window, &trials->fates, reach);
  return reach;
}
