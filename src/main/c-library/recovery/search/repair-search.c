// Finds the cheap repairs of one error, best first over the places at which the parse is stuck. A
// step is a whole move followed by as much parsing as it allows, and moves may stand before the
// error. It is not exhaustive: a second move is tried only after a first that got somewhere.
#pragma once
#include "moves/catalogue.c"
#include "moves/counterpart.c"
#include "scoring/surcharges.c"
#include "trial-parser.c"

// A move may stand as far back as the start of the line, but at least and at most this many tokens.
enum { LEAST_BACK = 6, FIRST_BACK = 64, LATER_BACK = 16 };
// A repair that is stuck further on than this has met another error, which is not looked into.
enum { SAME_ERROR = 12 };
// What making a token's moves, and completing an entry of the stack, count as.
enum { STEPS_TO_MAKE_MOVES = 20, STEPS_TO_COMPLETE = 6 };

// Where a repair was stuck, and from which token on other moves were tried.
typedef struct {
  TokenId token, since;
  Stack stack;
} Extension;

typedef struct {
  const Scene *scene;
  Trials *trials;
  Offers *offers;
  Repairs found;
  MinHeap queue;
  LIST(Extension) extended;
  // By token, one more than the index of its moves.
  HashMap places;
  LIST(MoveList) moves;
  Price best;
} Search;

// Indentation, which only the ranking sees, can overturn more of a bracket's price.
static Price margin_for(const Search *search, const Move *move) {
  return is_bracket(edited_kind(search->scene->run, move)) ? BRACKET_BREADTH : FIRST_BREADTH;
}

// The most that another move may cost. The other half of a pair is no further mistake.
static Price allowance(const Search *search, const Repair *from, Price margin, bool is_pair) {
  return search->best + (from->count == 0 || is_pair ? margin : LATER_BREADTH) - from->cost;
}

static Price plain_allowance(const Search *search, const Repair *from) {
  return allowance(search, from, FIRST_BREADTH, false);
}

static bool awaits_counterpart(const Run *run, const Move *move, TokenId reach) {
  Move other;
  return is_half(run, move) && find_counterpart(run, move, reach, &other);
}

// Whether a move that gets no further by itself may do so with another.
static bool is_promising(const Run *run, const Repair *from, const Move *move, TokenId reach) {
  bool removes = move->start < move->end;
  if (move->start == from->reach || (removes && awaits_counterpart(run, move, reach))) return true;
  // The wrong separator may have been used more than once.
  if (move->kind == MOVE_SIMILAR && reach == from->reach &&
      has_role(kind_of(run, move->start), SEPARATOR_ROLE))
    return true;
  return reach == run->end_token && !removes && is_closer(first_added(move));
}

static void try_move(Search *search, const Repair *from, const Move *move, Stack before) {
  const Scene *scene = search->scene;
  Run *run = scene->run;
  Stack stack = before;
  for (int i = 0; i < move->added.count && stack != NO_STACK; i++)
    stack = advance_trial(search->trials, stack, move->added.at[i]);
  if (stack == NO_STACK || (!move->rewritten && is_unwritable(run, move->start, move->end))) return;
  TokenId reach = reach_of(search->trials, stack, move->end);
  if (reach <= from->reach && !is_promising(run, from, move, reach)) return;

  bool is_repeated = repeats_mistake(scene, from, move);
  Price price = price_of_move(scene, from, move, before, is_repeated);
  if (price > allowance(search, from, margin_for(search, move), is_sequel(move))) return;
  Repair *repair = NEW(run->scratch, Repair, 1);
  *repair = *from;
  repair->from = from;
  repair->last = *move;
  repair->moves[repair->count++] = &repair->last;
  repair->stack = stack;
  repair->reach = reach;
  repair->cost += price;
  repair->estimate = repair->cost + price_of_progress(scene, move, reach, is_repeated);
  // An edit at the end of the input must leave nothing for a second message.
  bool is_unfinished = move->end == run->end_token && reach != CLEAR;
  if (reach > most(scene->parse->position, from->reach) && !is_unfinished) {
    PUSH(run->scratch, search->found, repair);
    if (repair->estimate < search->best) search->best = repair->estimate;
  }
  if (reach == CLEAR || repair->count == MOST_MOVES) return;
  // The first of two edits that go together is expected to get stuck, so that must not count.
  bool awaits_more =
      awaits_counterpart(run, move, reach) || (reach == from->reach && move->end < reach);
  heap_push(run->scratch, &search->queue, repair,
            awaits_more ? repair->cost + FIRST_BREADTH : repair->estimate);
}

