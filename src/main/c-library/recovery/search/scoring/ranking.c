// Scores the repairs that the search kept by all that is known: their cost, how far the parse then
// gets, how usual the result looks and how well it fits the indentation.
#pragma once
#include "../../../runtime/min-heap.c"
#include "habits.c"
#include "usualness.c"

// To stop this many tokens before another repair does, for each move, is one error more.
enum { OUTRUN = 3 };
// How far past the error the indentation is checked.
enum { LAYOUT_AHEAD = 120 };
// A repair is believed if this many tokens parse after it, or if one does and it is cheap.
enum { TOKENS_TO_BELIEVE = 3 };

typedef struct {
  const Repair *repair;
  // With only the moves that mend this error. Any others only looked ahead, to the next.
  const Repair *own;
  Price score;
} Ranked;

typedef LIST(const Ranked *) Ranking;

static bool is_for_next_error(const Scene *scene, const Repair *repair, int index) {
  const Move *move = repair->moves[index], *previous = repair->moves[index - 1];
  if (move->start <= most(scene->parse->position, previous->end)) return false;
  if (move->rewritten) return true;
  bool is_close = move->start - previous->end <= 1 && !opens_line(scene, move->start) &&
                  mistake_of(scene->run, move) != mistake_of(scene->run, previous);
  while (index < repair->count && !is_sequel(repair->moves[index]) &&
         !repair->moves[index]->rewritten)
    index++;
  return !is_close && !(index < repair->count && is_sequel(repair->moves[index]));
}

static const Repair *own_repair(const Scene *scene, const Repair *repair) {
  int count = 1;
  while (count < repair->count && !is_for_next_error(scene, repair, count)) count++;
  while (repair->count > count) repair = repair->from;
  return repair;
}

static bool touches_bracket(const Run *run, const Repair *repair) {
  for (; repair->count > 0; repair = repair->from) {
    const Move *move = &repair->last;
    for (TokenId token = move->start; token < move->end; token++) {
      if (is_bracket(kind_of(run, token))) return true;
    }
    for (int i = 0; i < move->added.count; i++) {
      if (is_bracket(move->added.at[i])) return true;
    }
  }
  return false;
}

// For each repair, how many more lines then disagree with their brackets than for the best of them.
static int *misfits_of(const Scene *scene, Repairs repairs) {
  TokenId until = least(scene->parse->position + LAYOUT_AHEAD, scene->run->end_token);
  int as_written = walk_up_to(&scene->nesting, until, NULL).misfits, fewest = INT32_MAX;
  int *misfits = NEW(scene->run->scratch, int, repairs.count);
  for (int i = 0; i < repairs.count; i++) {
    misfits[i] = touches_bracket(scene->run, repairs.at[i])
                     ? walk_up_to(&scene->nesting, until, repairs.at[i]).misfits
                     : as_written;
    fewest = least(fewest, misfits[i]);
  }
  for (int i = 0; i < repairs.count; i++) misfits[i] -= fewest;
  return misfits;
}

// Adds to the estimates of two repairs or more.
static void score_finalists(const Scene *scene, Usualness *usual, Repairs finalists,
                            Ranked *ranked) {
  const int *misfits = misfits_of(scene, finalists);
  // By number of moves, the furthest that a repair with no more of them gets.
  TokenId furthest[MOST_MOVES + 1] = {0};
  for (int i = 0; i < finalists.count; i++) {
    for (int more = finalists.at[i]->count; more <= MOST_MOVES; more++)
      furthest[more] = most(furthest[more], finalists.at[i]->reach);
  }
  start_judging(usual, finalists);
  for (int i = 0; i < finalists.count; i++) {
    const Repair *repair = finalists.at[i];
    for (int j = 0; j < repair->count; j++)
      ranked[i].score += price_of_habits(scene, repair->moves[j]);
    if (furthest[repair->count] > repair->reach + OUTRUN * repair->count)
      ranked[i].score += price_of(WEIGHT_OUTRUN);
    ranked[i].score +=
        charge(WEIGHT_INDENTATION, logarithm(1 + misfits[i])) + price_of_unusual(usual, repair);
  }
  finish_judging(usual);
}

// Ranks the `count` repairs with the best estimates. The order is total: of equal scores the better
// estimate wins, and of equal estimates the one that was found first.
static Ranking rank_repairs(const Scene *scene, Usualness *usual, Repairs found, int count) {
  Arena *scratch = scene->run->scratch;
  MinHeap sorter = {0};
  for (int i = 0; i < found.count; i++)
    heap_push(scratch, &sorter, &found.at[i], found.at[i]->estimate);
  count = least(count, found.count);
  Repairs finalists = {NEW(scratch, const Repair *, count), count, count};
  Ranked *ranked = NEW(scratch, Ranked, count);
  for (int i = 0; i < count; i++) {
    const Repair *repair = finalists.at[i] = *(const Repair **)heap_pop(&sorter);
    ranked[i] = (Ranked){repair, own_repair(scene, repair), repair->estimate};
  }
  if (count > 1) score_finalists(scene, usual, finalists, ranked);
  sorter.entries.count = 0;
  for (int i = 0; i < count; i++) heap_push(scratch, &sorter, &ranked[i], ranked[i].score);
  Ranking ranking = {NEW(scratch, const Ranked *, count), count, count};
  for (int i = 0; i < count; i++) ranking.at[i] = heap_pop(&sorter);
  return ranking;
}

// Whether a repair is better than skipping.
static bool is_believable(const Scene *scene, const Ranked *ranked) {
  const Repair *repair = ranked->repair, *own = ranked->own;
  const Move *last = &own->last;
  // To delete a token before the error may only let its twin take its place.
  TokenId first_proof =
      most(last->end, scene->parse->position + (last->added.count < last->end - last->start));
  int parsed = (own == repair ? repair->reach : repair->moves[own->count]->start) - first_proof;
  if (parsed >= TOKENS_TO_BELIEVE || repair->reach == CLEAR) return true;
  return parsed > 0 &&
         own->cost < charge(WEIGHT_NEXT_ERROR, HALF) + charge(WEIGHT_NEAR_ERROR, HALF);
}
