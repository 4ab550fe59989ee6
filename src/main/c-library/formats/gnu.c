// `file:line:column: severity: message`, which editors and build tools know. Columns are gcc's.
#pragma once
#include "../api/result.c"
#include "terminal.c"

static void put_gnu_line(const LineIndex *lines, const char *name, Note note, Text code,
                         FILE *out) {
  put_place(name, (size_t)line_of(lines, note.offset),
            (size_t)extent_at(lines, note.offset).cells + 1, out);
  fprintf(out, "%s: ", severity_name(note.severity));
  put_text(note.message, put_visible, out);
  if (code.at) {
    fputs(" [", out);
    put_text(code, put_visible, out);
    fputc(']', out);
  }
  fputc('\n', out);
}

static void print_gnu(const emend_result *result, const char *name, FILE *out) {
  const LineIndex *lines = &result->run.lines;
  for (size_t i = 0; i < result->diagnostic_count; i++) {
    const Report *report = result->reports[i];
    int offset = report->range.start;
    put_gnu_line(lines, name, (Note){offset, report->severity, report->message},
                 report->has_own_code ? report->code : NO_TEXT, out);
    // Tools count errors by their lines, so what goes with one is a note.
    if (report->help.length > 0)
      put_gnu_line(lines, name, (Note){offset, EMEND_NOTE, report->help}, NO_TEXT, out);
    for (int j = 0; j < report->notes.count; j++) {
      put_gnu_line(lines, name,
                   (Note){report->notes.at[j].offset, EMEND_NOTE, report->notes.at[j].message},
                   NO_TEXT, out);
    }
  }
}