static void try_cheap_ones(Search *search, const Repair *from, MoveList moves, Stack stack) {
  for (int i = 0; i < moves.count; i++) {
    const Move *move = &moves.at[i];
    Price margin = margin_for(search, move);
    Price distance =
        margin == FIRST_BREADTH ? price_of_distance(WEIGHT_BACK, from->reach - move->end) : 0;
    if (move->price + distance <= allowance(search, from, margin, false))
      try_move(search, from, move, stack);
  }
}

static void try_offers(Search *search, const Repair *from, TokenId start, TokenId end, Stack before,
                       int row, bool only_brackets) {
  const Scene *scene = search->scene;
  State state = state_of(scene->stacks, before);
  Symbol old = start < end ? kind_of(scene->run, start) : NO_SYMBOL,
         next = kind_of(scene->run, end);
  int distance = from->reach - end,
      weight = opens_line(scene, start) ? WEIGHT_BLOCK_BACK : WEIGHT_BRACKET_BACK;
  Price for_others = plain_allowance(search, from) - price_of_distance(WEIGHT_BACK, distance);
  Price for_brackets =
      allowance(search, from, start == end ? BRACKET_BREADTH : FIRST_BREADTH, false) -
      price_of_distance(weight, distance);
  const Offer *offers = offers_in(scene->run->window, search->offers, row);
  for (int i = 0; i < OFFER_COUNT; i++) {
    Symbol made = offers[i].terminal;
    Price price = offers[i].price;
    if (price > for_others && price > for_brackets) break;
    // At the place itself, a move need not fit what follows: another may come after it.
    if (made == old || (start < from->reach && !can_precede(made, next))) continue;
    if (only_brackets && !is_bracket(made)) continue;
    if (action_of(state, made) == 0 || price > (is_bracket(made) ? for_brackets : for_others))
      continue;
    Move move = {offers[i].kind, start, end, only(made), price, NULL, NULL};
    try_move(search, from, &move, before);
  }
}

static MoveList known_moves_at(Search *search, TokenId token) {
  Arena *scratch = search->scene->run->scratch;
  int32_t *place = value_in_map(scratch, &search->places, token, 0);
  if (*place == 0) {
    PUSH(scratch, search->moves, moves_at(search->scene, token));
    *place = search->moves.count;
    search->trials->steps += STEPS_TO_MAKE_MOVES;
  }
  return search->moves.at[*place - 1];
}

static void try_token_moves(Search *search, const Repair *from, TokenId token, Stack stack) {
  const Run *run = search->scene->run;
  try_offers(search, from, token, token, stack, INSERTIONS, false);
  if (token == run->end_token) return;
  MoveList moves = known_moves_at(search, token), deletions = {0};
  try_cheap_ones(search, from, moves, stack);
  if (moves.at[0].kind != MOVE_JOIN_LINES)
    add_long_deletions(search->scene, token, plain_allowance(search, from), &deletions);
  try_cheap_ones(search, from, deletions, stack);
  try_offers(search, from, token, token + 1, stack, replacements_of(run, token), false);
}

// Far from the error, only brackets are in doubt.
static void try_brackets(Search *search, const Repair *from, TokenId token) {
  Stack stack = stack_at(search->scene, token);
  try_offers(search, from, token, token, stack, INSERTIONS, true);
  if (!is_bracket(kind_of(search->scene->run, token))) return;
  MoveList moves = {0};
  add_deletion(search->scene, token, &moves);
  try_move(search, from, moves.at, stack);
}

// An input that ends early is completed whatever that takes, since it happens once.
static void try_completion(Search *search, const Repair *from, Stack stack) {
  const Scene *scene = search->scene;
  if (from->reach != scene->run->end_token || from->count > 0) {
    Price cheapest = offers_in(scene->run->window, search->offers, INSERTIONS)->price;
    if (plain_allowance(search, from) < 2 * cheapest && OFFER_COUNT > 0) return;
    if (!spend(search->trials, (int64_t)STEPS_TO_COMPLETE * depth_of(scene->stacks, stack))) return;
  }
  MoveList moves = {0};
  add_completion(scene, stack, from->reach, &moves);
  if (moves.count > 0) try_move(search, from, moves.at, stack);
}

static TokenId first_site(const Scene *scene, TokenId stuck, TokenId earliest) {
  return most(earliest, least(first_of_line(&scene->layout, stuck - 1), stuck - LEAST_BACK));
}

