// How the input tokens lie on their lines. The end of input starts a line, with no indentation.
#pragma once
#include "../../runtime/parse-run.c"

enum { TAB_WIDTH = 4 };

typedef struct {
  // The first token of the line, and the line's indentation.
  TokenId first;
  int indent;
} TokenLine;

// By token, up to the `$end` that was last seen.
typedef LIST(TokenLine) Layout;

static int indent_at(Text text, int at) {
  int width = 0;
  for (; is_blank(unit_at(text, at)); at++)
    width += text.at[at] == ' ' ? 1 : TAB_WIDTH - width % TAB_WIDTH;
  return width;
}

// Lays out the tokens that have been read since.
static void catch_up_layout(Run *run, Layout *layout) {
  layout->count = most(0, layout->count - 1);
  RESERVE(run->window, *layout, run->end_token + 1 - layout->count);
  TokenLine line = layout->count > 0 ? LAST(*layout) : (TokenLine){0, 0};
  for (TokenId token = layout->count; token < run->end_token; token++) {
    // A line break may be a token itself, or the end of one.
    int floor = token > 0 ? end_of(run, token - 1) - 1 : window_start(run),
        start = start_of(run, token);
    while (start > floor && !is_break(unit_at(run->text, start - 1))) start--;
    if (token == 0 || start > floor) line = (TokenLine){token, indent_at(run->text, start)};
    layout->at[layout->count++] = line;
  }
  layout->at[layout->count++] = (TokenLine){run->end_token, 0};
}

static bool starts_line(const Layout *layout, TokenId token) {
  return token >= 0 && token < layout->count && layout->at[token].first == token;
}

static TokenId first_of_line(const Layout *layout, TokenId token) {
  return layout->at[most(0, token)].first;
}

// Of its line. A token before the first counts as the first.
static int indent_of(const Layout *layout, TokenId token) {
  return layout->at[most(0, token)].indent;
}

// The first token of the next line, unless that is more than `limit` tokens on.
static TokenId next_line(const Layout *layout, TokenId token, int limit) {
  TokenId last = least(token + limit, layout->count - 1), next = least(token + 1, last);
  while (next < last && !starts_line(layout, next)) next++;
  return next;
}
