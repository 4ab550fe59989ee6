// The moves for a comparison that follows another, where comparisons do not associate.
#pragma once
#include "block-words.c"

// In tokens, on each side of the error.
enum { LONGEST_CHAIN = 100 };

static bool is_comparison(const Scene *scene, TokenId token) {
  return holds(list_by_id(COMPARISONS), kind_of(scene->run, token));
}

// The comparisons and connectives of the chain at the error, between the tokens that enclose it.
static Ints find_joints(const Scene *scene) {
  Run *run = scene->run;
  TokenId position = scene->parse->position,
          floor = most(earliest_of(scene), position - LONGEST_CHAIN);
  // The comparison before is still on the stack, so all that came after it lies deeper.
  TokenId first = position - 2;
  for (int lowest = INT32_MAX; first > floor; first--) {
    lowest = least(lowest, depth_after(scene, first + 1));
    if (depth_after(scene, first) < lowest && is_comparison(scene, first)) break;
  }
  if (first <= floor) return NOTHING;
  TokenId token = first - 1;
  while (token > floor && depth_after(scene, token) >= depth_after(scene, first)) token--;

  IntList joints = {0};
  push_int(run->scratch, &joints, token - 1);
  Stack stack = stack_at(scene, first + 1);
  for (int brackets = 0; token < least(run->end_token, position + LONGEST_CHAIN); token++) {
    Symbol kind = kind_of(run, token);
    if (brackets == 0 && (is_comparison(scene, token) || holds(list_by_id(CONNECTIVES), kind))) {
      push_int(run->scratch, &joints, token);
      stack = stack_at(scene, first + 1);
    } else {
      stack = advance(scene->stacks, stack, kind);
      if (stack == NO_STACK || depth_of(scene->stacks, stack) <= depth_after(scene, first)) break;
      brackets += has_role(kind, OPENER_ROLE) - has_role(kind, CLOSER_ROLE);
    }
  }
  push_int(run->scratch, &joints, token);
  return ints_of(joints);
}

static Text add_pieces(Run *run, Pieces *pieces, Pieces more) {
  for (int i = 0; i < more.count; i++) PUSH(run->scratch, *pieces, more.at[i]);
  return spelt(run, more.at, more.count);
}

// `pair` is the two parentheses, or nothing.
static void add_unchaining(const Scene *scene, Ints joints, Pieces pair, MoveList *moves) {
  Run *run = scene->run;
  Pieces both = in_case_at(scene, scene->parse->position, CONJUNCTION), open = {0}, close = {0};
  if (pair.count > 0) {
    open = (Pieces){pair.at, 1, 1};
    close = (Pieces){pair.at + 1, 1, 1};
  }
  Rewrite rewrite = start_rewrite(run, joints.at[0] + 1);
  Part complaint = say(run, SAY_COMPARISON_CHAIN_GROUPED);
  bool is_open = false;
  for (int i = 1; i < joints.count; i++) {
    TokenId operand = joints.at[i - 1] + 1, joint = joints.at[i];
    bool compares = i < joints.count - 1 && is_comparison(scene, joint);
    Range before = {start_of(run, operand), start_of(run, operand)},
          after = {end_of(run, joint - 1), end_of(run, joint - 1)};
    if (compares && is_open && both.count > 0) {
      Pieces pieces = {0};
      Buffer insert = {0};
      Pieces parts[] = {close, both, open};
      for (int j = 0; j < COUNT_OF(parts); j++) {
        if (j > 0) add_text(run->scratch, &insert, BLANK);
        add_text(run->scratch, &insert, add_pieces(run, &pieces, parts[j]));
      }
      add_copies(run, &pieces, operand, joint);
      add_text(run->scratch, &insert, text_between(run, operand, joint - 1));
      rewrite_tokens(&rewrite, joint, joint, pieces, after, text_in(insert));
      complaint = say1(run, SAY_COMPARISON_CHAIN, text_part(run, spelt(run, both.at, both.count)));
    } else if (is_open) {
      rewrite_tokens(&rewrite, joint, joint, close, after, spelt(run, close.at, close.count));
      is_open = false;
    } else if (compares) {
      rewrite_tokens(&rewrite, operand, operand, open, before, spelt(run, open.at, open.count));
      is_open = true;
    }
  }
  Price price = charge(WEIGHT_CHAIN, pair.count > 0 ? ONE + HALF : ONE);
  add_rewrite(moves, &rewrite, MOVE_CHAIN, price, range_of(run, scene->parse->position), complaint);
}

// Adds `a < b and b < c`, and the same in parentheses for where `and` binds tighter or is lacking.
static void add_unchainings(const Scene *scene, MoveList *moves) {
  if (!is_comparison(scene, scene->parse->position)) return;
  Ints joints = find_joints(scene);
  if (!holds(joints, scene->parse->position)) return;
  add_unchaining(scene, joints, (Pieces){0}, moves);
  add_unchaining(scene, joints, pieces_by_id(scene->run, PARENTHESES), moves);
}
