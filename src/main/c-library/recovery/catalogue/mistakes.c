// Mends the catalogue's known mistakes before the strategy sees them.
#pragma once
#include "entries.c"

// In tokens: from the first change to the error, and from the error to the last change.
enum { MISTAKE_BACK = 100, MISTAKE_AHEAD = 200 };
// The token at the error must parse, and one more.
enum { MISTAKE_PROOF = 2 };

// A change of a rule, and the input tokens that it removes.
typedef struct {
  TokenId start, end;
  // A terminal and a text for each.
  Ints added;
} PlacedChange;

// The token after those that spell a text, if the ones from `start` on do; else `NO_TOKEN`.
static TokenId end_of_spelling(Run *run, TokenId start, Text text) {
  Text spelt = EMPTY;
  while (spelt.length < text.length && start < run->end_token) {
    spelt = concat(run->scratch, spelt, slice(text_of(run, start++), 0, text.length + 1));
  }
  return are_alike(folded(run->scratch, spelt), text) ? start : NO_TOKEN;
}

static bool fits_start(Parse *parse, const MistakeRule *rule, int back, TokenId end) {
  Run *run = parse->run;
  TokenId before = consumed_back(run, back);
  Text written = before == NO_TOKEN ? EMPTY : text_of(run, before);
  if (rule->follower != UNSTATED && rule->follower != kind_of(run, end)) return false;
  if (rule->previous != ABSENT &&
      !are_alike(text_by_id(rule->previous), folded(run->scratch, written)))
    return false;
  return rule->states == ABSENT ||
         holds(list_by_id(rule->states), place_of(parse, stack_before(parse, back)));
}

// Whether the input from `token` on gets past the error.
static bool gets_past(Parse *parse, Stack stack, TokenId token) {
  do {
    Symbol kind = kind_of(parse->run, token);
    stack = advance(&parse->stacks, stack, kind);
    // A text that also ends too early has a second error.
    if (kind == END_OF_INPUT) return stack != NO_STACK || token > parse->position;
  } while (stack != NO_STACK && ++token < parse->position + MISTAKE_PROOF);
  return stack != NO_STACK;
}

// Fills in `changes`, if the rule applies that far back.
static bool try_rule_from(Parse *parse, const MistakeRule *rule, int back, PlacedChange *changes) {
  Run *run = parse->run;
  Ints stated = list_by_id(rule->changes);
  TokenId token = parse->position - back;
  Stack stack = stack_before(parse, back);
  for (int i = 0; i < stated.count; i++) {
    for (Stack next; i > 0 && token <= parse->position + MISTAKE_AHEAD && token < run->end_token;
         token++, stack = next) {
      next = advance(&parse->stacks, stack, kind_of(run, token));
      if (next == NO_STACK) break;
    }
    Ints change = list_by_id(stated.at[i]), added = {change.at + 1, change.count - 1};
    TokenId end = end_of_spelling(run, token, text_by_id(change.at[0]));
    if (end == NO_TOKEN || is_unwritable(run, token, end)) return false;
    if (i == 0 && !fits_start(parse, rule, back, end)) return false;
    for (int j = 0; j < added.count; j += 2) {
      stack = advance(&parse->stacks, stack, added.at[j]);
      if (stack == NO_STACK) return false;
    }
    changes[i] = (PlacedChange){token, end, added};
    token = end;
  }
  return gets_past(parse, stack, token);
}

static Part fact_of_change(Run *run, const PlacedChange *change) {
  Ints added = change->added;
  Text old =
      change->start < change->end ? text_between(run, change->start, change->end - 1) : EMPTY;
  if (added.count == 0 && old.length > 0) return say1(run, SAY_EXTRA_TOKEN, text_part(run, old));
  Buffer spelt = {0};
  for (int i = 0; i < added.count; i += 2) {
    if (i > 0) add_text(run->scratch, &spelt, BLANK);
    add_text(run->scratch, &spelt, text_by_id(added.at[i + 1]));
  }
  Text text = added.count == 2 ? trimmed(text_in(spelt)) : text_in(spelt);
  Part made =
      added.count == 2 && text.length == 0 ? symbol_part(run, added.at[0]) : text_part(run, text);
  if (old.length > 0) return say2(run, SAY_WRONG_TOKEN, text_part(run, old), made);
  return say2(run, SAY_MISSING_TOKEN, made, say1(run, SAY_BEFORE, token_part(run, change->start)));
}

static Splice splice_of_changes(Parse *parse, const PlacedChange *changes, int count) {
  Run *run = parse->run;
  Splice splice = {parse->position - changes[0].start, {0}, changes[0].start};
  for (int i = 0; i < count; i++) {
    Ints added = changes[i].added;
    for (; splice.resume < changes[i].start; splice.resume++)
      push_int(run->scratch, &splice.tokens, splice.resume);
    for (int j = 0; j < added.count; j += 2) {
      push_int(run->scratch, &splice.tokens,
               invent_as(run, added.at[j], text_by_id(added.at[j + 1])));
    }
    splice.resume = changes[i].end;
  }
  for (; splice.resume < parse->position; splice.resume++)
    push_int(run->scratch, &splice.tokens, splice.resume);
  return splice;
}

static void mend_by(Parse *parse, int entry, const PlacedChange *changes, int count) {
  Run *run = parse->run;
  Report report = detection(parse);
  Part *facts = NEW(run->scratch, Part, count);
  for (int i = 0; i < count; i++) facts[i] = fact_of_change(run, &changes[i]);
  state_fact(&report, joined(run, facts, count, SAY_AND), facts[0]);
  TokenId start = changes[0].start, end = changes[0].end;
  Part found =
      start < end ? text_part(run, text_between(run, start, end - 1)) : token_part(run, start);
  Splice splice = splice_of_changes(parse, changes, count);
  report.pending =
      pending_entry(parse, entry, splice.back, found, least(most(end, start + 1), run->end_token));
  apply_splice(parse, &splice, &report.edits);
  if (start < end) report.range = (Range){start_of(run, start), end_of(run, end - 1)};
  else report.range = (Range){report.edits.at[0].start, report.edits.at[0].start};
  report.confidence = EMEND_SURE;
  add_report(run, "catalogue", report);
}

// Repairs and reports a known mistake, if the next token shows one.
static bool mend_mistake(Parse *parse) {
  Run *run = parse->run;
  if (MISTAKE_COUNT == 0 ||
      can_advance(&parse->stacks, stack_of(parse), kind_of(run, parse->position)))
    return false;
  for (int i = 0; i < MISTAKE_COUNT; i++) {
    const MistakeRule *rule = &MISTAKES[i];
    int count = list_by_id(rule->changes).count;
    PlacedChange *changes = NEW(run->scratch, PlacedChange, count);
    int farthest = least(reach_back(parse), rule->back == UNSTATED ? MISTAKE_BACK : rule->back);
    for (int back = most(rule->back, 0); back <= farthest; back++) {
      if (!try_rule_from(parse, rule, back, changes)) continue;
      mend_by(parse, rule->entry, changes, count);
      return true;
    }
  }
  return false;
}
