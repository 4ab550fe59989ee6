// The move that exchanges two neighbouring clauses, each of which begins with a keyword.
#pragma once
#include "phrasebook.c"
#include "rewrite.c"
#include "words.c"

// In tokens; and how many starts are tried for the other clause, on each side of the error.
enum { LONGEST_CLAUSE = 1000, MOST_STARTS = 3 };

// The rest of the line after the text before `next`. Empty if a token or a comment may run on
// there.
static Range remark_before(const Run *run, TokenId next) {
  TokenId last = next - 1;
  while (is_textless(run, last)) last--;
  int start = end_of(run, last);
  Text gap = slice(run->text, start, start_of(run, next));
  int length = find_unit(gap, 0, is_break), end = start + length;
  bool is_last = end == run->text.length || is_break(run->text.at[end]);
  return (Range){start, is_last && has_only(rest_of(gap, length), is_space) ? end : start};
}

static Range clause_between(const Run *run, TokenId start, TokenId next, bool has_line) {
  int from = has_line ? remark_before(run, start).end : start_of(run, start);
  return (Range){skip_while(run->text, from, is_space), remark_before(run, next).start};
}

// Comments above a clause and at the end of its line go with it.
static void exchange(const Scene *scene, TokenId first, TokenId second, TokenId end,
                     MoveList *moves) {
  Run *run = scene->run;
  bool have_lines = opens_line(scene, first) && opens_line(scene, second) && first > 0;
  Range early = clause_between(run, first, second, have_lines),
        late = clause_between(run, second, end, have_lines);
  Pieces earlier = {0}, later = {0};
  add_copies(run, &earlier, first, second);
  add_copies(run, &later, second, end);
  Rewrite rewrite = start_rewrite(run, first);
  rewrite_tokens(&rewrite, first, second, later, early, slice(run->text, late.start, late.end));
  rewrite_tokens(&rewrite, second, end, earlier, late, slice(run->text, early.start, early.end));
  TokenId line = next_line(&scene->layout, end - 1, 2);
  if (opens_line(scene, second) && opens_line(scene, line)) {
    Range one = remark_before(run, second), other = remark_before(run, line);
    rewrite_text(&rewrite, one, slice(run->text, other.start, other.end));
    rewrite_text(&rewrite, other, slice(run->text, one.start, one.end));
  }
  Part complaint = say2(run, SAY_CLAUSE_ORDER, token_part(run, second), token_part(run, first));
  add_rewrite(moves, &rewrite, MOVE_REORDER, price_of(WEIGHT_REORDER), range_of(run, second),
              complaint);
}

// Finds where the clause at `second` ends, such that it and then the one at `first` parse.
static bool add_exchange(const Scene *scene, TokenId first, TokenId second, MoveList *moves) {
  Run *run = scene->run;
  Forest *stacks = scene->stacks;
  bool is_cut_short = plays(scene, second - 1, SEPARATOR_ROLE | MARK_ROLE | OPENER_ROLE);
  if (is_cut_short || kind_of(run, first) == kind_of(run, second)) return false;
  bool is_early = first < scene->parse->position;
  Stack before = stack_at(scene, first), opened = advance(stacks, before, kind_of(run, second)),
        stack = opened;
  // As an `else` is, that would leap over statements to reach an `if`.
  bool is_nested =
      is_early && depth_of(stacks, opened) > depth_of(stacks, stack_at(scene, first + 1));
  TokenId limit = least(run->end_token, second + LONGEST_CLAUSE);
  for (TokenId end = second + 1; end <= limit && stack != NO_STACK; end++) {
    Stack exchanged = stack;
    stack = advance(stacks, stack, kind_of(run, end));
    Stack base = stack;
    while (base != NO_STACK && depth_of(stacks, base) > depth_of(stacks, opened))
      base = parent_of(stacks, base);
    bool goes_on = base == opened && !plays(scene, end, TERMINATOR_ROLE | CLOSER_ROLE);
    if (goes_on || end == first + 2) continue;
    // What can be repeated is a statement, and to move one changes the meaning.
    if (!is_early && can_advance(stacks, exchanged, kind_of(run, second))) return false;
    for (TokenId token = first; token < second && exchanged != NO_STACK; token++) {
      exchanged = advance(stacks, exchanged, kind_of(run, token));
    }
    if (exchanged == NO_STACK) continue;
    if (is_nested && can_advance(stacks, exchanged, kind_of(run, first))) return false;
    // A name may as well go on with the second clause, so two tokens must fit.
    Stack after = advance(stacks, exchanged, kind_of(run, end));
    if (after == NO_STACK) continue;
    if (end < run->end_token && !can_advance(stacks, after, kind_of(run, end + 1))) continue;
    exchange(scene, first, second, end, moves);
    return true;
  }
  return false;
}

// The parser stops at the clause that comes too late, or at the one that comes too early.
static void add_reorderings(const Scene *scene, MoveList *moves) {
  Run *run = scene->run;
  Forest *stacks = scene->stacks;
  TokenId position = scene->parse->position;
  Stack stack = stack_of(scene->parse);
  Symbol kind = kind_of(run, position);
  if (!HAS_CLAUSES || !has_role(kind, KEYWORD_ROLE)) return;
  // Statements may stand in any order, and only lack what parts them.
  Stack ended = advance(stacks, stack, END_MARK);
  if (ended != NO_STACK && can_advance(stacks, ended, kind)) return;

  TokenId floor = most(earliest_of(scene), position - LONGEST_CLAUSE);
  for (int first = position - 1, tries = 0; first >= floor && tries < MOST_STARTS; first--) {
    if (!plays(scene, first, KEYWORD_ROLE) || !can_advance(stacks, stack_at(scene, first), kind))
      continue;
    if (add_exchange(scene, first, position, moves)) return;
    tries++;
  }
  TokenId limit = least(run->end_token, position + LONGEST_CLAUSE);
  for (int second = position + 1, tries = 0; second < limit && tries < MOST_STARTS; second++) {
    if (!plays(scene, second, KEYWORD_ROLE) || !can_advance(stacks, stack, kind_of(run, second)))
      continue;
    if (add_exchange(scene, position, second, moves)) return;
    tries++;
  }
}
