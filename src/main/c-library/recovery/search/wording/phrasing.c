// The parts that complaints and commands share: which tokens, and where.
#pragma once
#include "../../../runtime/messages/expectation.c"
#include "../plan.c"

enum { MOST_NAMED = 4, LONGEST_LINE_END = 80 };

// The text from one input token to another.
static Part written_part(Run *run, TokenId first, TokenId last) {
  Text text = trimmed(text_between(run, first, last));
  return text.length > 0 ? text_part(run, text) : token_part(run, first);
}

static Part removed_part(Run *run, const Change *change) {
  return written_part(run, change->tokens.first, change->tokens.next - 1);
}

static bool is_placeholder(const Run *run, TokenId token) { return !text_of(run, token).at; }

// Whether the first added token stands for a phrase: it is made up, or is an empty statement.
static bool adds_phrase(const Scene *scene, const Change *change) {
  Ints added = change->tokens.added;
  if (added.count == 0 || is_placeholder(scene->run, added.at[0])) return added.count > 0;
  Symbol kind = kind_of(scene->run, added.at[0]);
  Stack stack = stack_of(scene->parse);
  // Most end a statement, and so come after a reduction.
  return (TRAITS[kind].role & TERMINATOR_ROLE) && change->tokens.first == scene->parse->position &&
         action_of(state_of(scene->stacks, stack), kind) > 0 &&
         !is_between(expectation_at(scene->parse, stack).names[kind], 0, TERMINAL_COUNT - 1);
}

// Such as `";" and "}" 3 times`. A made-up token stands for the phrase that it begins.
static Part added_part(const Scene *scene, const Change *change) {
  Run *run = scene->run;
  Ints added = change->tokens.added;
  Part parts[MOST_NAMED + 1];
  // A later change meets a stack that is not at hand.
  Stack stack = change->tokens.first <= scene->parse->position
                    ? stack_at(scene, change->tokens.first)
                    : NO_STACK;
  int count = 0, named = 0;
  do {
    int first = named;
    Symbol kind = kind_of(run, added.at[first]);
    bool is_open = stack != NO_STACK &&
                   (first ? is_placeholder(run, added.at[first]) : adds_phrase(scene, change));
    Symbol name = is_open ? expectation_at(scene->parse, stack).names[kind] : NO_SYMBOL;
    Part part = name == NO_SYMBOL ? token_part(run, added.at[first]) : expected_part(run, name);
    for (; named < added.count && kind_of(run, added.at[named]) == kind; named++) {
      if (stack != NO_STACK) stack = advance(scene->stacks, stack, kind);
    }
    int times = named - first;
    parts[count++] = times > 2   ? say2(run, SAY_TIMES, part, number_part(run, times))
                     : times > 1 ? say1(run, SAY_TWICE, part)
                                 : part;
  } while (named < added.count && count < MOST_NAMED);
  if (named < added.count)
    parts[count++] = say1(run, SAY_MORE, number_part(run, added.count - named));
  return joined(run, parts, count, SAY_AND);
}

// For a change that adds something.
static Part replacement(const Scene *scene, const Change *change) {
  Text text = trimmed(change->edits.at[0].insert);
  for (int i = 0; i < change->tokens.added.count; i++) {
    if (is_placeholder(scene->run, change->tokens.added.at[i])) text = EMPTY;
  }
  return text.length > 0 ? text_part(scene->run, text) : added_part(scene, change);
}

// Two changes that are the halves of a pair: the old brackets, the new ones, and what they hold.
typedef struct {
  Part old, made, inside;
} Pair;

// All NULL if the plan is no pair.
static Pair pair_of(Run *run, const Plan *plan) {
  const Change *opening = &plan->changes[0], *closing = &plan->changes[1];
  if (plan->count != 2 || opening->count + closing->count > 2 || !is_sequel(closing->moves[0]))
    return (Pair){0};
  const TokenChange *first = &opening->tokens, *second = &closing->tokens;
  Pair pair = {NULL, NULL, written_part(run, first->next, second->first - 1)};
  if (removed_by(opening) > 0)
    pair.old = say2(run, SAY_AND, token_part(run, first->first), token_part(run, second->first));
  if (first->added.count > 0)
    pair.made = say2(run, SAY_AND, token_part(run, first->added.at[0]),
                     token_part(run, second->added.at[0]));
  return pair;
}

static bool opens_new_line(Text insert) { return insert.length > 1 && is_break(insert.at[0]); }

// Where an insertion goes. A command is read away from that place, so it has no "here" and no "this
// line".
static Part place_part(Run *run, const Change *change, bool is_command) {
  TokenId previous = change->tokens.previous, next = change->tokens.next;
  Ints added = change->tokens.added;
  const Edit *edit = change->edits.at;
  if (next == run->end_token && previous == NO_TOKEN) return say(run, SAY_AT_START);
  if (next == run->end_token && has_any(trimmed_end(edit->insert), is_break))
    return say(run, SAY_AT_END);
  if (opens_new_line(edit->insert)) {
    return is_command ? say1(run, SAY_AFTER_LINE, number_part(run, line_at(run, edit->start)))
                      : say(run, SAY_AFTER_THIS_LINE);
  }
  bool is_after = previous != NO_TOKEN && !is_textless(run, previous) &&
                  !is_line_break(run, previous) &&
                  (edit->start != start_of(run, next) || edit->start == end_of(run, previous));
  // A token is no landmark for itself.
  if (is_after && !are_alike(text_of(run, previous), text_of(run, added.at[0])))
    return say1(run, SAY_AFTER, token_part(run, previous));
  if (is_after && is_at_line_end(run->text, edit->start, LONGEST_LINE_END))
    return say(run, SAY_AT_LINE_END);
  while (is_line_break(run, next)) next++;
  if (!is_command && are_alike(text_of(run, next), text_of(run, LAST(added))))
    return say(run, SAY_HERE);
  return say1(run, SAY_BEFORE, token_part(run, next));
}
