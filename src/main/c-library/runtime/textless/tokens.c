// What an edit of the text can do where tokens have no text: it cannot make, remove or part them.
#pragma once
#include "../parse-run.c"

// False for the end of input, and for a token that a repair is to write.
static bool is_textless(const Run *run, TokenId token) {
  if (!IS_STEERED || token < 0 || token == run->end_token) return false;
  if (token > run->end_token) return are_alike(text_of(run, token), EMPTY);
  return TERMINALS[kind_of(run, token)].is_virtual && start_of(run, token) == end_of(run, token);
}

// Whether no edit of the text puts other tokens, or none, in place of those from `start` up to
// `end`.
static bool is_unwritable(const Run *run, TokenId start, TokenId end) {
  if (!IS_STEERED) return false;
  if (start == end) return is_textless(run, start) && (start == 0 || is_textless(run, start - 1));
  for (TokenId token = start; token < end; token++) {
    if (is_textless(run, token)) return true;
  }
  return false;
}
