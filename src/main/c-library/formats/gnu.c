// `file:line:column: severity: message`, which editors and build tools know. Columns are gcc's.
#pragma once
#include "../api/result.c"
#include "terminal.c"

static void put_gnu_line(const LineIndex *lines, const char *name, Note note, Text code,
                         FILE *out) {
  size_t line = (size_t)line_of(lines, note.offset),
         column = (size_t)extent_at(lines, note.offset).cells + 1;
  put(out, code.at ? "%V:%z:%z: %V: %v [%v]\n" : "%V:%z:%z: %V: %v\n", name, line, column,
      SEVERITY_NAMES[note.severity], note.message, code);
}

static void print_gnu(const Check *check, const char *name, FILE *out) {
  const LineIndex *lines = &check->run.lines;
  for (size_t i = 0; i < check->diagnostic_count; i++) {
    const Report *report = check->reports[i];
    int offset = report->range.start;
    put_gnu_line(lines, name, (Note){offset, report->severity, report->message}, report->own_code,
                 out);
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
