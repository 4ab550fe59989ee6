// Publishes a run: its reports as diagnostics, and its listing as the repaired tokens.
#pragma once
#include "../runtime/edit-text.c"
#include "../runtime/min-heap.c"
#include "../text/utf8.c"
#include "result.c"

static size_t byte_at(const emend_result *result, int offset) {
  return (size_t)(result->byte_offsets ? result->byte_offsets[offset] : offset);
}

static emend_position position_of(emend_result *result, int offset) {
  const LineIndex *lines = lines_of(&result->run);
  return (emend_position){byte_at(result, offset), (size_t)line_of(lines, offset),
                          (size_t)extent_at(lines, offset).codes + 1};
}

// Also gives the edits the line breaks of the text.
static const emend_edit *publish_edits(emend_result *result, Edits edits) {
  emend_edit *published = NEW(&result->kept, emend_edit, edits.count);
  for (int i = 0; i < edits.count; i++) {
    const Edit *edit = &edits.at[i];
    Text insert =
        with_line_breaks_at(&result->scratch, lines_of(&result->run), edit->start, edit->insert);
    published[i].start = position_of(result, edit->start);
    published[i].end = position_of(result, edit->end);
    published[i].insert = to_utf8(&result->kept, insert, &published[i].insert_length);
  }
  return published;
}

static const char *code_of(Arena *arena, const Report *report) {
  if (report->code.at) return to_utf8(arena, report->code, NULL);
  bool adds = false, removes = false;
  for (int i = 0; i < report->edits.count; i++) {
    adds |= !has_only(report->edits.at[i].insert, is_space);
    removes |= report->edits.at[i].start < report->edits.at[i].end;
  }
  if (removes) return adds ? "syntax/wrong-token" : "syntax/extra-token";
  return report->edits.count > 0 ? "syntax/missing-token" : "syntax/unexpected-token";
}

// `labels` holds, by terminal, those that are in UTF-8 already. Of several that read alike, users
// see one.
static void publish_expected(Arena *arena, Ints expected, const char **labels,
                             emend_diagnostic *diagnostic) {
  const char **list = NEW(arena, const char *, expected.count);
  for (int i = 0; i < expected.count; i++) {
    Symbol terminal = expected.at[i];
    TextId label = TERMINALS[terminal].label;
    int first = HAS_TWIN_LABELS ? 0 : i;
    while (TERMINALS[expected.at[first]].label != label) first++;
    if (!labels[terminal]) labels[terminal] = to_utf8(arena, text_by_id(label), NULL);
    if (first == i) list[diagnostic->expected_count++] = labels[terminal];
  }
  diagnostic->expected = list;
}

static emend_diagnostic publish_report(emend_result *result, const Report *report,
                                       const char **labels) {
  Arena *kept = &result->kept;
  emend_note *notes = NEW(kept, emend_note, report->notes.count);
  for (int i = 0; i < report->notes.count; i++) {
    const Note *note = &report->notes.at[i];
    notes[i] = (emend_note){position_of(result, note->offset), note->severity,
                            to_utf8(kept, note->message, NULL)};
  }
  emend_alternative *alternatives = NEW(kept, emend_alternative, report->alternatives.count);
  for (int i = 0; i < report->alternatives.count; i++) {
    const QuickFix *fix = &report->alternatives.at[i];
    alternatives[i] =
        (emend_alternative){to_utf8(kept, fix->title, NULL), publish_edits(result, fix->edits),
                            (size_t)fix->edits.count};
  }
  emend_diagnostic diagnostic = {
      .start = position_of(result, report->range.start),
      .end = position_of(result, report->range.end),
      .severity = report->severity,
      .confidence = report->confidence,
      .message = to_utf8(kept, report->message, NULL),
      .help = report->help.at ? to_utf8(kept, report->help, NULL) : NULL,
      .code = code_of(kept, report),
      .method = report->method,
      .edits = publish_edits(result, report->edits),
      .edit_count = (size_t)report->edits.count,
      .notes = notes,
      .note_count = (size_t)report->notes.count,
      .alternatives = alternatives,
      .alternative_count = (size_t)report->alternatives.count,
  };
  publish_expected(kept, report->expected, labels, &diagnostic);
  return diagnostic;
}

static void publish_reports(emend_result *result) {
  const Run *run = &result->run;
  int count = run->reports.count;
  MinHeap sorter = {0};
  for (int i = 0; i < count; i++)
    heap_push(&result->scratch, &sorter, &run->reports.at[i], run->reports.at[i].range.start);
  const char **labels = ZEROS(&result->scratch, const char *, TERMINAL_COUNT);
  result->reports = NEW(&result->kept, const Report *, count);
  result->diagnostics = NEW(&result->kept, emend_diagnostic, count);
  result->diagnostic_count = (size_t)count;
  result->is_repaired = run->is_complete;
  for (int i = 0; i < count; i++) {
    result->reports[i] = heap_pop(&sorter);
    result->diagnostics[i] = publish_report(result, result->reports[i], labels);
    result->is_repaired &= is_repaired(result->reports[i]);
  }
}

static emend_repaired_token publish_token(emend_result *result, TokenId token) {
  const Run *run = &result->run;
  const Making *making = making_of(run, token);
  int source = making ? making->source : token;
  Range range = range_of(run, source == NO_TOKEN ? token : source);
  emend_repaired_token published = {TERMINALS[kind_of(run, token)].number,
                                    false,
                                    EMEND_NO_SOURCE,
                                    byte_at(result, range.start),
                                    byte_at(result, range.end),
                                    NULL};
  if (source != NO_TOKEN) {
    published.source = (size_t)(result->sources ? result->sources[source] : source);
  } else {
    size_t length;
    published.is_placeholder = !text_of(run, token).at;
    published.text = to_utf8(&result->kept, written_token(run, token), &length);
  }
  return published;
}

static void publish(emend_result *result) {
  Run *run = &result->run;
  run->origin = 0;
  run->tokens = run->all.at;
  publish_reports(result);
  result->repaired = NEW(&result->kept, emend_repaired_token, run->listing.count);
  result->repaired_count = (size_t)run->listing.count;
  for (int i = 0; i < run->listing.count; i++)
    result->repaired[i] = publish_token(result, run->listing.at[i]);
}
