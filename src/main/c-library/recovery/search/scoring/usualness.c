// How much more or less usual a repair makes the text look: beside the rest of the same text, and
// beside the programs that a profile was learnt from.
#pragma once
#include "surcharges.c"
#include "token-model.c"

// For how many tokens an edit is among the clues.
enum { CLUE_TOKENS = 3 };
// How many tokens are learnt before and after an error, and left out on each side of it.
enum { LEARNT_BEFORE = 600, LEARNT_AFTER = 200, LEARNT_GAP = 24 };
// Moves further from the error than this are not judged.
enum { FARTHEST_JUDGED = 80 };
// What a token of a correct program scores, so that length alone gains or loses little.
enum { USUAL_SURPRISE = 160 };
// In oddest tokens, the most that a repair gains. Else it would pay to lose odd text.
enum { MOST_GAIN = 2 };
// A model that has seen this many tokens is half believed.
enum { HALF_TRUSTED = 60 };

typedef struct {
  const Scene *scene;
  // It learns only what has parsed, since a text may well repeat its mistake.
  OwnModel own;
  int consumed_learnt;
  // The rest is for the error at hand.
  Passage passage;
  // For the tokens from `first` on, the row that each follows. Those before the error are consumed
  // ones.
  int *rows;
  TokenId first;
  // The tokens after the error that are learnt for the time being.
  Range ahead;
  // By model, the surprise of the text as written, summed up from `first_summed` to each row.
  IntList sums[1 + LEARNT_MODEL_COUNT];
  int first_summed;
} Usualness;

static int append_symbol(Usualness *usual, int previous, Symbol symbol, int word) {
  return append_row(usual->scene->run->scratch, &usual->passage, previous, symbol, word);
}

// Appends a token, after the line break before it unless that is in already.
static int append_token(Usualness *usual, int row, TokenId token, bool is_broken) {
  const Run *run = usual->scene->run;
  if (!is_broken && opens_line(usual->scene, token))
    row = append_symbol(usual, row, LINE_BREAK, LINE_BREAK);
  Symbol symbol = kind_of(run, token);
  bool is_name = has_role(symbol, WORD_ROLE) && token < run->end_token;
  return append_symbol(usual, row, symbol, is_name ? hash_of_word(text_of(run, token)) : symbol);
}

static int row_before(const Usualness *usual, TokenId token) {
  return usual->rows[token - usual->first];
}

static void read_passage(Usualness *usual, TokenId first, TokenId last) {
  const Run *run = usual->scene->run;
  TokenId position = usual->scene->parse->position;
  usual->passage = start_passage(run->scratch, 3 * (last - first) / 2 + 32);
  usual->first = first;
  usual->rows = NEW(run->scratch, int, last - first + 2);
  usual->rows[0] = 0;
  for (TokenId at = first; at <= last; at++) {
    TokenId token = at < position ? consumed_back(run, position - at - 1) : at;
    usual->rows[at - first + 1] = append_token(usual, row_before(usual, at), token, false);
  }
}

static void learn(Usualness *usual, Range tokens, int times) {
  if (tokens.start >= tokens.end) return;
  for (int row = row_before(usual, tokens.start) + 1; row <= row_before(usual, tokens.end); row++) {
    count_row(&usual->own, &usual->passage.at[row], times);
  }
}

// Learns all but the error's own line, and what the best repair edits or fails on.
static void start_judging(Usualness *usual, Repairs finalists) {
  const Scene *scene = usual->scene;
  const Run *run = scene->run;
  const Repair *best = finalists.at[0];
  TokenId position = scene->parse->position, earliest = position;
  // From an index among the consumed tokens to a number that counts back from the error.
  int shift = position - run->consumed.count;
  int on_line = position - first_of_line(&scene->layout, position - 1);
  TokenId end = position - least(least(on_line, LEARNT_GAP), reach_back(scene->parse));
  TokenId start = most(usual->consumed_learnt + shift, end - LEARNT_BEFORE);
  TokenId next =
      most(next_line(&scene->layout, position, LEARNT_GAP), best->moves[0]->end) + CLUE_TOKENS;
  TokenId last = least(least(best->reach - CLUE_TOKENS, next + LEARNT_AFTER), run->end_token);
  read_passage(usual, most(shift, least(start - CLUE_TOKENS, position - 2 * FARTHEST_JUDGED)),
               least(run->end_token, most(last, position + FARTHEST_JUDGED + CLUE_TOKENS)));
  for (int i = 0; i < finalists.count; i++)
    earliest = least(earliest, finalists.at[i]->moves[0]->start);
  usual->first_summed = row_before(usual, most(earliest, position - FARTHEST_JUDGED));
  memset(usual->sums, 0, sizeof usual->sums);

  if (usual->own.nodes.count == 0) grow_model(&usual->own);
  learn(usual, (Range){start, end}, 1);
  usual->consumed_learnt = most(usual->consumed_learnt, end - shift);
  usual->ahead = (Range){next, last};
  learn(usual, usual->ahead, 1);
}

