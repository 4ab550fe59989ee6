// An edit is likelier in some settings than in others, in any language. Each edit of a sort of
// token has a price for each setting.
#pragma once
#include "../scene.c"

// These come after those for the sort of the token before, and of the token after. The first is one
// of four, for a blank before the edit, after it, or both.
enum {
  TOUCHING,
  AT_LINE_END = 4,
  AT_LINE_START,
  AFTER_FIRST_WORD,
  OUTSIDE_BRACKETS,
  BEFORE_ERROR,
  SETTING_COUNT
};
enum { INSERTING, DELETING, REPLACING };

static Price price_of_setting(int setting) { return (Price)SETTING_PRICES[setting] * ONE; }

// For an edit of one token, where the parse is stuck at `stuck`.
static Price price_of_settings(const Scene *scene, const Move *move, TokenId stuck) {
  const Run *run = scene->run;
  TokenId start = move->start, end = move->end;
  if ((move->kind > MOVE_SIMILAR && !is_sequel(move)) || move->kind == MOVE_DELETE_RUN) return 0;
  int edit = start == end ? INSERTING : move->added.count == 0 ? DELETING : REPLACING;
  int row =
      (edit * SORT_COUNT + TRAITS[edited_kind(run, move)].sort) * (2 * SORT_COUNT + SETTING_COUNT);
  Symbol previous = start > 0 ? kind_of(run, start - 1) : END_OF_INPUT;
  Price price = price_of_setting(row + TRAITS[previous].sort) +
                price_of_setting(row + SORT_COUNT + TRAITS[kind_of(run, end)].sort);

  int others = row + 2 * SORT_COUNT;
  int blanks = (end_of(run, start - 1) < start_of(run, start)) +
               2 * (end_of(run, end - 1) < start_of(run, end));
  price += price_of_setting(others + (opens_line(scene, end)     ? AT_LINE_END
                                      : opens_line(scene, start) ? AT_LINE_START
                                                                 : TOUCHING + blanks));
  bool is_after_first = opens_line(scene, start - 1) || plays(scene, start - 2, MARGIN_ROLE);
  if (has_role(previous, WORD_ROLE) && is_after_first)
    price += price_of_setting(others + AFTER_FIRST_WORD);
  Symbol closer = open_at(&scene->nesting, least(start, scene->parse->position))->closer;
  if (!has_role(closer, CLOSER_ROLE)) price += price_of_setting(others + OUTSIDE_BRACKETS);
  return end <= stuck && start < stuck ? price + price_of_setting(others + BEFORE_ERROR) : price;
}
