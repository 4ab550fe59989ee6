// What the user reads about a repair. One that is ahead of its rivals is stated where its edit
// belongs. Of a close call only what is certain is stated, and the repairs are offered as help.
#pragma once
#include "../confidence.c"
#include "commands.c"
#include "complaints.c"

// A repair of more changes is no help to read.
enum { MOST_NOTES = 3, MOST_CHANGES = 2 };

static Range range_of_plan(const Run *run, const Plan *plan) {
  const Change *first = plan->changes;
  if (first->moves[0]->rewritten) return first->moves[0]->rewritten->range;
  if (removed_by(first) > 0)
    return (Range){start_of(run, first->tokens.first), end_of(run, first->tokens.next - 1)};
  return (Range){plan->edits.at[0].start, plan->edits.at[0].end};
}

static bool removes_same(const Plan *plan, const Change *change) {
  const Change *own = plan->changes;
  return plan->count == 1 && removed_by(own) == removed_by(change) &&
         (removed_by(own) == 0 || own->tokens.first == change->tokens.first);
}

static bool is_string_opener(Text text) {
  Ints openers = list_by_id(STRING_OPENERS);
  for (int i = 0; i < openers.count; i++) {
    if (are_alike(text, text_by_id(openers.at[i]))) return true;
  }
  return false;
}

// What two repairs of the same tokens agree on; NULL if that is nothing. `other` may be NULL.
static Part agreement_of(const Scene *scene, const Plan *chosen, const Plan *other) {
  Run *run = scene->run;
  const Change *first = chosen->changes;
  if (chosen->count > 1 || (other && !removes_same(other, first)) || first->moves[0]->rewritten)
    return NULL;
  bool both_add =
      other && first->tokens.added.count > 0 && other->changes[0].tokens.added.count > 0;
  if (removed_by(first) > 1 &&
      is_between(scene->parse->position, first->tokens.first, first->tokens.next - 1)) {
    Part one = both_add ? replacement(scene, first) : NULL,
         another = both_add ? replacement(scene, other->changes) : NULL;
    if (!both_add || !one->text.at || !another->text.at)
      return say1(run, SAY_EXTRA_TOKEN_TEXT, removed_part(run, first));
    return say2(run, SAY_WRONG_TOKEN, removed_part(run, first), say2(run, SAY_OR, one, another));
  }
  if (!both_add || removed_by(first) > 0) return NULL;
  TokenId added = first->tokens.added.at[0];
  if (!is_closer(kind_of(run, added)) ||
      kind_of(run, other->changes[0].tokens.added.at[0]) != kind_of(run, added))
    return NULL;
  return say2(run, SAY_MISSING_TOKEN, token_part(run, added), say(run, SAY_NEARBY));
}

// States what holds whichever of the repairs is right, and where.
static void state_certainty(const Scene *scene, const Plan *chosen, const Plan *other,
                            Report *report) {
  Run *run = scene->run;
  TokenId position = scene->parse->position;
  Part fact = agreement_of(scene, chosen, other), found = token_part(run, position);
  if (!fact) {
    report->range = range_of(run, position);
    if (kind_of(run, position) == UNDEFINED) {
      fact = say1(run, is_string_opener(found->text) ? SAY_MISSING_QUOTE : SAY_STRAY_TEXT, found);
    } else if (closes_nothing(scene, position)) {
      fact = say1(run, SAY_UNMATCHED_BRACKET, found);
    } else {
      const TokenChange *first = &chosen->changes[0].tokens;
      fact = unexpected(scene->parse);
      if (!is_between(position, first->first, first->next - 1))
        report->range = error_range(scene->parse);
    }
  }
  state_fact(report, fact, fact);
}

// Points at the brackets that a change closes.
static void note_unclosed(const Scene *scene, const Change *change, Report *report) {
  Run *run = scene->run;
  const OpenBracket *open = open_at(&scene->nesting, change->tokens.first);
  Ints added = change->moves[0]->rewritten ? NOTHING : change->tokens.added;
  for (int i = 0; i < added.count && report->notes.count < MOST_NOTES; i++) {
    if (open->closer != kind_of(run, added.at[i])) continue;
    Part note = say2(run, SAY_UNCLOSED, token_part(run, open->token), token_part(run, added.at[i]));
    add_note(run->kept, report, start_of(run, open->token), EMEND_NOTE, note->words);
    open = open->outer;
  }
}

