// Moves that are cheap and often have no rival, and yet are as often not what was meant.
#pragma once
#include "scoring/ranking.c"

static bool inserts_presumptuously(const Scene *scene, const Move *move, const Ranked *ranked) {
  Symbol added = move->added.at[0];
  TokenId start = move->start, line = first_of_line(&scene->layout, scene->parse->position);
  const Move *next =
      ranked->own == ranked->repair ? NULL : ranked->repair->moves[ranked->own->count];
  // A bracket that takes another edit on its line, or an opener that lies lines back, may only put
  // the trouble off.
  if (has_role(added, CLOSER_ROLE))
    return next && first_of_line(&scene->layout, next->start) == line && first_added(next) != added;
  if (has_role(added, OPENER_ROLE)) return ranked->own->count == 1 && (next || start < line);
  // One word is seldom all of a statement, unless nothing else can follow it.
  bool is_alone = opens_line(scene, start - 1) || plays(scene, start - 2, TERMINATOR_ROLE);
  return has_role(added, TERMINATOR_ROLE) && is_alone && plays(scene, start - 1, ANY_WORD) &&
         expected_at(scene->run->scratch, scene->stacks, stack_of(scene->parse)).count > 1;
}

static bool is_presumptuous(const Scene *scene, const Move *move, const Ranked *ranked) {
  TokenId start = move->start, end = move->end;
  if (move->kind == MOVE_RESPELL || move->kind == MOVE_SPLIT)
    return plays(scene, start, KEYWORD_ROLE);
  if (move->kind == MOVE_INSERT) return inserts_presumptuously(scene, move, ranked);
  if (move->kind > MOVE_REPLACE || are_twins(scene->run, start, end) ||
      are_twins(scene->run, start - 1, start))
    return false;
  // People mean the words and the literals that they type.
  for (TokenId token = start; token < end; token++) {
    if (plays(scene, token, ANY_WORD | LITERAL_ROLE)) return true;
  }
  if (move->kind != MOVE_DELETE || !plays(scene, start, MARK_ROLE | SEPARATOR_ROLE)) return false;
  // An operand may as well be missing, beside a mark or a separator.
  if (start == scene->parse->position)
    return !plays(scene, start - 1, ANY_WORD | LITERAL_ROLE | CLOSER_ROLE);
  return plays(scene, end, plays(scene, start, MARK_ROLE) ? OPENER_ROLE : MARK_ROLE | OPENER_ROLE);
}
