// For people: each message with its source line, and the line as the repair leaves it.
#pragma once
#include "../api/result.c"
#include "excerpt.c"

static void put_pretty_report(const Check *check, size_t index, const char *name, FILE *out) {
  const LineIndex *lines = &check->run.lines;
  const Report *report = check->reports[index];
  const emend_diagnostic *it = &check->diagnostics[index];
  put(out, report->own_code.at ? "%V:%z:%z: %V[%v]: %v\n" : "%V:%z:%z: %V%v: %v\n", name,
      it->start.line, it->start.column, SEVERITY_NAMES[it->severity], report->own_code,
      report->message);
  put_marked_line(lines, report->range, '^', out);
  if (report->help.length > 0) put(out, "  help: %v\n", report->help);
  put_edited_lines(lines, report->edits, out);
  for (int i = 0; i < report->notes.count; i++) {
    const Note *note = &report->notes.at[i];
    put(out, "  %V:%z:%z: %V: %v\n", name, it->notes[i].position.line, it->notes[i].position.column,
        SEVERITY_NAMES[note->severity], note->message);
    if (note->offset != report->range.start)
      put_marked_line(lines, (Range){note->offset, note->offset}, '-', out);
  }
  put_code('\n', out);
}

static void put_count(size_t count, FILE *out) {
  size_t top = 1;
  while (top <= count / 1000) top *= 1000;
  for (size_t unit = top; unit > 0; unit /= 1000)
    fprintf(out, unit == top ? "%u" : ",%03u", (unsigned)(count / unit % 1000));
}

static void print_pretty(const Check *check, const char *name, FILE *out) {
  if (check->diagnostic_count == 0) return;
  size_t repaired = 0;
  for (size_t i = 0; i < check->diagnostic_count; i++) {
    put_pretty_report(check, i, name, out);
    repaired += is_repaired(check->reports[i]);
  }
  put(out, "%V: ", name);
  put_count(check->diagnostic_count, out);
  put(out, " syntax error%c, %z repaired\n", check->diagnostic_count == 1 ? 0 : 's', repaired);
}
