#pragma once
#include "../../runtime/lr/lr-parse.c"

// The innermost phrase that is unfinished, and how far it has got: the state in which the expected
// terminal that finishes the most is shifted. The top state would tell only of the last token.
static State place_of(Parse *parse, Stack stack) {
  Forest *stacks = &parse->stacks;
  Ints expected = expected_at(parse->run->scratch, stacks, stack);
  int mark = mark_stacks(stacks), best_depth = INT32_MAX, best_length = 0;
  State best = state_of(stacks, stack);
  for (int i = 0; i < expected.count; i++) {
    Ints chain = reducing(parse->run->scratch, stacks, stack, expected.at[i]);
    int depth = INT32_MAX;
    for (int j = 0; j < chain.count; j++) depth = least(depth, depth_of(stacks, chain.at[j]));
    if (depth < best_depth || (depth == best_depth && chain.count > best_length)) {
      best_depth = depth;
      best_length = chain.count;
      best = state_of(stacks, LAST(chain));
    }
    release_stacks(stacks, mark);
  }
  return best;
}
