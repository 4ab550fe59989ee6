// The moves that delete tokens: one, a few, or a line. Each pays for what it deletes.
#pragma once
#include "words.c"

enum { LONGEST_RUN = 4, LONGEST_DELETED_LINE = 32, MOST_CLOSERS = 1000 };
// How much of its own price a token pays in a whole line.
enum { SHARE_IN_LINE = 15 };

// The longer a name, a literal or a stray word, the less likely it was typed by accident.
static Price price_of_text(const Run *run, TokenId token) {
  Symbol kind = kind_of(run, token);
  if (!has_role(kind, WORD_ROLE | LITERAL_ROLE)) return 0;
  int length = logarithm(most(1, end_of(run, token) - start_of(run, token)));
  return charge(kind == UNDEFINED ? WEIGHT_STRAY_TEXT : WEIGHT_LOST_TEXT, length);
}

static int twins_at(const Run *run, TokenId token, int distance) {
  return are_twins(run, token, token - distance) + are_twins(run, token, token + distance);
}

static bool is_level_twin(const Scene *scene, TokenId token, TokenId other) {
  return are_twins(scene->run, token, other) && indent_beyond(scene, other, token) == 0;
}

static bool is_doubled(const Scene *scene, TokenId token) {
  const Run *run = scene->run;
  Text label = label_of(run, token);
  if (plays(scene, token, MARK_ROLE) &&
      stands_at(run->text, start_of(run, token) - label.length, label))
    return true;
  int neighbours = twins_at(run, token, 1);
  if (neighbours == 0 || plays(scene, token, MARGIN_ROLE)) return false;
  // Nested blocks end with a closer on each of several lines.
  if (plays(scene, token, CLOSER_ROLE))
    return is_level_twin(scene, token, token - 1) || is_level_twin(scene, token, token + 1);
  // Correct text has openers in twos as well, though not at the end of a line.
  if (plays(scene, token, OPENER_ROLE))
    return opens_line(scene, token + 1) || opens_line(scene, token + 2);
  // Equal literals, or three of a kind, are rather a list that lacks its separators.
  return !plays(scene, token, LITERAL_ROLE) && neighbours + twins_at(run, token, 2) == 1;
}

static void add_deletion(const Scene *scene, TokenId start, MoveList *moves) {
  Run *run = scene->run;
  int item = deletion_of(kind_of(run, start));
  Price price = is_doubled(scene, start) ? charge(item, HALF) + price_of(WEIGHT_DOUBLED)
                                         : price_of(item) + price_of_text(run, start);
  // Brackets within a line rarely hold prose, and in a short text every word is strange.
  bool may_be_prose = start > scene->parse->position ||
                      open_at(&scene->nesting, start)->token < first_of_line(&scene->layout, start);
  if (may_be_prose && is_strange_word(scene, start))
    price += charge(WEIGHT_STRANGE_WORD, least(ONE, run->end_token));
  add_move(run, moves, MOVE_DELETE, start, start + 1, NOTHING, price);
}

static void add_run(const Scene *scene, TokenId start, TokenId end, int charged, MoveList *moves) {
  Price price = price_of(WEIGHT_RUN) + charge(WEIGHT_RUN_LENGTH, ONE * (charged - 2));
  for (TokenId token = start; token < start + charged; token++) {
    // The user's values come no cheaper for going together.
    price += charge(deletion_of(kind_of(scene->run, token)),
                    plays(scene, token, LITERAL_ROLE) ? ONE : HALF);
    price += price_of_text(scene->run, token);
  }
  add_move(scene->run, moves, MOVE_DELETE_RUN, start, end, NOTHING, price);
}

// Those of several tokens that begin at `start`, unless the first two already cost more than
// `limit`.
static void add_long_deletions(const Scene *scene, TokenId start, Price limit, MoveList *moves) {
  Run *run = scene->run;
  Symbol kind = kind_of(run, start);
  Price two = charge(deletion_of(kind), HALF) + charge(deletion_of(kind_of(run, start + 1)), HALF);
  if (limit < price_of(WEIGHT_RUN) + two && limit < price_of(WEIGHT_WHOLE_LINE)) return;
  TokenId next = next_line(&scene->layout, start, LONGEST_DELETED_LINE);
  for (TokenId end = start + 2; end <= least(next, start + LONGEST_RUN); end++)
    add_run(scene, start, end, end - start, moves);
  if (start == scene->parse->position && is_closer(kind)) {
    TokenId end = start;
    while (kind_of(run, end) == kind && end - start < MOST_CLOSERS) end++;
    if (end - start > 2) add_run(scene, start, end, 2, moves);
  }
  bool is_whole_text = start == 0 && next == run->end_token;
  if (!opens_line(scene, start) || !opens_line(scene, next) || is_whole_text) return;
  Price price = price_of(WEIGHT_WHOLE_LINE);
  for (TokenId token = start; token < next; token++) {
    // Words in a row that the text has nowhere else are probably prose, and go free.
    bool is_in_row = plays(scene, token - 1, ANY_WORD) || plays(scene, token + 1, ANY_WORD);
    if (!is_in_row || !is_strange_word(scene, token))
      price += charge(deletion_of(kind_of(run, token)), SHARE_IN_LINE);
  }
  add_move(run, moves, MOVE_DELETE_RUN, start, next, NOTHING, price);
}
