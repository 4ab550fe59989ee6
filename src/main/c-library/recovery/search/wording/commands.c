// A repair as a command, for help and for a menu of fixes.
#pragma once
#include "phrasing.c"

enum { LANDMARK_LENGTH = 12 };

COLD static bool ends_any_line(int code) {
  return is_break(code) || code == 0x2028 || code == 0x2029;
}

// For a change that lays out its own text.
static Part rewriting_command(Run *run, const Change *change) {
  Edit first = change->edits.at[0];
  if (change->edits.count == 1 && (first.start == first.end || first.insert.length == 0)) {
    Text after = first_codes(rest_of(run->text, first.end), LANDMARK_LENGTH);
    Text landmark = trimmed(slice(after, 0, find_unit(after, 0, ends_any_line)));
    Part place = landmark.length > 0 ? say1(run, SAY_BEFORE, text_part(run, landmark))
                                     : say(run, SAY_AT_LINE_END);
    if (first.insert.length > 0)
      return say2(run, SAY_INSERT, text_part(run, trimmed(first.insert)), place);
    return say2(run, SAY_DELETE_AT, text_part(run, slice(run->text, first.start, first.end)),
                place);
  }
  Range range = {least(first.start, start_of(run, change->tokens.first)),
                 most(LAST(change->edits).end, end_of(run, change->tokens.next - 1))};
  return say1(run, SAY_WRITE,
              text_part(run, trimmed(apply_edits(run->scratch, run->text, range, change->edits))));
}

static Part command_of(const Scene *scene, const Change *change) {
  Run *run = scene->run;
  const Move *move = change->moves[0];
  TokenId next = change->tokens.next;
  if (move->kind == MOVE_REORDER) return say(run, SAY_EXCHANGE);
  if (move->kind == MOVE_JOIN_LINES) return say(run, SAY_JOIN_LINES);
  if (change->tokens.added.count == 0) {
    Part old = removed_part(run, change);
    if (opens_line(scene, next) || is_line_break(run, next)) return say1(run, SAY_DELETE, old);
    return say2(run, SAY_DELETE_AT, old, say1(run, SAY_BEFORE, token_part(run, next)));
  }
  if (move->rewritten) return rewriting_command(run, change);
  if (removed_by(change) == 0)
    return say2(run, SAY_INSERT, added_part(scene, change), place_part(run, change, true));
  return say2(run, SAY_REPLACE, removed_part(run, change), replacement(scene, change));
}

// It names its line, unless that is the one of the offset `from`.
static Part command_for(const Scene *scene, const Plan *plan, int from) {
  Run *run = scene->run;
  Part commands[MOST_MOVES] = {command_of(scene, plan->changes)};
  for (int i = 1; i < plan->count; i++) commands[i] = command_of(scene, &plan->changes[i]);
  Pair pair = pair_of(run, plan);
  Part whole = pair.made && !pair.old ? say2(run, SAY_ENCLOSE, pair.made, pair.inside)
                                      : joined(run, commands, plan->count, SAY_AND);
  int line = line_at(run, plan->edits.at[0].start);
  if (line == line_at(run, from) || opens_new_line(plan->edits.at[0].insert)) return whole;
  return say2(run, SAY_ON_LINE, number_part(run, line), whole);
}