// Tries moves before the place where `from` is stuck, nearest first. `stuck` points to the stack
// there, and those before the tokens since `first` lie below it.
static void go_back(Search *search, const Repair *from, TokenId first, const Stack *stuck) {
  for (TokenId token = from->reach - 1; token >= first && has_steps(search->trials); token--) {
    try_token_moves(search, from, token, *(stuck - (from->reach - token)));
  }
}

// Whether moves were tried there before. If not, they are about to be.
static bool was_extended(Search *search, Extension extension) {
  for (int i = 0; i < search->extended.count; i++) {
    const Extension *other = &search->extended.at[i];
    if (other->token == extension.token && other->since <= extension.since &&
        are_equal(search->scene->stacks, other->stack, extension.stack))
      return true;
  }
  PUSH(search->scene->run->scratch, search->extended, extension);
  return false;
}

// The last move that lacks its other half, unless a pair is complete already. NULL if there is
// none.
static const Move *half_in(const Run *run, const Repair *repair) {
  const Move *half = NULL;
  for (int i = 0; i < repair->count; i++) {
    if (is_sequel(repair->moves[i])) return NULL;
    if (is_half(run, repair->moves[i])) half = repair->moves[i];
  }
  return half;
}

// Tries another move, at and before the place where a repair is stuck.
static void extend(Search *search, const Repair *repair) {
  const Scene *scene = search->scene;
  const Run *run = scene->run;
  TokenId reach = repair->reach, end = repair->last.end;
  Price cheapest = price_of(WEIGHT_COUNTERPART);
  const Move *half =
      allowance(search, repair, FIRST_BREADTH, true) >= cheapest ? half_in(run, repair) : NULL;
  bool is_near = reach - most(end, scene->parse->position) <= SAME_ERROR;
  bool may_go_on =
      (is_near || reach == run->end_token) && plain_allowance(search, repair) >= cheapest;
  if (!half && !may_go_on) return;

  Stack *trail = NEW(run->scratch, Stack, reach - end + 1);
  trail[0] = repair->stack;
  for (TokenId token = end; token < reach; token++) {
    trail[token - end + 1] = advance_trial(search->trials, trail[token - end], kind_of(run, token));
  }
  TokenId since = most(end, reach - LATER_BACK), first = first_site(scene, reach, since);
  for (TokenId token = reach; half && token >= first; token--) {
    Move move;
    if (find_counterpart(run, half, token, &move))
      try_move(search, repair, &move, trail[token - end]);
  }
  Stack stack = trail[reach - end];
  if (!may_go_on || was_extended(search, (Extension){reach, since, stack})) return;
  if (reach == run->end_token) try_completion(search, repair, stack);
  try_token_moves(search, repair, reach, stack);
  go_back(search, repair, first, &trail[reach - end]);
}

// Those that came before the best were kept by a laxer measure.
static void drop_outdone(Search *search) {
  Repairs *found = &search->found;
  bool is_settled = false;
  for (int i = 0; i < found->count; i++)
    is_settled |= found->at[i]->estimate == search->best && found->at[i]->reach == CLEAR;
  int count = 0;
  for (int i = 0; i < found->count; i++) {
    const Repair *repair = found->at[i];
    if (!is_settled || repair->estimate <= search->best + margin_for(search, repair->moves[0]))
      found->at[count++] = repair;
  }
  found->count = count;
}

// The repairs that get past the error, in the order in which they were found.
static Repairs find_repairs(const Scene *scene, Trials *trials, Offers *offers) {
  const Parse *parse = scene->parse;
  Search search = {.scene = scene, .trials = trials, .offers = offers, .best = CLEAR};
  Repair *root = ZEROS(scene->run->scratch, Repair, 1);
  root->stack = stack_of(parse);
  root->reach = parse->position;
  try_token_moves(&search, root, root->reach, root->stack);
  try_completion(&search, root, root->stack);
  MoveList around = moves_around(scene);
  for (int i = 0; i < around.count; i++)
    try_move(&search, root, &around.at[i], stack_at(scene, around.at[i].start));
  TokenId first =
      first_site(scene, root->reach, most(earliest_of(scene), root->reach - FIRST_BACK));
  go_back(&search, root, first, &LAST(parse->history));
  Ints sites = has_steps(trials) ? suspects_from(&scene->nesting, earliest_of(scene)) : NOTHING;
  for (int i = 0; i < sites.count; i++) {
    if (sites.at[i] < first && has_steps(trials)) try_brackets(&search, root, sites.at[i]);
  }
  while (has_steps(trials) && search.queue.entries.count > 0)
    extend(&search, heap_pop(&search.queue));
  drop_outdone(&search);
  return search.found;
}
