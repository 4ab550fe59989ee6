// What a move pays, or earns, for its circumstances rather than for the tokens that it changes.
#pragma once
#include "../block-layout.c"
#include "../moves/offers.c"
#include "settings.c"

// The most tokens of distance that count. A block's bracket can be missing anywhere.
enum { FARTHEST_FOR_BLOCK = 4, FARTHEST_COUNTED = 20 };
// A mistake that has been made before may well be the next one too, so that counts for this much.
enum { ALARM_IF_REPEATED = 30 };

// What a move pays that ends this many tokens before the parse is stuck.
static Price price_of_distance(int weight, int tokens) {
  int farthest = weight == WEIGHT_BLOCK_BACK ? FARTHEST_FOR_BLOCK : FARTHEST_COUNTED;
  return tokens > 0 ? charge(weight, logarithm(least(farthest, 1 + tokens))) : 0;
}

// Whether a move adds or deletes a bracket between two lines, one that opens or closes several.
static bool is_block_bracket(const Scene *scene, const Move *move) {
  TokenId start = move->start;
  Symbol kind = edited_kind(scene->run, move);
  if (!is_bracket(kind)) return false;
  if (move->added.count == 0 && move->end == start + 1 && opens_line(scene, move->end)) {
    return !is_closer(kind) || opens_line(scene, start);
  }
  if (start < move->end || !opens_line(scene, start)) return false;
  if (!is_closer(kind) || start > scene->parse->position) return true;
  return open_at(&scene->nesting, start)->token < first_of_line(&scene->layout, start - 1);
}

// Whether a move deletes a closer that stands where an indented block ends, and so was put there
// with care.
static bool deletes_block_end(const Scene *scene, const Move *move) {
  return move->added.count == 0 && opens_line(scene, move->start) &&
         is_closer(kind_of(scene->run, move->start)) &&
         indent_beyond(scene, move->start, move->start - 1) < 0;
}

// Whether a move puts in a token that neither the old text nor the open phrases suggest.
static bool is_guess(const Scene *scene, const Move *move) {
  if (move->kind != MOVE_INSERT && move->kind != MOVE_REPLACE && move->kind != MOVE_COMPLETION)
    return false;
  return !has_role(first_added(move), ENDS_OPERAND) &&
         !opens_block(scene, move->start, move->added);
}

// Whether a move turns an operator into one that can end a phrase, as `+` into `++`.
static bool hides_operand(const Scene *scene, const Move *move) {
  return move->kind == MOVE_SIMILAR && has_role(first_added(move), MARK_ROLE) &&
         plays(scene, move->end, ENDS_OPERAND);
}

// Whether one of a list of texts stands at an offset.
static bool any_stands_at(Text text, int offset, int id) {
  Ints texts = list_by_id(id);
  for (int i = 0; i < texts.count; i++) {
    if (stands_at(text, offset, text_by_id(texts.at[i]))) return true;
  }
  return false;
}

// Whether a move treats an opening quote as any stray mark, although it likelier lacks its partner.
static bool drops_quote(const Run *run, const Move *move) {
  if (move->start == move->end || kind_of(run, move->start) != UNDEFINED || is_sequel(move))
    return false;
  return any_stands_at(run->text, start_of(run, move->start), ENCLOSURE_OPENERS);
}

// Whether a move adds or deletes a quote that is a token by itself.
static bool edits_quote(const Run *run, const Move *move) {
  for (int i = 0; i < move->added.count; i++) {
    if (TRAITS[move->added.at[i]].is_quote) return true;
  }
  return move->start < move->end && TRAITS[kind_of(run, move->start)].is_quote;
}

// For being at odds with the line breaks.
static Price price_of_misfit(const Scene *scene, const Move *move) {
  const Run *run = scene->run;
  TokenId start = move->start, end = move->end;
  bool adds = move->added.count > 0;
  Symbol last = adds ? LAST(move->added) : kind_of(run, start - 1), next = kind_of(run, end);
  bool is_terminator = has_role(last, TERMINATOR_ROLE);
  if (!opens_line(scene, end)) {
    return is_terminator && adds && move->kind != MOVE_SIMILAR && !move->pieces
               ? price_of(WEIGHT_MID_LINE)
               : 0;
  }
  if (end == run->end_token || (!adds && opens_line(scene, start))) return 0;
  bool goes_deeper = indent_beyond(scene, end, start - 1) > 0;
  bool is_before_block = closer_of(next) && opens_line(scene, end + 1);
  if (is_terminator) return goes_deeper || is_before_block ? price_of(WEIGHT_CUT_SHORT) : 0;
  bool may_end_line = has_role(last, LINE_ENDER) || is_bracket(last) || move->kind == MOVE_RESPELL;
  bool is_continuation =
      goes_deeper || is_bracket(next) || (has_role(next, KEYWORD_ROLE) && !TERMINALS[next].opens);
  return may_end_line || is_continuation ? 0 : price_of(WEIGHT_RUN_ON);
}

static bool repeats_mistake(const Scene *scene, const Repair *from, const Move *move) {
  int64_t mistake = mistake_of(scene->run, move);
  for (int i = 0; i < from->count; i++) {
    if (mistake_of(scene->run, from->moves[i]) == mistake) return true;
  }
  return was_mended(scene, mistake);
}

// The whole price of a move that follows `from` and is made on a stack.
static Price price_of_move(const Scene *scene, const Repair *from, const Move *move, Stack before,
                           bool is_repeated) {
  const Run *run = scene->run;
  Price price = move->price + price_of_settings(scene, move, from->reach);
  if (from->reach > move->end) {
    int weight = is_bracket(edited_kind(run, move)) ? WEIGHT_BRACKET_BACK : WEIGHT_BACK;
    price += price_of_distance(is_block_bracket(scene, move) ? WEIGHT_BLOCK_BACK : weight,
                               from->reach - move->end);
  }
  if (from->count > 0 && !is_sequel(move)) {
    price += price_of(WEIGHT_ANOTHER_EDIT) +
             (move->start == from->last.end ? price_of(WEIGHT_ADJACENT_EDIT) : 0);
  }
  if (is_guess(scene, move))
    price += charge(WEIGHT_GUESS, CHOICES[state_of(scene->stacks, before)]);
  if (deletes_block_end(scene, move)) price += price_of(WEIGHT_BLOCK_END);
  if (hides_operand(scene, move)) price += price_of(WEIGHT_HIDDEN_OPERAND);
  if (is_repeated) price -= price_of(WEIGHT_REPEATED);
  if (move->rewritten) return price;
  if (move->start > 0) price += price_of_misfit(scene, move);
  if (drops_quote(run, move)) price += price_of(WEIGHT_DROPPED_QUOTE);
  return edits_quote(run, move) ? price + price_of(WEIGHT_QUOTE_AS_TOKEN) : price;
}

// For the error that a repair leaves at `reach`.
static Price price_of_progress(const Scene *scene, const Move *last, TokenId reach,
                               bool is_repeated) {
  if (reach == CLEAR) return 0;
  int parsed = most(0, reach - most(last->end, scene->parse->position));
  return price_of(WEIGHT_NEXT_ERROR) +
         charge(WEIGHT_NEAR_ERROR, (is_repeated ? ALARM_IF_REPEATED : ONE) / (1 + parsed));
}
