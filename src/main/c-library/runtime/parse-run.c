// One parse of one text: what a strategy reads, and where it puts its results.
#pragma once
#include "../text/line-index.c"
#include "language.c"
#include "report.c"

typedef struct {
  Symbol kind;
  int start, end;
} Token;

// What only the tokens have that a repair made.
typedef struct {
  // Absent for a made-up name or literal.
  Text text;
  // The input token that it is a copy of, counted from the start of the text; or `NO_TOKEN`.
  int source;
} Making;

typedef struct {
  // For as long as the result, the open window, and the error at hand.
  Arena *kept, *window, *scratch;
  emend_options options;
  Text text;
  LineIndex lines;
  // The input, its `$end` at `input_count`, and then the tokens that repairs made.
  LIST(Token) all;
  LIST(Making) makings;
  int input_count;
  // A window's tokens count from 0. They are those of `all` from `origin` on.
  Token *tokens;
  int origin;
  // The `$end` token, after as much of the input as has been read. It may stand in for `hidden`.
  TokenId end_token;
  Token hidden;
  // The window's tokens as parsed, after repair. Skipped ones are out; popped ones stay.
  IntList consumed;
  // Those before the open window, as indices of `all`.
  IntList listing;
  LIST(Report) reports;
  // How many of the reports are of windows that are closed.
  int closed_reports;
  // Whether the parser came to accept, and whether it met the limit on diagnostics.
  bool is_complete, is_at_limit;
} Run;

static Symbol kind_of(const Run *run, TokenId token) { return run->tokens[token].kind; }

// `NO_SYMBOL` before the first.
static Symbol kind_before(const Run *run, TokenId token) {
  return token > 0 ? kind_of(run, token - 1) : NO_SYMBOL;
}

static int start_of(const Run *run, TokenId token) { return run->tokens[token].start; }
// 0 before the first.
OUTLINE static int end_of(const Run *run, TokenId token) {
  return token < 0 ? 0 : run->tokens[token].end;
}

// Just after the last token before the window.
static int window_start(const Run *run) { return run->origin > 0 ? run->tokens[-1].end : 0; }

// NULL for a token of the input.
static Making *making_of(const Run *run, TokenId token) {
  int index = run->origin + token - run->input_count - 1;
  return index < 0 ? NULL : &run->makings.at[index];
}

// Absent for a made-up name or literal.
static Text text_of(const Run *run, TokenId token) {
  const Making *making = making_of(run, token);
  return making ? making->text : slice(run->text, start_of(run, token), end_of(run, token));
}

// From the start of one input token to the end of another.
static Text text_between(const Run *run, TokenId first, TokenId last) {
  return slice(run->text, start_of(run, first), end_of(run, last));
}

// Its text, or else its terminal's label.
MAY_BE_UNUSED static Text label_of(const Run *run, TokenId token) {
  Text text = text_of(run, token);
  return text.length > 0 ? text : text_by_id(TERMINALS[kind_of(run, token)].label);
}

// The end of input stands just after the last token.
static Range range_of(const Run *run, TokenId token) {
  if (kind_of(run, token) != END_OF_INPUT) return (Range){start_of(run, token), end_of(run, token)};
  int offset = end_of(run, run->end_token - 1);
  return (Range){offset, offset};
}

static const LineIndex *lines_of(Run *run) {
  if (!run->lines.blocks) run->lines = index_lines(run->kept, run->text);
  return &run->lines;
}

static int line_at(Run *run, int offset) { return line_of(lines_of(run), offset); }

// The consumed token that many before the last; or `NO_TOKEN`.
static TokenId consumed_back(const Run *run, int back) {
  return back < run->consumed.count ? run->consumed.at[run->consumed.count - 1 - back] : NO_TOKEN;
}

// Makes a token for a repair. `edit_text` gives it its place.
static TokenId invent_as(Run *run, Symbol terminal, Text text) {
  Token token = {terminal, 0, 0};
  Making making = {copied(run->kept, text), NO_TOKEN};
  PUSH(run->kept, run->all, token);
  PUSH(run->kept, run->makings, making);
  run->tokens = run->all.at + run->origin;
  return run->all.count - 1 - run->origin;
}

static TokenId invent(Run *run, Symbol terminal) {
  return invent_as(run, terminal, text_by_id(TERMINALS[terminal].text));
}

// For a token that moves.
static TokenId invent_copy(Run *run, TokenId token) {
  const Making *making = making_of(run, token);
  int source = making ? making->source : run->origin + token;
  TokenId copy = invent_as(run, kind_of(run, token), text_of(run, token));
  LAST(run->makings).source = source;
  return copy;
}

// Makes all that is consumed final.
static void list_consumed(Run *run) {
  RESERVE(run->kept, run->listing, run->consumed.count);
  for (int i = 0; i < run->consumed.count; i++) {
    run->listing.at[run->listing.count++] = run->origin + run->consumed.at[i];
  }
  run->consumed = (IntList){0};
  run->closed_reports = run->reports.count;
}

// Past the limit on diagnostics it drops the report, and the parse is to end.
static void add_report(Run *run, const char *method, Report report) {
  run->is_at_limit = run->reports.count >= run->options.max_diagnostics;
  if (run->is_at_limit) return;
  report.method = method;
  report.message = copied(run->kept, report.message);
  report.help = copied(run->kept, report.help);
  report.edits = kept_edits(run->kept, report.edits);
  PUSH(run->kept, run->reports, report);
}
