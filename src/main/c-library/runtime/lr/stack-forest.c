// LR stacks that share their lower entries, so that keeping or trying one costs no copy. A move
// that fails changes nothing, so the reductions that LALR allows on a wrong token never show.
#pragma once
#include "../lr-tables.c"

// An immutable stack: the index of its top entry.
typedef int32_t Stack;

enum { NO_STACK = -1, INITIAL_STACK };
// Of the reductions that pop deeper than the first, the second many are remembered.
enum { LONG_DESCENT = 24, MOST_REMEMBERED = 16, SHORTCUT_SLOTS = 8192 };
// Only a long list that is built from the right makes more in a row.
enum { MOST_TOLD_REDUCTIONS = 500 };

typedef struct {
  State state;
  Stack parent;
  int depth;
  // Tells it from the entries that had its index before. It counts from 1.
  uint32_t serial;
} StackEntry;

// A stack with one more state on it.
typedef struct {
  Stack base;
  State state;
} Place;

// Where a long run of reductions ends. Without these, errors in a right-recursive list are
// quadratic.
typedef struct {
  Place from, to;
  uint32_t serial;
  Symbol terminal;
} Shortcut;

typedef struct {
  Arena *arena;
  LIST(StackEntry) entries;
  uint32_t pushes;
  // States that `descend` pushed above `base` and has not yet made entries of.
  IntList pending;
  Stack base;
  Shortcut *shortcuts;
} Forest;

static State state_of(const Forest *stacks, Stack stack) { return stacks->entries.at[stack].state; }
static Stack parent_of(const Forest *stacks, Stack stack) {
  return stacks->entries.at[stack].parent;
}
// 0 for the initial stack.
static int depth_of(const Forest *stacks, Stack stack) { return stacks->entries.at[stack].depth; }

static Stack push_state(Forest *stacks, Stack stack, State state) {
  StackEntry entry = {state, stack, stack == NO_STACK ? 0 : depth_of(stacks, stack) + 1,
                      ++stacks->pushes};
  PUSH(stacks->arena, stacks->entries, entry);
  return stacks->entries.count - 1;
}

// The stacks that are made after a mark can be released, and must then not be used again.
static int mark_stacks(const Forest *stacks) { return stacks->entries.count; }
static void release_stacks(Forest *stacks, int mark) { stacks->entries.count = mark; }

static Shortcut *shortcut_slot(Forest *stacks, Place from, Symbol terminal) {
  if (!stacks->shortcuts) stacks->shortcuts = ZEROS(stacks->arena, Shortcut, SHORTCUT_SLOTS);
  uint32_t key =
      ((uint32_t)from.base * 40503U + (uint32_t)from.state) * 69069U + (uint32_t)terminal;
  return &stacks->shortcuts[(key * 0x9e3779b1U >> 16) % SHORTCUT_SLOTS];
}

// Goes on with the reductions on `terminal` for as long as they pop deeper, and returns the last
// place.
COLD static Place descend_far(Forest *stacks, Place place, Symbol terminal) {
  const StackEntry *entries = stacks->entries.at;
  Place visited[MOST_REMEMBERED];
  int count = 0;
  for (bool descends = true; descends;) {
    if (count < MOST_REMEMBERED) visited[count++] = place;
    const Shortcut *known = shortcut_slot(stacks, place, terminal);
    bool is_known = known->from.base == place.base && known->from.state == place.state &&
                    known->terminal == terminal && known->serial == entries[place.base].serial;
    if (is_known) place = known->to;
    IntList *pending = &stacks->pending;
    pending->count = 0;
    State state = place.state;
    descends = false;
    for (int action; !descends && (action = action_of(state, terminal)) < 0;) {
      PUSH(stacks->arena, *pending, state);
      pending->count -= RULE_LENGTHS[-action];
      descends = pending->count < 0;
      for (; pending->count < 0; pending->count++) place.base = entries[place.base].parent;
      state = goto_after(pending->count > 0 ? LAST(*pending) : entries[place.base].state, -action);
      if (descends) place.state = state;
    }
  }
  for (int i = 0; i < count; i++) {
    *shortcut_slot(stacks, visited[i], terminal) =
        (Shortcut){visited[i], place, entries[visited[i].base].serial, terminal};
  }
  return place;
}

