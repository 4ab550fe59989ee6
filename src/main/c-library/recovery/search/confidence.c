// How far a repair is ahead of the others that mend as much.
#pragma once
#include "presumption.c"

// A lead below the first is a close call, and a repair that is the second behind is no rival.
enum { CLOSE_LEAD = 12 * ONE, SURE_LEAD = 15 * ONE };
// A repair is sure only below the first. From the second on it is a guess, even with no rival.
enum { SURE_COST = 55 * ONE, GUESS_COST = 70 * ONE };
// Equal results are recognised if their edits lie within `SLIDE` tokens.
enum { MOST_RIVALS = 2, SLIDE = 6 };

typedef struct {
  emend_confidence confidence;
  // What it says of the error must not be stated as a fact.
  bool is_guess;
  // Best first.
  const Ranked *rivals[MOST_RIVALS];
  int rival_count;
  // The index of the rival in a close call; else below 0.
  int runner_up;
} Weighing;

// The same for moves that lead to the same tokens, such as deleting either of two brackets.
static Text result_of(Run *run, const Repair *repair) {
  TokenId start = most(0, repair->moves[0]->start - SLIDE), end = start;
  LIST(Text) texts = {0};
  for (int i = 0; i < repair->count; i++) {
    const Move *move = repair->moves[i];
    for (; end < move->start; end++) PUSH(run->scratch, texts, text_of(run, end));
    for (int j = 0; j < move->added.count; j++) {
      PUSH(run->scratch, texts,
           move->pieces ? move->pieces[j].text : text_by_id(TERMINALS[move->added.at[j]].text));
    }
    end = move->end;
  }
  // Leaving out what is unchanged, the end first, moves the edit as far left as it will go.
  for (; start < end && texts.count > 0 && are_alike(LAST(texts), text_of(run, end - 1)); end--)
    texts.count--;
  int same = 0;
  for (; start < end && same < texts.count && are_alike(texts.at[same], text_of(run, start));
       start++)
    same++;
  Buffer result = {0};
  add_number(run->scratch, &result, start);
  add_text(run->scratch, &result, BLANK);
  add_number(run->scratch, &result, end);
  add_text(run->scratch, &result, BLANK);
  for (int i = same; i < texts.count; i++) {
    if (i > same) add_code(run->scratch, &result, 0);
    add_text(run->scratch, &result, texts.at[i]);
  }
  return text_in(result);
}

// A move that lays out its own text may reach into the gap in which the last repair wrote.
static bool overlaps_last_repair(const Run *run, const Repair *repair) {
  const Rewritten *rewritten = repair->moves[0]->rewritten;
  if (!rewritten || run->reports.count == 0) return false;
  Edits made = LAST(run->reports).edits, edits = rewritten->edits;
  for (int i = 0; i < edits.count; i++) {
    for (int j = 0; j < made.count; j++) {
      if (made.at[j].start < edits.at[i].end && edits.at[i].start < made.at[j].end) return true;
    }
  }
  return false;
}

static int errors_after(const Ranked *ranked) { return ranked->repair->count - ranked->own->count; }

// The first few that are near the best, mend as much, and have results of their own.
static void find_rivals(const Scene *scene, Ranking ranking, const Ranked *best,
                        Weighing *weighing) {
  Run *run = scene->run;
  Part results[1 + MOST_RIVALS];
  for (int i = 0, count = 0; i < ranking.count && count <= MOST_RIVALS; i++) {
    const Ranked *it = ranking.at[i];
    if (it == best || it->score >= best->score + SURE_LEAD ||
        it->repair->reach < best->repair->reach)
      continue;
    if (errors_after(it) > errors_after(best) || !is_believable(scene, it)) continue;
    if (count == 0) results[count++] = verbatim(run, result_of(run, best->own));
    int known = count;
    count = add_distinct(results, count, verbatim(run, result_of(run, it->own)));
    if (count > known && !overlaps_last_repair(run, it->own))
      weighing->rivals[weighing->rival_count++] = it;
  }
}

static bool makes_up(const Move *move) {
  for (int i = 0; !move->pieces && i < move->added.count; i++) {
    if (is_generic(move->added.at[i])) return true;
  }
  return false;
}

// After a doubtful recovery, the error itself is in doubt.
static Weighing weigh(const Scene *scene, Ranking ranking, const Ranked *best, bool follows_doubt) {
  Weighing weighing = {.runner_up = -1};
  find_rivals(scene, ranking, best, &weighing);
  const Repair *own = best->own;
  const Move *first = own->moves[0];
  // The conventions know which translation is the usual one.
  int nearest = 0;
  while (nearest < weighing.rival_count && first->kind == MOVE_TRANSLATE &&
         weighing.rivals[nearest]->own->moves[0]->kind == MOVE_TRANSLATE)
    nearest++;
  bool has_rival = nearest < weighing.rival_count;
  if (has_rival && weighing.rivals[nearest]->score - best->score < CLOSE_LEAD)
    weighing.runner_up = nearest;
  // These cost by their length, which says nothing of how right they are.
  bool is_dear = own->cost >= GUESS_COST && !first->rewritten && first->kind != MOVE_COMPLETION;
  weighing.is_guess = weighing.runner_up >= 0 || is_dear;
  bool has_placeholder = false;
  for (int i = 0; i < own->count; i++) {
    weighing.is_guess = weighing.is_guess || is_presumptuous(scene, own->moves[i], best);
    has_placeholder |= makes_up(own->moves[i]);
  }
  bool is_sure = !has_rival && own->cost < SURE_COST && own->count == 1 && !follows_doubt;
  weighing.confidence = weighing.is_guess || has_placeholder ? EMEND_UNSURE
                        : is_sure                            ? EMEND_SURE
                                                             : EMEND_LIKELY;
  return weighing;
}
