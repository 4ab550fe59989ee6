// Fig. 1 of the paper: the parser, used as a generator, fills in a model and validates it.
#pragma once
#include "../../runtime/lr/lr-parse.c"
#include "../../text/spelling.c"
#include "spec.c"

// How many moves of the automaton one model may make for one error.
enum { MODEL_BUDGET = 20000 };

// The ways to fill in a model that fit.
typedef struct {
  const Model *model;
  int count;
  // For each item of the head, its terminal: of the first that breaks no rule, or else of the
  // first.
  Symbol *symbols;
  bool breaks_rule;
} Candidates;

// Whether token 0 can be taken back: not at the start, nor where an earlier recovery ended.
static int back_of(const Parse *parse) { return least(reach_back(parse), 1); }

// The source token of a number. Before the first stands the end marker.
static TokenId source_token(const Parse *parse, int number) {
  if (number > 0) return peek(parse, number - 1);
  return parse->run->consumed.count > 0 ? LAST(parse->run->consumed) : parse->run->end_token;
}

static Symbol source_kind(const Parse *parse, int number) {
  return kind_of(parse->run, source_token(parse, number));
}
static bool lacks_text(const Parse *parse, int number) {
  return is_textless(parse->run, source_token(parse, number));
}

// Whether a model moves the source token at one of its positions, or writes just before it after a
// textless one.
static bool disturbs(const Parse *parse, Ints items, int position) {
  int item = items.at[position], written = -1;
  for (int i = 0; i < items.count; i++) {
    if (i < position ? items.at[i] > item : i > position && is_between(items.at[i], 0, item))
      return true;
    if (i < position && items.at[i] >= 0) written = items.at[i];
  }
  return written >= 0 && written == item - 1 && items.at[position - 1] < 0 &&
         lacks_text(parse, written);
}

// Whether a model can apply here at all.
static bool applies(const Parse *parse, const Model *model) {
  Ints items = list_by_id(model->items), dropped = list_by_id(model->dropped);
  if (back_of(parse) == 0 && (items.at[0] != 0 || holds((Ints){items.at + 1, items.count - 1}, 0)))
    return false;
  if (model->resume > 1 && source_kind(parse, model->resume - 1) == END_OF_INPUT) return false;
  for (int i = 0; i < dropped.count; i++) {
    if (lacks_text(parse, dropped.at[i])) return false;
  }
  for (int i = 0; i < items.count; i++) {
    if (items.at[i] >= 0 && lacks_text(parse, items.at[i]) && disturbs(parse, items, i))
      return false;
  }
  return true;
}

static bool have_same_letters(Text a, Text b) {
  for (int i = 0; a.length == b.length && i < a.length; i++) {
    int surplus = 0;
    for (int j = 0; j < a.length; j++) surplus += (a.at[j] == a.at[i]) - (b.at[j] == a.at[i]);
    if (surplus != 0) return false;
  }
  return a.length == b.length;
}

// The keywords one character added, lost, changed or swapped away from a text. One that has its
// very letters is the likeliest, so that comes first.
static void add_keywords_near(Arena *arena, Text text, IntList *near) {
  Text word = folded(arena, text);
  IntList others = {0};
  for (int i = 0; i < KEYWORD_COUNT; i++) {
    Text keyword = text_by_id(KEYWORDS[i].word);
    if (spelling_distance(arena, word, keyword, 1) > 1) continue;
    IntList *list = have_same_letters(word, keyword) ? near : &others;
    push_int(arena, list, KEYWORDS[i].terminal);
  }
  for (int i = 0; i < others.count; i++) push_int(arena, near, others.at[i]);
}

// One item of a model's head, while it is being filled in.
typedef struct {
  // Before it.
  Stack stack;
  int mark;
  // In order of preference, and how many have been tried.
  IntList choices;
  int tried;
} Slot;