// Makes the reductions on `terminal` in `base` and `pending`; gives the state to shift, or 0.
HOT static State descend(Forest *stacks, Stack stack, Symbol terminal) {
  const StackEntry *entries = stacks->entries.at;
  IntList *pending = &stacks->pending;
  Place place = {stack, entries[stack].state};
  int height = 0, descents = 0, action;
  while ((action = find_action(place.state, terminal)) < 0) {
    height -= RULE_LENGTHS[-action];
    bool descends = height < 0;
    for (; height < 0; height++) place.base = entries[place.base].parent;
    place.state =
        goto_after(height > 0 ? pending->at[height - 1] : entries[place.base].state, -action);
    if (descends && ++descents > LONG_DESCENT) place = descend_far(stacks, place, terminal);
    pending->count = height;
    RESERVE(stacks->arena, *pending, 1);
    pending->at[height++] = place.state;
  }
  stacks->base = place.base;
  pending->count = height;
  return action;
}

// Reduces on a terminal and shifts it. Shifting `$end` accepts.
static Stack advance(Forest *stacks, Stack stack, Symbol terminal) {
  State target = descend(stacks, stack, terminal);
  if (target == 0) return NO_STACK;
  int height = stacks->pending.count;
  RESERVE(stacks->arena, stacks->entries, height + 1);
  StackEntry *entries = stacks->entries.at;
  Stack below = stacks->base, top = stacks->entries.count;
  int depth = entries[below].depth;
  for (int i = 0; i <= height; i++, below = top++) {
    entries[top] =
        (StackEntry){i < height ? stacks->pending.at[i] : target, below, ++depth, ++stacks->pushes};
  }
  stacks->entries.count = top;
  return below;
}

static bool can_advance(Forest *stacks, Stack stack, Symbol terminal) {
  return descend(stacks, stack, terminal) != 0;
}

// Takes the top state's transition on a nonterminal, which it must have.
static Stack go_to(Forest *stacks, Stack stack, Symbol nonterminal) {
  return push_state(stacks, stack, goto_of(state_of(stacks, stack), nonterminal));
}

// The stack, and what each reduction on a terminal makes of it, as far as any message needs to
// know.
static Ints reducing(Arena *arena, Forest *stacks, Stack stack, Symbol terminal) {
  IntList chain = {0};
  for (;;) {
    push_int(arena, &chain, stack);
    int action = action_of(state_of(stacks, stack), terminal);
    if (action >= 0 || chain.count == MOST_TOLD_REDUCTIONS) return ints_of(chain);
    for (int left = RULE_LENGTHS[-action]; left > 0; left--) stack = parent_of(stacks, stack);
    stack = go_to(stacks, stack, RULE_LEFTS[-action]);
  }
}

// Exactly the terminals that can come next, `$end` included.
static Ints expected_at(Arena *arena, Forest *stacks, Stack stack) {
  IntList expected = {0};
  for (Symbol terminal = 0; terminal < TERMINAL_COUNT; terminal++) {
    bool may_come =
        terminal == END_OF_INPUT || is_writable(terminal) || TERMINALS[terminal].is_virtual;
    if (may_come && can_advance(stacks, stack, terminal)) push_int(arena, &expected, terminal);
  }
  return ints_of(expected);
}

// Whether two stacks hold the same states.
MAY_BE_UNUSED static bool are_equal(const Forest *stacks, Stack a, Stack b) {
  if (depth_of(stacks, a) != depth_of(stacks, b)) return false;
  for (; a != b; a = parent_of(stacks, a), b = parent_of(stacks, b)) {
    if (state_of(stacks, a) != state_of(stacks, b)) return false;
  }
  return true;
}
