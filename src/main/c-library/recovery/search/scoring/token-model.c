// What has come after each context of a view, interpolated with shorter contexts as by Witten and
// Bell. It is a trie in a hash table: a context's node links to the one that lacks its last clue,
// and the node of a token seen there links to the context, plus one.
#pragma once
#include "passage.c"
#include "prices.c"

// One way to predict a token from the clues before it.
typedef struct {
  int32_t weight;
  // Columns. Where a context is unknown, the last clues are dropped first.
  int32_t target;
  ListId clues;
  // No token counts for more. The weight is the price of so many nats.
  int32_t most_surprise, nats;
} View;

// A profile's model, which the export has filled. Its nodes and slots are lists.
typedef struct {
  View view;
  ListId nodes, slots;
} LearntModel;

#include "generated/profile.h"

// Chances are fractions of this.
enum { CERTAIN = 1 << 24 };
// A node is its key (a link and a value), a count, and how many different tokens make up the count.
enum { NODE_LINK, NODE_VALUE, NODE_COUNT, NODE_KINDS, NODE_WORDS };
enum { ROOT_NODE = 0, FIRST_NODES = 512 };

typedef struct {
  const View *view;
  const int32_t *nodes;
  // There is a power of two of them.
  Ints slots;
} TokenModel;

// The model that learns from the text itself.
typedef struct {
  TokenModel model;
  Arena *arena;
  IntList nodes;
  int32_t *slots;
} OwnModel;

// The slot that holds a key, or the empty one where it belongs.
static inline int slot_of(const TokenModel *model, int link, int value) {
  uint32_t mask = (uint32_t)model->slots.count - 1;
  uint32_t slot = ((uint32_t)link * 40503U + (uint32_t)value) * 0x9e3779b1U >> 9 & mask;
  for (int node; (node = model->slots.at[slot]) != 0; slot = (slot + 1) & mask) {
    if (model->nodes[node + NODE_LINK] == link && model->nodes[node + NODE_VALUE] == value) break;
  }
  return (int)slot;
}

// 0 if there is none.
static int find_node(const TokenModel *model, int link, int value) {
  return model->slots.at[slot_of(model, link, value)];
}

// Of a row's token, in hundredths of a nat.
static int surprise(const TokenModel *model, const Row *row) {
  const View *view = model->view;
  Ints clues = list_by_id(view->clues);
  int target = row->cells[view->target];
  if (view->target == COLUMN_ENDING && target == END_OF_INPUT) return 0;
  if (view->target == COLUMN_WORD) {
    if (target < FIRST_WORD) return 0;
    if (!find_node(model, ROOT_NODE + 1, target)) target = RARE_WORD;
  }
  int64_t chance = CERTAIN / TERMINAL_COUNT;
  bool is_seen = true;
  for (int context = ROOT_NODE, length = 0; model->nodes[context + NODE_COUNT] > 0; length++) {
    // What a context has never seen, no longer one has.
    int node = is_seen ? find_node(model, context + 1, target) : 0;
    is_seen = node != 0;
    int64_t seen = is_seen ? model->nodes[node + NODE_COUNT] : 0,
            all = model->nodes[context + NODE_COUNT];
    int64_t shorter = 3 * (int64_t)model->nodes[context + NODE_KINDS];
    chance = (2 * seen * CERTAIN + shorter * chance) / (2 * all + shorter);
    if (length == clues.count) break;
    context = find_node(model, context, row->cells[clues.at[length]]);
    if (context == 0) break;
  }
  return least(view->most_surprise, logarithm(CERTAIN) - logarithm(most((int)chance, 1)));
}

// Makes the root, or twice the room.
static void grow_model(OwnModel *own) {
  IntList old = own->nodes;
  int room = most(FIRST_NODES * NODE_WORDS, 2 * old.capacity), slots = 2 * (room / NODE_WORDS);
  own->nodes = (IntList){ZEROS(own->arena, int32_t, room), most(old.count, NODE_WORDS), room};
  if (old.count > 0) memcpy(own->nodes.at, old.at, (size_t)old.count * sizeof *old.at);
  own->slots = ZEROS(own->arena, int32_t, slots);
  own->model = (TokenModel){&OWN_VIEW, own->nodes.at, {own->slots, slots}};
  for (int node = NODE_WORDS; node < old.count; node += NODE_WORDS) {
    own->slots[slot_of(&own->model, old.at[node + NODE_LINK], old.at[node + NODE_VALUE])] = node;
  }
}

// Makes it if there is none.
static int node_at(OwnModel *own, int link, int value) {
  int32_t *slot = &own->slots[slot_of(&own->model, link, value)];
  if (*slot != 0) return *slot;
  int node = *slot = own->nodes.count;
  own->nodes.at[node + NODE_LINK] = link;
  own->nodes.at[node + NODE_VALUE] = value;
  own->nodes.count += NODE_WORDS;
  if (own->nodes.count == own->nodes.capacity) grow_model(own);
  return node;
}

// Counts a row's token after its clues. A negative `times` takes that back.
static void count_row(OwnModel *own, const Row *row, int times) {
  Ints clues = list_by_id(OWN_VIEW.clues);
  for (int context = ROOT_NODE, length = 0;; length++) {
    int node = node_at(own, context + 1, row->cells[OWN_VIEW.target]);
    int32_t *nodes = own->nodes.at;
    nodes[context + NODE_KINDS] += nodes[node + NODE_COUNT] == 0;
    nodes[context + NODE_COUNT] += times;
    nodes[node + NODE_COUNT] += times;
    nodes[context + NODE_KINDS] -= nodes[node + NODE_COUNT] == 0;
    if (length == clues.count) return;
    context = node_at(own, context, row->cells[clues.at[length]]);
  }
}
