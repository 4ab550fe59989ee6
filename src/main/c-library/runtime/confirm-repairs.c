// Withdraws the repairs that no edit of the text can make. There is no lexer to read the edited
// text.
#pragma once
#include "messages/say.c"

static bool has_futile_edit(const Report *report) {
  for (int i = 0; i < report->edits.count; i++) {
    if (report->edits.at[i].is_futile) return true;
  }
  return false;
}

// A placeholder that no edit writes is none to fill in.
static void clear_unwritten(Run *run) {
  int first = window_start(run), last = start_of(run, run->end_token);
  bool *is_touched = ZEROS(run->scratch, bool, last - first + 1);
  for (int i = run->closed_reports; i < run->reports.count; i++) {
    Edits edits = run->reports.at[i].edits;
    for (int j = 0; j < edits.count; j++) {
      for (int at = most(first, edits.at[j].start); at <= least(last, edits.at[j].end); at++)
        is_touched[at - first] = true;
    }
  }
  for (int i = 0; i < run->consumed.count; i++) {
    Making *making = making_of(run, run->consumed.at[i]);
    int start = start_of(run, run->consumed.at[i]);
    if (making && !making->text.at &&
        !(is_between(start, first, last) && is_touched[start - first]))
      making->text = EMPTY;
  }
}

// A repair that does not hold becomes a plain report.
static void confirm_window(Run *run) {
  bool had_repairs = false, is_whole = !run->is_at_limit;
  for (int i = run->closed_reports; i < run->reports.count; i++) {
    Report *report = &run->reports.at[i];
    had_repairs |= is_repaired(report);
    if (has_futile_edit(report)) {
      add_note(run->kept, report, report->range.start, EMEND_NOTE, say(run, SAY_WITHDRAWN)->words);
      report->edits.count = report->alternatives.count = 0;
      report->confidence = EMEND_NOT_REPAIRED;
      report->severity = EMEND_ERROR;
    }
    is_whole &= is_repaired(report);
  }
  if (had_repairs && !is_whole) clear_unwritten(run);
}
