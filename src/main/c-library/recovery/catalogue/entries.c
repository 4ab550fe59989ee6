// Finds the catalogue's entry for an error. Its words replace the strategy's once the parse is
// over.
#pragma once
#include "../../runtime/messages/expectation.c"
#include "config.c"
#include "place.c"

enum { MOST_IN_ENTRY = 8 };

// For an error that was met before the last `back` consumed tokens.
static Pending *pending_entry(Parse *parse, int entry, int back, Part found, TokenId next) {
  Run *run = parse->run;
  Part list[MOST_LISTED];
  int count = list_expected(parse, stack_before(parse, back), list);
  if (count > MOST_IN_ENTRY + 1 || count == 0) {
    count = least(count, MOST_IN_ENTRY);
    list[count++] = say(run, SAY_OTHERS);
  }
  TokenId previous = consumed_back(run, back);
  Part parts[] = {found,
                  previous == NO_TOKEN ? say(run, SAY_START_OF_INPUT) : token_part(run, previous),
                  token_part(run, next), joined(run, list, count, SAY_OR)};
  Pending *pending = ZEROS(run->kept, Pending, 1);
  pending->entry = entry;
  for (int i = 0; i < ORIGINAL_VALUE; i++) pending->values[i] = copied(run->kept, parts[i]->words);
  return pending;
}

static bool are_same_ints(Ints a, Ints b) {
  return a.count == b.count &&
         (a.count == 0 || memcmp(a.at, b.at, (size_t)a.count * sizeof *a.at) == 0);
}

// For an error at the next token. NULL if no entry speaks for it.
static Pending *find_entry(Parse *parse, Ints expected) {
  if (ERROR_KEY_COUNT == 0) return NULL;
  Run *run = parse->run;
  State place = place_of(parse, stack_of(parse));
  Text text = folded(run->scratch, text_of(run, parse->position));
  int entry = 0, best = -1;
  for (int i = 0; i < ERROR_KEY_COUNT; i++) {
    const ErrorKey *key = &ERROR_KEYS[i];
    bool has_terminal = key->terminal != UNSTATED, has_text = key->text != ABSENT;
    if (!holds(list_by_id(key->states), place)) continue;
    if (has_terminal && key->terminal != kind_of(run, parse->position)) continue;
    if (has_text && !are_alike(text_by_id(key->text), text)) continue;
    int closeness =
        4 * has_text + 2 * has_terminal + are_same_ints(list_by_id(key->expected), expected);
    if (closeness > best) entry = key->entry;
    best = most(best, closeness);
  }
  if (best < 0) return NULL;
  Pending *pending =
      pending_entry(parse, entry, 0, token_part(run, parse->position), peek(parse, 1));
  pending->moves = true;
  pending->to = error_range(parse);
  pending->unless = (Range){end_of(run, consumed_back(run, 0)), range_of(run, parse->position).end};
  return pending;
}

static void reword(Run *run, Report *report) {
  int usual = USUAL_SEVERITY;
  if (usual != UNSTATED) report->severity = (emend_severity)usual;
  Pending *pending = report->pending;
  if (!pending) return;
  const EntryWords *entry = &ENTRIES[pending->entry];
  pending->values[ORIGINAL_VALUE] = report->message;
  report->own_code = text_by_id(entry->code);
  if (entry->severity != UNSTATED) report->severity = (emend_severity)entry->severity;
  if (entry->help != ABSENT) report->help = fill(run->kept, entry->help, pending->values);
  if (entry->message == ABSENT) return;
  report->message = fill(run->kept, entry->message, pending->values);
  // The message speaks of the place where the parser stopped, and the repair may lie far from that.
  Range gap = pending->unless;
  if (!pending->moves || (report->range.start <= gap.end && gap.start <= report->range.end)) return;
  int count = 0;
  for (int i = 0; i < report->notes.count; i++) {
    if (!is_between(report->notes.at[i].offset, gap.start, gap.end))
      report->notes.at[count++] = report->notes.at[i];
  }
  report->notes.count = count;
  report->range = pending->to;
}

// An unrepaired error at the next token, with all but its method and message. Take it before
// changing anything.
static Report detection(Parse *parse) {
  Report report = {.range = range_of(parse->run, parse->position)};
  report.expected = expected_at(parse->run->kept, &parse->stacks, stack_of(parse));
  report.pending = find_entry(parse, report.expected);
  return report;
}
