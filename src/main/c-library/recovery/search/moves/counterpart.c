#pragma once
#include "move.c"

// Whether a move inserts, deletes or changes one opener, so that its closer may need the same.
static bool is_half(const Run *run, const Move *move) {
  if (move->end > move->start + 1 || move->added.count > 1) return false;
  if (move->added.count > 0 && !closer_of(move->added.at[0])) return false;
  Symbol old = kind_of(run, move->start);
  return move->start == move->end || closer_of(old) || (old == UNDEFINED && move->added.count > 0);
}

// Makes the move at `token` that does to a closer what `half` did to its opener, if there is one.
static bool find_counterpart(const Run *run, const Move *half, TokenId token, Move *move) {
  int removed = half->end - half->start;
  Symbol old = kind_of(run, half->start), closer = old == UNDEFINED ? old : closer_of(old);
  if (removed > 0 && (token >= run->end_token || kind_of(run, token) != closer)) return false;
  Ints added = half->added.count > 0 ? only(closer_of(half->added.at[0])) : NOTHING;
  Price price = price_of(WEIGHT_COUNTERPART);
  if (added.count == 0) {
    price += price_of(WEIGHT_UNWRAP);
  } else if (removed == 0) {
    bool is_parenthesis = reads(text_by_id(TERMINALS[added.at[0]].text), ")");
    price += price_of(WEIGHT_WRAP) + (is_parenthesis ? 0 : price_of(WEIGHT_WRAP_OTHER));
  }
  *move = (Move){MOVE_COUNTERPART, token, token + removed, added, price, NULL, NULL};
  return true;
}
