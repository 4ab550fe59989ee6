// The cheapest tokens that take a stack to acceptance: a shortest path in which each edge finishes
// one item of the top state. It is linear in the stack's depth, but for the queue.
#pragma once
#include "../../../runtime/min-heap.c"
#include "../scene.c"

// An exit is one way to finish the phrase that a state is in: insert the rest, pop, and go to the
// left part. Those of a state follow each other in `EXITS`, up to a 0.
enum { EXIT_LEFT, EXIT_POPS, EXIT_COST, EXIT_LENGTH, EXIT_REST };

#include "generated/exits.h"

// A grammar's shortest phrase can be exponentially long.
enum { MOST_STEPS_PER_EXIT = 2000 };
// The tokens left out are one mistake: after the first, only a few pay, and only a share.
enum { MOST_CHARGED = 6, COMPLETION_SHARE = 70 };
// The mark after a block's closing word was forgotten with it.
enum { END_MARK_SHARE = 10 };

typedef struct Waypoint {
  Place place;
  Price cost;
  // Where the exit that led here starts.
  int exit;
  const struct Waypoint *previous;
} Waypoint;

static IntList spell_out(Arena *arena, const Waypoint *last) {
  IntList tokens = {0}, pending = {0};
  for (; last->previous; last = last->previous) {
    for (int i = 0; i < EXITS[last->exit + EXIT_LENGTH]; i++)
      push_int(arena, &pending, EXITS[last->exit + EXIT_REST + i]);
    for (int steps = 0; pending.count > 0; steps++) {
      if (steps > MOST_STEPS_PER_EXIT) return (IntList){0};
      Symbol symbol = pending.at[--pending.count];
      Ints right =
          symbol >= TERMINAL_COUNT ? list_by_id(CHEAPEST[symbol - TERMINAL_COUNT]) : NOTHING;
      for (int i = 0; i < right.count; i++) push_int(arena, &pending, right.at[i]);
      if (symbol < TERMINAL_COUNT && symbol != END_OF_INPUT) push_int(arena, &tokens, symbol);
    }
  }
  for (int i = 0, j = tokens.count - 1; i < j; i++, j--) {
    Symbol first = tokens.at[i];
    tokens.at[i] = tokens.at[j];
    tokens.at[j] = first;
  }
  return tokens;
}

// The items know nothing of how conflicts were settled, so the result may not parse.
static IntList cheapest_completion(Arena *arena, const Forest *stacks, Stack stack) {
  const Symbol accept = TERMINAL_COUNT;
  MinHeap queue = {0};
  HashMap seen = {0};
  Waypoint start = {{parent_of(stacks, stack), state_of(stacks, stack)}, 0, 0, NULL};
  for (const Waypoint *point = &start; point; point = heap_pop(&queue)) {
    if (point->previous && EXITS[point->exit + EXIT_LEFT] == accept) return spell_out(arena, point);
    if ((*value_in_map(arena, &seen, point->place.base, point->place.state))++) continue;
    for (int exit = FIRST_EXITS[point->place.state]; EXITS[exit] != 0;
         exit += EXIT_REST + EXITS[exit + EXIT_LENGTH]) {
      Place place = point->place;
      if (EXITS[exit + EXIT_LEFT] != accept) {
        for (int popped = 1; popped < EXITS[exit + EXIT_POPS]; popped++)
          place.base = parent_of(stacks, place.base);
        place.state = goto_of(state_of(stacks, place.base), EXITS[exit + EXIT_LEFT]);
      }
      Waypoint *next = NEW(arena, Waypoint, 1);
      *next = (Waypoint){place, point->cost + EXITS[exit + EXIT_COST], exit, point};
      heap_push(arena, &queue, next, next->cost);
    }
  }
  return (IntList){0};
}

// Empty if there is none. With `ends_statement` it does not stop before the end of a statement.
static Ints completion_before(const Scene *scene, Stack stack, TokenId next, bool ends_statement) {
  Run *run = scene->run;
  Forest *stacks = scene->stacks;
  IntList completion = cheapest_completion(run->scratch, stacks, stack);
  Symbol kind = kind_of(run, next);
  for (int length = 0; stack != NO_STACK; length++) {
    bool is_whole =
        !ends_statement || (length > 0 && has_role(completion.at[length - 1], CLOSER_ROLE));
    Stack marked =
        ends_statement && is_writable(END_MARK) ? advance(stacks, stack, END_MARK) : NO_STACK;
    bool takes_mark = marked != NO_STACK && can_advance(stacks, marked, kind);
    // Where a word may follow a whole statement at once, the mark is optional.
    bool fits =
        (is_whole || (takes_mark && has_role(kind, ANY_WORD))) && can_advance(stacks, stack, kind);
    if (fits || takes_mark) {
      completion.count = length;
      if (!fits) push_int(run->scratch, &completion, END_MARK);
      return ints_of(completion);
    }
    if (length == completion.count || !is_writable(completion.at[length])) break;
    stack = advance(stacks, stack, completion.at[length]);
  }
  return NOTHING;
}

// Finishes open phrases, innermost first, until `next` fits. For the end of input, that is all.
static void add_completion(const Scene *scene, Stack from, TokenId next, MoveList *moves) {
  Ints added = completion_before(scene, from, next, false);
  if (added.count < (next == scene->run->end_token ? 1 : 2)) return;
  Price price = added.count > 1 ? price_of(WEIGHT_COMPLETION) : 0;
  for (int i = 0; i < least(added.count, MOST_CHARGED); i++)
    price += charge(insertion_of(added.at[i]), i > 0 ? COMPLETION_SHARE : ONE);
  add_move(scene->run, moves, MOVE_COMPLETION, next, next, added, price);
}

// Where the indentation says that a block ends, adds the word that closes it, as a whole statement.
static void add_block_ends(const Scene *scene, MoveList *moves) {
  if (!HAS_WORD_BLOCKS) return;
  Ints suspects = suspects_from(&scene->nesting, earliest_of(scene));
  for (int i = -1; i < suspects.count; i++) {
    TokenId site = i < 0 ? scene->parse->position : suspects.at[i];
    const OpenBracket *open = open_at(&scene->nesting, site);
    bool is_due = opens_line(scene, site) && indent_of(&scene->layout, site) <= open->indent;
    if (!is_due || !has_role(open->closer, KEYWORD_ROLE)) continue;
    Symbol *added = NEW(scene->run->scratch, Symbol, 2);
    added[0] = open->closer;
    added[1] = END_MARK;
    Price price =
        price_of(insertion_of(open->closer)) + charge(insertion_of(END_MARK), END_MARK_SHARE);
    add_move(scene->run, moves, MOVE_COMPLETION, site, site, (Ints){added, 2}, price);
  }
}
