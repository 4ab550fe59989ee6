// Turns moves into edits of the text, and into the splice that the parser goes on from.
#pragma once
#include "block-layout.c"

// Moves that touch each other, as one.
typedef struct {
  const Move *const *moves;
  int count;
  TokenChange tokens;
  Edits edits;
} Change;

typedef struct {
  Change changes[MOST_MOVES];
  int count;
  Edits edits;
  Splice splice;
} Plan;

static int removed_by(const Change *change) { return change->tokens.next - change->tokens.first; }

static void make_tokens(Run *run, const Move *move, IntList *made) {
  for (int i = 0; i < move->added.count; i++) {
    const Piece *piece = move->pieces ? &move->pieces[i] : NULL;
    TokenId token = !piece                      ? invent(run, move->added.at[i])
                    : piece->source == NO_TOKEN ? invent_as(run, piece->kind, piece->text)
                                                : invent_copy(run, piece->source);
    if (piece) run->tokens[token] = (Token){piece->kind, piece->range.start, piece->range.end};
    push_int(run->scratch, made, token);
  }
}

// The token that many before the end of a splice so far.
static TokenId spliced_back(const Run *run, const Splice *splice, int back) {
  int count = splice->tokens.count;
  return back < count ? splice->tokens.at[count - 1 - back]
                      : consumed_back(run, splice->back + back - count);
}

static void keep_up_to(Run *run, Splice *splice, TokenId end) {
  for (; splice->resume < end; splice->resume++)
    push_int(run->scratch, &splice->tokens, splice->resume);
}

static void plan_change(const Scene *scene, Plan *plan, Change *change) {
  Run *run = scene->run;
  Splice *splice = &plan->splice;
  const Move *first = change->moves[0];
  keep_up_to(run, splice, first->start);
  IntList added = {0};
  for (int i = 0; i < change->count; i++) make_tokens(run, change->moves[i], &added);
  splice->resume = change->moves[change->count - 1]->end;
  change->tokens = (TokenChange){spliced_back(run, splice, 1), spliced_back(run, splice, 0),
                                 first->start, splice->resume, ints_of(added)};
  change->edits = first->rewritten ? first->rewritten->edits : edit_text(run, &change->tokens);
  if (removed_by(change) == 0 && !first->rewritten)
    lay_out_block(scene, &change->tokens, change->edits.at);
  for (int i = 0; i < change->edits.count; i++)
    PUSH(run->scratch, plan->edits, change->edits.at[i]);
  for (int i = 0; i < added.count; i++) push_int(run->scratch, &splice->tokens, added.at[i]);
}

static const Plan *make_plan(const Scene *scene, const Repair *repair) {
  Plan *plan = ZEROS(scene->run->scratch, Plan, 1);
  plan->splice.resume = repair->moves[0]->start;
  plan->splice.back = scene->parse->position - plan->splice.resume;
  for (int i = 0; i < repair->count; i++) {
    const Move *last = i > 0 ? repair->moves[i - 1] : NULL;
    if (!last || last->end != repair->moves[i]->start || last->rewritten)
      plan->changes[plan->count++].moves = &repair->moves[i];
    plan->changes[plan->count - 1].count++;
  }
  for (int i = 0; i < plan->count; i++) plan_change(scene, plan, &plan->changes[i]);
  keep_up_to(scene->run, &plan->splice, scene->parse->position);
  return plan;
}
