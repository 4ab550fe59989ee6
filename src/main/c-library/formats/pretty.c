// For people: each message with its source line, and the line as the repair leaves it.
#pragma once
#include "../api/result.c"
#include "excerpt.c"

static void put_headline(const char *name, emend_position position, emend_severity severity,
                         Text code, Text message, FILE *out) {
  put_place(name, position.line, position.column, out);
  fputs(severity_name(severity), out);
  if (code.at) {
    fputc('[', out);
    put_text(code, put_visible, out);
    fputc(']', out);
  }
  fputs(": ", out);
  put_text(message, put_visible, out);
  fputc('\n', out);
}

static void put_pretty_report(const emend_result *result, size_t index, const char *name,
                              FILE *out) {
  const LineIndex *lines = &result->run.lines;
  const Report *report = result->reports[index];
  const emend_diagnostic *diagnostic = &result->diagnostics[index];
  put_headline(name, diagnostic->start, report->severity,
               report->has_own_code ? report->code : NO_TEXT, report->message, out);
  put_marked_line(lines, report->range, '^', out);
  if (report->help.length > 0) {
    fputs("  help: ", out);
    put_text(report->help, put_visible, out);
    fputc('\n', out);
  }
  put_edited_lines(lines, report->edits, out);
  for (int i = 0; i < report->notes.count; i++) {
    const Note *note = &report->notes.at[i];
    fputs("  ", out);
    put_headline(name, diagnostic->notes[i].position, note->severity, NO_TEXT, note->message, out);
    if (note->offset != report->range.start)
      put_marked_line(lines, (Range){note->offset, note->offset}, '-', out);
  }
  fputc('\n', out);
}

static void put_count(size_t count, FILE *out) {
  size_t unit = 1;
  while (unit <= count / 1000) unit *= 1000;
  fprintf(out, "%u", (unsigned)(count / unit));
  for (unit /= 1000; unit > 0; unit /= 1000) fprintf(out, ",%03u", (unsigned)(count / unit % 1000));
}

static void print_pretty(const emend_result *result, const char *name, FILE *out) {
  if (result->diagnostic_count == 0) return;
  int repaired = 0;
  for (size_t i = 0; i < result->diagnostic_count; i++) {
    put_pretty_report(result, i, name, out);
    repaired += is_repaired(result->reports[i]);
  }
  put_bytes(name, strlen(name), put_visible, out);
  fputs(": ", out);
  put_count(result->diagnostic_count, out);
  fprintf(out, " syntax error%s, %d repaired\n", result->diagnostic_count == 1 ? "" : "s",
          repaired);
}
