#pragma once
#include "../scene.c"

// How many tokens on each side of a word are searched for its like.
enum { SURROUNDINGS = 150 };

// Whether a token near `token`, other than itself, is written as `text`. Then it is no typing slip.
static bool is_familiar(const Run *run, TokenId token, Text text) {
  TokenId last = least(token + SURROUNDINGS, run->end_token);
  for (TokenId other = most(0, token - SURROUNDINGS); other < last; other++) {
    const Token *it = &run->tokens[other];
    if (it->end - it->start == text.length && other != token &&
        stands_at(run->text, it->start, text))
      return true;
  }
  return false;
}

// Whether two input tokens are written alike.
static bool are_twins(const Run *run, TokenId token, TokenId other) {
  if (token < 0 || other < 0 || other >= run->end_token ||
      kind_of(run, other) != kind_of(run, token))
    return false;
  return are_alike(text_of(run, other), text_of(run, token));
}

static bool is_strange_word(const Scene *scene, TokenId token) {
  return plays(scene, token, WORD_ROLE) &&
         !is_familiar(scene->run, token, label_of(scene->run, token));
}

// Whether a token is the end of a line, written or implied by the indentation.
static bool is_line_break(const Run *run, TokenId token) {
  if (token < 0) return false;
  if (start_of(run, token) == end_of(run, token)) return kind_of(run, token) == NEWLINE_TOKEN;
  return unit_at(run->text, end_of(run, token) - 1) <= ' ' && is_line_end(label_of(run, token));
}
