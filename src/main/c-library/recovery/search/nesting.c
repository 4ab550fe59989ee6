// Follows brackets beside indentation. Where the two disagree, a bracket is probably missing or
// extra, however long the parser takes to notice.
#pragma once
#include "../../runtime/lr/lr-parse.c"
#include "layout.c"
#include "moves/move.c"

enum { MOST_SUSPECTS = 16, LONGEST_BLOCK = 5000, UNKNOWN_INDENT = -1 };
// In place of the token of a bracket that a move would insert.
enum { ON_TRIAL = -1 };

// The brackets open at some place, innermost first. Immutable, so that places share them.
typedef struct OpenBracket {
  // Made up, if a repair inserted it.
  TokenId token;
  Symbol closer;
  // Of the line on which its phrase begins, and of the first line inside it.
  int indent, inner_indent;
  // A line inside it has disagreed with it. The first to do so shows where things went wrong.
  bool is_doubted;
  const struct OpenBracket *outer;
} OpenBracket;

static const OpenBracket NO_BRACKET = {NO_TOKEN, 0, -1, UNKNOWN_INDENT, false, NULL};

// Where a walk along the tokens has come to.
typedef struct {
  const OpenBracket *open;
  // The indentation of the phrase, and how many lines have disagreed with their brackets.
  int margin, misfits;
} Walk;

typedef struct {
  Parse *parse;
  const Layout *layout;
  // Before each consumed token, and after the last.
  LIST(Walk) history;
} Nesting;

// A word may open a phrase that shares its closer with the one around it, so two are tried.
static const OpenBracket *closed_by(const OpenBracket *open, Symbol kind) {
  if (open->closer == kind) return open;
  return open->outer && open->outer->closer == kind ? open->outer : NULL;
}

// One that is yet to be written could go on a line of its own, short of the lines inside it.
static bool is_aligned(const OpenBracket *open, int indent) {
  if (!open || indent == open->indent) return true;
  return open->token == ON_TRIAL && indent > open->indent && indent < open->inner_indent;
}

// Judges the indentation of a line that `kind` starts.
static void start_line(Arena *arena, Walk *walk, Symbol previous, Symbol kind, int indent) {
  const OpenBracket *open = walk->open;
  // A margin's token says nothing that the indentation does not.
  if (has_role(kind, MARGIN_ROLE)) return;
  walk->margin = indent;
  if (is_closer(kind)) {
    walk->misfits += !is_aligned(closed_by(open, kind), indent);
    return;
  }
  if (has_role(open->closer, MARGIN_ROLE)) return;
  int inner = open->inner_indent == UNKNOWN_INDENT ? indent : open->inner_indent;
  // Some indent nothing in a block, such as the cases of a switch.
  bool is_shallow = indent < open->indent || (indent == open->indent && inner > indent);
  bool is_deep = indent > inner && has_role(previous, TERMINATOR_ROLE);
  walk->misfits += is_shallow || (is_deep && inner > open->indent);
  if (inner == open->inner_indent && (open->is_doubted || !is_shallow)) return;
  OpenBracket *changed = NEW(arena, OpenBracket, 1);
  *changed = (OpenBracket){open->token, open->closer, open->indent, inner, is_shallow, open->outer};
  walk->open = changed;
}

static void pass_token(Arena *arena, Walk *walk, Symbol kind, TokenId token) {
  if (closer_of(kind)) {
    OpenBracket *opened = NEW(arena, OpenBracket, 1);
    *opened =
        (OpenBracket){token, closer_of(kind), walk->margin, UNKNOWN_INDENT, false, walk->open};
    walk->open = opened;
  } else if (is_closer(kind)) {
    const OpenBracket *closed = closed_by(walk->open, kind);
    if (!closed) return;
    walk->open = closed->outer;
    // A phrase that is broken over lines has the indentation of its first.
    walk->margin = least(walk->margin, closed->indent);
  }
}

// Returns the token's terminal.
static Symbol walk_over(const Nesting *nesting, Arena *arena, Walk *walk, Symbol previous,
                        TokenId token) {
  Symbol kind = kind_of(nesting->parse->run, token);
  if (starts_line(nesting->layout, token))
    start_line(arena, walk, previous, kind, indent_of(nesting->layout, token));
  pass_token(arena, walk, kind, token);
  return kind;
}

