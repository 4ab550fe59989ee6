// What a repair says was wrong, if it is right.
#pragma once
#include "../moves/rewrite.c"
#include "phrasing.c"

enum { DEEPEST_LOOK = 100 };

typedef struct {
  // The first gives the code, and the second the message.
  Part first, all;
} Complaints;

static bool closes_nothing(const Scene *scene, TokenId token) {
  Symbol closer = kind_of(scene->run, token);
  if (!is_closer(closer)) return false;
  const OpenBracket *open = open_at(&scene->nesting, token);
  for (int depth = 0; open && open->closer != closer && depth < DEEPEST_LOOK; depth++)
    open = open->outer;
  return !open;
}

// Whether a token and the next are marks that read as one.
static bool is_glued(const Scene *scene, TokenId token) {
  return plays(scene, token, MARK_ROLE) && plays(scene, token + 1, MARK_ROLE) &&
         end_of(scene->run, token) == start_of(scene->run, token + 1);
}

static Part complaint_of_extra(const Scene *scene, TokenId token, Part old) {
  Run *run = scene->run;
  TokenId next = token + 1;
  if (kind_of(run, token) == UNDEFINED) return say1(run, SAY_STRAY_TEXT, old);
  if (is_glued(scene, token - 1))
    return say2(run, SAY_WRONG_TOKEN, written_part(run, token - 1, token),
                token_part(run, token - 1));
  if (is_glued(scene, token))
    return say2(run, SAY_WRONG_TOKEN, written_part(run, token, next), token_part(run, next));
  if (closes_nothing(scene, token)) return say1(run, SAY_EXTRA_TOKEN_CLOSER, old);
  bool is_plain = (opens_line(scene, next) && !plays(scene, token, TERMINATOR_ROLE)) ||
                  next == run->end_token || is_line_break(run, next) ||
                  are_alike(text_of(run, next), old->text);
  return is_plain ? say1(run, SAY_EXTRA_TOKEN, old)
                  : say2(run, SAY_EXTRA_TOKEN_BEFORE, old, token_part(run, next));
}

static Part complaint_of(const Scene *scene, const Change *change) {
  Run *run = scene->run;
  int added = change->tokens.added.count;
  if (change->moves[0]->rewritten) return change->moves[0]->rewritten->complaint;
  bool is_phrase = adds_phrase(scene, change);
  if (removed_by(change) == 0) {
    return say2(run, is_phrase ? SAY_MISSING_PHRASE : SAY_MISSING_TOKEN, added_part(scene, change),
                place_part(run, change, false));
  }
  Part old = removed_part(run, change);
  if (change->moves[0]->kind == MOVE_RESERVED && added == 1)
    return say1(run, SAY_RESERVED_WORD, old);
  if (is_phrase) return say2(run, SAY_UNEXPECTED_TOKEN_EXPECTED, added_part(scene, change), old);
  if (added > 0) return say2(run, SAY_WRONG_TOKEN, old, replacement(scene, change));
  return removed_by(change) > 1 ? say1(run, SAY_EXTRA_TOKEN_TEXT, old)
                                : complaint_of_extra(scene, change->tokens.first, old);
}

// Whether each of its moves puts a word of the language for a foreign one, and so has a complaint
// of its own.
static bool only_translates(const Change *change) {
  for (int i = 0; i < change->count; i++) {
    const Move *move = change->moves[i];
    if (move->kind != MOVE_TRANSLATE || move->start == move->end || change->moves[0]->rewritten)
      return false;
  }
  return true;
}

static Part complaint_of_translation(Run *run, const Move *move) {
  Part made = text_part(run, spelt(run, move->pieces, move->added.count));
  return say2(run, SAY_WRONG_TOKEN, written_part(run, move->start, move->end - 1), made);
}

static Complaints complaints_of(const Scene *scene, const Plan *plan) {
  Run *run = scene->run;
  Pair pair = pair_of(run, plan);
  if (pair.inside) {
    Part both = !pair.made  ? say2(run, SAY_EXTRA_TOKEN_PAIR, pair.old, pair.inside)
                : !pair.old ? say2(run, SAY_MISSING_TOKEN_PAIR, pair.made, pair.inside)
                            : say3(run, SAY_WRONG_TOKEN_PAIR, pair.old, pair.inside, pair.made);
    return (Complaints){both, both};
  }
  Part distinct[MOST_MOVES] = {NULL};
  int count = 0, made = 0;
  for (const Change *change = plan->changes; change < plan->changes + plan->count; change++) {
    bool is_each = only_translates(change);
    for (int i = 0; i < (is_each ? change->count : 1); i++, made++) {
      count = add_distinct(distinct, count,
                           is_each ? complaint_of_translation(run, change->moves[i])
                                   : complaint_of(scene, change));
    }
  }
  Complaints complaints = {distinct[0], distinct[0]};
  if (count == 1 && made > 1)
    complaints.all = say2(run, SAY_PLACES, distinct[0], number_part(run, made));
  for (int i = 1; i < count; i++) complaints.all = say2(run, SAY_ALSO, complaints.all, distinct[i]);
  return complaints;
}
