// The last resort: give up some input and some unfinished phrases, as few as let the parse go on.
#pragma once
#include "scene.c"

enum { MOST_POPS = 16, NO_JUNK = -1 };
// How many tokens must parse after a skip: any, and one over junk.
enum { TOKENS_TO_RESUME = 3, TOKENS_AFTER_JUNK = 8 };
// Places to resume at after junk are compared up to the next line, but only this many, and this
// far.
enum { COMPARED_PLACES = 32, COMPARED_TOKENS = 200 };

typedef struct {
  // `NO_STACK` if the parse cannot go on before the end of the input.
  Stack stack;
  TokenId resume;
} Resumption;

static TokenId reach_after_skip(const Scene *scene, Stack stack, TokenId token, TokenId limit) {
  int mark = mark_stacks(scene->stacks);
  for (; token < limit; token++) {
    stack = advance(scene->stacks, stack, kind_of(scene->run, token));
    if (stack == NO_STACK) break;
    if (token == scene->run->end_token) token = limit - 1;
  }
  release_stacks(scene->stacks, mark);
  return token;
}

// If the text up to the offset `junk_end` is junk, more may follow, whose last tokens may well
// parse: then the best place wins.
static Resumption find_resumption(Scene *scene, int junk_end) {
  Run *run = scene->run;
  Resumption best = {NO_STACK, NO_TOKEN};
  TokenId furthest = 0, limit = 0, last = CLEAR;
  for (TokenId resume = scene->parse->position; resume <= least(last, run->end_token); resume++) {
    look_ahead(run, resume);
    if (start_of(run, resume) < junk_end && resume < run->end_token) continue;
    TokenId needed = resume + (junk_end == NO_JUNK ? TOKENS_TO_RESUME : TOKENS_AFTER_JUNK);
    if (best.stack == NO_STACK) limit = junk_end == NO_JUNK ? needed : resume + COMPARED_TOKENS;
    // Of equals, the start of a line is better.
    if (resume == last) furthest--;
    Stack stack = stack_of(scene->parse);
    for (int pops = 0; pops <= MOST_POPS && stack != NO_STACK && furthest < limit; pops++) {
      TokenId reached = reach_after_skip(scene, stack, resume, limit);
      if (reached >= needed && reached > furthest) {
        best = (Resumption){stack, resume};
        furthest = reached;
      }
      stack = parent_of(scene->stacks, stack);
    }
    if (best.stack == NO_STACK || last != CLEAR) continue;
    catch_up_layout(run, &scene->layout);
    bool is_final = junk_end == NO_JUNK || opens_line(scene, resume);
    last = is_final ? resume : next_line(&scene->layout, resume, COMPARED_PLACES);
  }
  return best;
}