// A repair lines away from where the parser stopped is a guess, and the user should see both.
static void note_detection(const Scene *scene, const Change *last, Report *report) {
  Run *run = scene->run;
  TokenId position = scene->parse->position;
  if (last->moves[0]->rewritten || last->tokens.next >= first_of_line(&scene->layout, position - 1))
    return;
  add_note(run->kept, report, range_of(run, position).start, EMEND_NOTE,
           say1(run, SAY_DETECTED, token_part(run, position))->words);
}

static Text help_for(const Scene *scene, const Plan *chosen, const Plan *other, int from) {
  const TokenChange *first = &chosen->changes[0].tokens;
  // To drop or change a keyword is poor advice, unless another repair stands beside it.
  for (TokenId token = first->first; !other && token < first->next; token++) {
    if (plays(scene, token, KEYWORD_ROLE)) return NO_TEXT;
  }
  Part commands[2];
  int count = 0;
  if (chosen->count <= MOST_CHANGES) commands[count++] = command_for(scene, chosen, from);
  if (other && other->count <= MOST_CHANGES)
    count = add_distinct(commands, count, command_for(scene, other, from));
  if (count == 0) return NO_TEXT;
  return (count > 1 ? say2(scene->run, SAY_EITHER, commands[0], commands[1])
                    : say1(scene->run, SAY_PERHAPS, commands[0]))
      ->words;
}

static QuickFix quick_fix(const Scene *scene, const Plan *plan) {
  Run *run = scene->run;
  Text command = command_for(scene, plan, range_of(run, scene->parse->position).start)->words;
  Text initial = first_codes(command, 1);
  Text title = concat(run->scratch, mapped(run->scratch, initial, upper_code),
                      rest_of(command, initial.length));
  return (QuickFix){copied(run->kept, title), kept_edits(run->kept, plan->edits)};
}

// Adds to a detection all that is said of its repair.
static void describe_plan(const Scene *scene, const Plan *chosen, const Weighing *weighing,
                          Report *report) {
  Run *run = scene->run;
  const Plan *other = NULL;
  for (int i = 0; i < weighing->rival_count; i++) {
    const Plan *rival = make_plan(scene, weighing->rivals[i]->own);
    if (i == weighing->runner_up) other = rival;
    PUSH(run->kept, report->alternatives, quick_fix(scene, rival));
  }
  Complaints complaints = complaints_of(scene, chosen);
  state_fact(report, complaints.all, complaints.first);
  Range edited = report->range = range_of_plan(run, chosen);
  report->confidence = weighing->confidence;
  note_unclosed(scene, chosen->changes, report);
  // A made-up token that stands for no phrase is only one of those that would do.
  Symbol subject = complaints.first->subject;
  bool is_one_of_many = is_between(subject, 0, TERMINAL_COUNT - 1) && is_generic(subject) &&
                        report->expected.count > 1 &&
                        chosen->changes[0].tokens.next == scene->parse->position;
  // A chain of comparisons tells by itself what is wrong with it, however it is best mended.
  Sentence sentence = complaints.first->sentence;
  bool is_evident = sentence == SAY_COMPARISON_CHAIN || sentence == SAY_COMPARISON_CHAIN_GROUPED;
  bool is_guessed = is_one_of_many || (weighing->is_guess && !is_evident);
  // Rivals may differ only in where a bracket goes, say, and agree on what is wrong.
  if (is_guessed &&
      (!other || !are_alike(complaints_of(scene, other).all->words, report->message))) {
    state_certainty(scene, chosen, other, report);
  }
  if (report->range.start == edited.start)
    note_detection(scene, &chosen->changes[chosen->count - 1], report);
  if (is_guessed) report->help = help_for(scene, chosen, other, report->range.start);
}
