// Publishes a run: its reports as diagnostics, and its listing as the repaired tokens.
#pragma once
#include "../runtime/edit-text.c"
#include "../runtime/min-heap.c"
#include "../text/utf8.c"
#include "result.c"

static size_t byte_at(const Check *check, int offset) {
  return (size_t)(check->byte_offsets ? check->byte_offsets[offset] : offset);
}

static emend_position position_of(Check *check, int offset) {
  const LineIndex *lines = lines_of(&check->run);
  return (emend_position){byte_at(check, offset), (size_t)line_of(lines, offset),
                          (size_t)extent_at(lines, offset).codes + 1};
}

// Also gives the edits the line breaks of the text.
static const emend_edit *publish_edits(Check *check, Edits edits) {
  emend_edit *published = NEW(&check->kept, emend_edit, edits.count);
  for (int i = 0; i < edits.count; i++) {
    const Edit *edit = &edits.at[i];
    Text insert =
        with_line_breaks_at(&check->scratch, lines_of(&check->run), edit->start, edit->insert);
    published[i].start = position_of(check, edit->start);
    published[i].end = position_of(check, edit->end);
    published[i].insert = to_utf8(&check->kept, insert, &published[i].insert_length);
  }
  return published;
}

static const char *code_of_edits(Edits edits) {
  bool adds = false, removes = false;
  for (int i = 0; i < edits.count; i++) {
    adds |= !has_only(edits.at[i].insert, is_space);
    removes |= edits.at[i].start < edits.at[i].end;
  }
  if (removes) return adds ? "wrong-token" : "extra-token";
  return edits.count > 0 ? "missing-token" : "unexpected-token";
}

static const char *code_of(Arena *arena, const Report *report) {
  if (report->own_code.at) return to_utf8(arena, report->own_code, NULL);
  Buffer code = {0};
  add_ascii(arena, &code, "syntax/");
  add_ascii(arena, &code, report->code ? report->code : code_of_edits(report->edits));
  return to_utf8(arena, text_in(code), NULL);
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

static emend_diagnostic publish_report(Check *check, const Report *report, const char **labels) {
  Arena *kept = &check->kept;
  emend_note *notes = NEW(kept, emend_note, report->notes.count);
  for (int i = 0; i < report->notes.count; i++) {
    const Note *note = &report->notes.at[i];
    notes[i] = (emend_note){position_of(check, note->offset), note->severity,
                            to_utf8(kept, note->message, NULL)};
  }
  emend_alternative *alternatives = NEW(kept, emend_alternative, report->alternatives.count);
  for (int i = 0; i < report->alternatives.count; i++) {
    const QuickFix *fix = &report->alternatives.at[i];
    alternatives[i] =
        (emend_alternative){to_utf8(kept, fix->title, NULL), publish_edits(check, fix->edits),
                            (size_t)fix->edits.count};
  }
  emend_diagnostic diagnostic = {
      .start = position_of(check, report->range.start),
      .end = position_of(check, report->range.end),
      .severity = report->severity,
      .confidence = report->confidence,
      .message = to_utf8(kept, report->message, NULL),
      .help = report->help.at ? to_utf8(kept, report->help, NULL) : NULL,
      .code = code_of(kept, report),
      .method = report->method,
      .edits = publish_edits(check, report->edits),
      .edit_count = (size_t)report->edits.count,
      .notes = notes,
      .note_count = (size_t)report->notes.count,
      .alternatives = alternatives,
      .alternative_count = (size_t)report->alternatives.count,
  };
  publish_expected(kept, report->expected, labels, &diagnostic);
  return diagnostic;
}

static void publish_reports(Check *check) {
  const Run *run = &check->run;
  int count = run->reports.count;
  MinHeap sorter = {0};
  for (int i = 0; i < count; i++)
    heap_push(&check->scratch, &sorter, &run->reports.at[i], run->reports.at[i].range.start);
  const char **labels = ZEROS(&check->scratch, const char *, TERMINAL_COUNT);
  check->reports = NEW(&check->kept, const Report *, count);
  check->diagnostics = NEW(&check->kept, emend_diagnostic, count);
  check->diagnostic_count = (size_t)count;
  check->is_repaired = run->is_complete;
  for (int i = 0; i < count; i++) {
    check->reports[i] = heap_pop(&sorter);
    check->diagnostics[i] = publish_report(check, check->reports[i], labels);
    check->is_repaired &= is_repaired(check->reports[i]);
  }
}

static emend_repaired_token publish_token(Check *check, TokenId token) {
  const Run *run = &check->run;
  const Making *making = making_of(run, token);
  int source = making ? making->source : token;
  Range range = range_of(run, source == NO_TOKEN ? token : source);
  emend_repaired_token published = {
      TOKEN_NUMBERS[kind_of(run, token)], false, EMEND_NO_SOURCE, byte_at(check, range.start),
      byte_at(check, range.end),          NULL};
  if (source != NO_TOKEN) {
    published.source = (size_t)(check->sources ? check->sources[source] : source);
  } else {
    size_t length;
    published.is_placeholder = !text_of(run, token).at;
    published.text = to_utf8(&check->kept, written_token(run, token), &length);
  }
  return published;
}

static void publish(Check *check) {
  Run *run = &check->run;
  run->origin = 0;
  run->tokens = run->all.at;
  publish_reports(check);
  check->repaired = NEW(&check->kept, emend_repaired_token, run->listing.count);
  check->repaired_count = (size_t)run->listing.count;
  for (int i = 0; i < run->listing.count; i++)
    check->repaired[i] = publish_token(check, run->listing.at[i]);
}