static void finish_judging(Usualness *usual) { learn(usual, usual->ahead, -1); }

static void read_edited(Usualness *usual, const Move *const *moves, int count, TokenId last) {
  TokenId token = moves[0]->start;
  int row = row_before(usual, token);
  bool is_broken = false;
  for (int i = 0;; i++) {
    for (; token < (i < count ? moves[i]->start : last); token++, is_broken = false)
      row = append_token(usual, row, token, is_broken);
    if (i == count) return;
    const Move *move = moves[i];
    bool inserts = move->start == move->end;
    if (!is_broken && opens_line(usual->scene, move->start) &&
        (!inserts || TERMINALS[move->added.at[0]].opens)) {
      row = append_symbol(usual, row, LINE_BREAK, LINE_BREAK);
      is_broken = true;
    }
    for (int j = 0; j < move->added.count; j++) {
      Symbol symbol = move->added.at[j];
      int word = has_role(symbol, WORD_ROLE)
                     ? hash_of_word(move->pieces ? move->pieces[j].text : EMPTY)
                     : symbol;
      row = append_symbol(usual, row, symbol, word);
    }
    is_broken = is_broken && (inserts || move->added.count == 0);
    token = move->end;
  }
}

static TokenModel model_at(const Usualness *usual, int index) {
  if (index == 0) return usual->own.model;
  const LearntModel *learnt = &LEARNT_MODELS[index - 1];
  return (TokenModel){&learnt->view, list_by_id(learnt->nodes).at, list_by_id(learnt->slots)};
}

static int summed(Usualness *usual, int index, int up_to) {
  TokenModel model = model_at(usual, index);
  IntList *sums = &usual->sums[index];
  for (int row = usual->first_summed + sums->count; row <= up_to; row++) {
    int sum = sums->count == 0 ? 0 : LAST(*sums) + surprise(&model, &usual->passage.at[row]);
    push_int(usual->scene->run->scratch, sums, sum);
  }
  return sums->at[up_to - usual->first_summed];
}

// Reads from the first move to just past the error, since a bracket changes the clues of all
// between.
static Price price_of_unusual(Usualness *usual, const Repair *repair) {
  const Scene *scene = usual->scene;
  TokenId position = scene->parse->position;
  const Move *moves[MOST_MOVES];
  int count = 0;
  for (int i = 0; i < repair->count; i++) {
    const Move *move = repair->moves[i];
    bool is_near =
        move->start >= position - FARTHEST_JUDGED && move->end <= position + FARTHEST_JUDGED;
    // How a block's bracket, or text that is moved, looks depends on a layout that is yet to be
    // chosen.
    if (is_near && !move->rewritten && !is_block_bracket(scene, move)) moves[count++] = move;
  }
  if (count == 0) return 0;
  TokenId last =
      least(most(moves[count - 1]->end, position) + CLUE_TOKENS, scene->run->end_token + 1);
  int from = row_before(usual, moves[0]->start), to = row_before(usual, last),
      mark = usual->passage.count;
  read_edited(usual, moves, count, last);
  int64_t growth = usual->passage.count - mark - (to - from);
  Price price = LEARNT_MODEL_COUNT > 0 ? price_of(WEIGHT_PROFILE_LENGTH) * growth : 0;
  for (int index = 0; index <= LEARNT_MODEL_COUNT; index++) {
    TokenModel model = model_at(usual, index);
    const View *view = model.view;
    int64_t change = summed(usual, index, from) - summed(usual, index, to);
    if (view->target != COLUMN_ENDING) change -= USUAL_SURPRISE * growth;
    for (int row = mark; row < usual->passage.count; row++)
      change += surprise(&model, &usual->passage.at[row]);
    int64_t size = model.nodes[ROOT_NODE + NODE_COUNT],
            lowest = -MOST_GAIN * (int64_t)view->most_surprise;
    price += charge(view->weight, 1) *
             ((change < lowest ? lowest : change) * size / (size + HALF_TRUSTED) / view->nats);
  }
  usual->passage.count = mark;
  return price;
}