// Call it at each error, with the number of consumed tokens that no repair has touched since.
static void catch_up_nesting(Nesting *nesting, int unchanged) {
  Run *run = nesting->parse->run;
  Walk walk = {&NO_BRACKET, 0, 0};
  if (nesting->history.count == 0) PUSH(run->window, nesting->history, walk);
  int known = least(nesting->history.count - 1, unchanged);
  nesting->history.count = known + 1;
  RESERVE(run->window, nesting->history, run->consumed.count - known);
  walk = LAST(nesting->history);
  Symbol previous = known > 0 ? kind_of(run, run->consumed.at[known - 1]) : NO_SYMBOL;
  for (int index = known; index < run->consumed.count; index++) {
    previous = walk_over(nesting, run->window, &walk, previous, run->consumed.at[index]);
    nesting->history.at[nesting->history.count++] = walk;
  }
}

// Before an input token since the last repair, up to the error.
static const Walk *walk_at(const Nesting *nesting, TokenId token) {
  return &LAST(nesting->history) - (nesting->parse->position - token);
}

// Before the input token `until`, once a repair is made; or as written, if that is NULL.
static Walk walk_up_to(const Nesting *nesting, TokenId until, const Repair *repair) {
  Run *run = nesting->parse->run;
  TokenId token = least(repair ? repair->moves[0]->start : until, nesting->parse->position);
  Walk walk = *walk_at(nesting, token);
  Symbol previous = kind_before(run, token);
  for (int index = 0;; index++) {
    const Move *move = repair && index < repair->count && repair->moves[index]->end <= until
                           ? repair->moves[index]
                           : NULL;
    for (; token < (move ? move->start : until); token++)
      previous = walk_over(nesting, run->scratch, &walk, previous, token);
    if (!move) return walk;
    if (move->start < move->end && move->added.count > 0 &&
        starts_line(nesting->layout, move->start)) {
      start_line(run->scratch, &walk, previous, move->added.at[0],
                 indent_of(nesting->layout, move->start));
    }
    for (int i = 0; i < move->added.count; i++) {
      previous = move->added.at[i];
      pass_token(run->scratch, &walk, previous, ON_TRIAL);
    }
    token = move->end;
  }
}

// What is open before an input token.
static const OpenBracket *open_at(const Nesting *nesting, TokenId token) {
  return token <= nesting->parse->position ? walk_at(nesting, token)->open
                                           : walk_up_to(nesting, token, NULL).open;
}

static bool is_misfit(const Nesting *nesting, TokenId token) {
  return walk_at(nesting, token + 1)->misfits > walk_at(nesting, token)->misfits;
}

static TokenId block_start(const Layout *layout, TokenId first, TokenId token, int indent) {
  TokenId floor = most(first, token - LONGEST_BLOCK), start = first_of_line(layout, token);
  while (start > floor && indent_of(layout, start - 1) > indent)
    start = first_of_line(layout, start - 1);
  return start;
}

static void add_site(IntList *sites, TokenId site) {
  if (!holds(ints_of(*sites), site)) sites->at[sites->count++] = site;
}

// The places from `first` on where the indentation asks for a bracket more or less, nearest first.
static Ints suspects_from(const Nesting *nesting, TokenId first) {
  const Layout *layout = nesting->layout;
  Run *run = nesting->parse->run;
  TokenId position = nesting->parse->position;
  IntList sites = {NEW(run->scratch, TokenId, MOST_SUSPECTS + 1), 0, MOST_SUSPECTS + 1};
  add_site(&sites, block_start(layout, first, position, indent_of(layout, position)));
  add_site(&sites, block_start(layout, first, position, indent_of(layout, position) - 1));
  add_site(&sites, LAST(nesting->history).open->token);
  for (TokenId line = position; line > first && sites.count < MOST_SUSPECTS;) {
    line = first_of_line(layout, line - 1);
    if (line < first || !is_misfit(nesting, line)) continue;
    const OpenBracket *open = walk_at(nesting, line)->open;
    TokenId above = first_of_line(layout, line - 1);
    bool follows_doubt =
        open->is_doubted || (above >= first && above < line && is_misfit(nesting, above));
    if (follows_doubt && !is_closer(kind_of(run, line))) continue;
    add_site(&sites, line);
    int indent = indent_of(layout, line);
    add_site(&sites,
             indent > open->indent ? block_start(layout, first, line, indent) : open->token);
  }
  int count = 0;
  for (int i = 0; i < sites.count; i++) {
    if (sites.at[i] >= first && sites.at[i] < position) sites.at[count++] = sites.at[i];
  }
  return (Ints){sites.at, count};
}