static void open_slot(Parse *parse, Slot *slot, int item, int position, Stack stack) {
  Arena *scratch = parse->run->scratch;
  slot->stack = stack;
  slot->mark = mark_stacks(&parse->stacks);
  slot->choices.count = slot->tried = 0;
  if (item == ANY_TERMINAL) {
    Ints preferred = list_by_id(PREFERENCE);
    for (int i = 0; i < preferred.count; i++) {
      if (action_of(state_of(&parse->stacks, stack), preferred.at[i]) != 0)
        push_int(scratch, &slot->choices, preferred.at[i]);
    }
  } else if (item != MISSPELT) {
    push_int(scratch, &slot->choices, source_kind(parse, item));
  } else if (is_generic(source_kind(parse, position))) {
    add_keywords_near(scratch, text_of(parse->run, source_token(parse, position)), &slot->choices);
  }
}

// Whether the model's tail parses. A key terminal ends the check.
static bool validate(Parse *parse, const Model *model, Stack stack) {
  Ints items = list_by_id(model->items);
  for (int position = model->head_length; position < items.count; position++) {
    Symbol terminal = source_kind(parse, items.at[position]);
    stack = advance(&parse->stacks, stack, terminal);
    if (stack == NO_STACK) return false;
    if (RULES[terminal].is_key) break;
  }
  return true;
}

static void add_candidate(const Parse *parse, Candidates *found, const Symbol *symbols) {
  const Model *model = found->model;
  Ints items = list_by_id(model->items), dropped = list_by_id(model->dropped);
  bool breaks_rule = false;
  for (int i = 0; i < dropped.count; i++)
    breaks_rule |= RULES[source_kind(parse, dropped.at[i])].dont_delete;
  for (int i = 0; i < model->head_length; i++)
    breaks_rule |= items.at[i] == ANY_TERMINAL && RULES[symbols[i]].dont_insert;
  if (found->count++ > 0 && (breaks_rule || !found->breaks_rule)) return;
  memcpy(found->symbols, symbols, (size_t)model->head_length * sizeof *symbols);
  found->breaks_rule = breaks_rule;
}

// Looks for `wanted` candidates or more, of which one breaks no rule.
static Candidates fill_model(Parse *parse, const Model *model, int wanted) {
  Arena *scratch = parse->run->scratch;
  Ints items = list_by_id(model->items);
  int length = model->head_length, first = 1 - back_of(parse), mark = mark_stacks(&parse->stacks);
  Candidates found = {model, 0, NEW(scratch, Symbol, length + 1), true};
  Symbol *symbols = ZEROS(scratch, Symbol, length + 1);
  Slot *slots = ZEROS(scratch, Slot, length + 1);
  symbols[0] = source_kind(parse, 0);
  Stack stack = stack_before(parse, back_of(parse));
  for (int position = first, budget = MODEL_BUDGET; found.count < wanted || found.breaks_rule;
       position++) {
    if (stack == NO_STACK) {
      position--;
    } else if (position < length) {
      open_slot(parse, &slots[position], items.at[position], position, stack);
    } else {
      if (validate(parse, model, stack)) add_candidate(parse, &found, symbols);
      position--;
    }
    while (position >= first && slots[position].tried == slots[position].choices.count) position--;
    if (position < first || budget-- <= 0) break;
    Slot *slot = &slots[position];
    release_stacks(&parse->stacks, slot->mark);
    symbols[position] = slot->choices.at[slot->tried++];
    stack = advance(&parse->stacks, slot->stack, symbols[position]);
  }
  release_stacks(&parse->stacks, mark);
  return found;
}

static Splice splice_of(Parse *parse, const Candidates *chosen) {
  Ints items = list_by_id(chosen->model->items);
  Splice splice = {back_of(parse), {0}, source_token(parse, chosen->model->resume)};
  for (int i = 1 - splice.back; i < chosen->model->head_length; i++) {
    TokenId token =
        items.at[i] < 0 ? invent(parse->run, chosen->symbols[i]) : source_token(parse, items.at[i]);
    push_int(parse->run->scratch, &splice.tokens, token);
  }
  return splice;
}
