// The line of `emend parse --format json --tokens`. As there, its offsets count UTF-16 code units.
#pragma once
#include "../api/result.c"
#include "terminal.c"

// By `emend_confidence`.
static const char CONFIDENCE_NAMES[][7] = {"", "unsure", "likely", "sure"};

static int comma_before(size_t index) { return index > 0 ? ',' : 0; }

static void put_text_or_null(int before, Text text, FILE *out) {
  put(out, text.at ? "%c\"%j\"" : "%cnull", before, text);
}

static void put_json_edits(Text text, Edits edits, const emend_edit *published, FILE *out) {
  put(out, "\"edits\":[");
  for (size_t i = 0; i < (size_t)edits.count; i++) {
    const emend_edit *it = &published[i];
    Range range = {edits.at[i].start, edits.at[i].end};
    put(out,
        "%c{\"line\":%z,\"column\":%z,\"offset\":%z,\"endOffset\":%z,\"delete\":\"%j\",\"insert\":"
        "\"",
        comma_before(i), it->start.line, it->start.column, (size_t)range.start, (size_t)range.end,
        slice(text, range.start, range.end));
    put_bytes(AS_JSON, it->insert, it->insert_length, out);
    put(out, "\"}");
  }
  put_code(']', out);
}

static void put_json_diagnostic(const Check *check, size_t index, FILE *out) {
  const Report *report = check->reports[index];
  const emend_diagnostic *it = &check->diagnostics[index];
  put(out,
      "%c{\"line\":%z,\"column\":%z,\"endLine\":%z,\"endColumn\":%z,\"offset\":%z,\"endOffset\":%z,"
      "\"severity\":\"%J\",\"method\":\"%J\",\"repaired\":%J,\"message\":\"%j\",\"code\":\"%J\","
      "\"help\"",
      comma_before(index), it->start.line, it->start.column, it->end.line, it->end.column,
      (size_t)report->range.start, (size_t)report->range.end, SEVERITY_NAMES[it->severity],
      it->method, is_repaired(report) ? "true" : "false", report->message, it->code);
  put_text_or_null(':', report->help, out);
  put(out,
      is_repaired(report) ? ",\"confidence\":\"%J\",\"expected\":["
                          : ",\"confidence\":null,\"expected\":[",
      CONFIDENCE_NAMES[it->confidence]);
  for (size_t i = 0; i < it->expected_count; i++)
    put(out, "%c\"%J\"", comma_before(i), it->expected[i]);
  put(out, "],");
  put_json_edits(check->run.text, report->edits, it->edits, out);
  put(out, ",\"alternatives\":[");
  for (size_t i = 0; i < it->alternative_count; i++) {
    put(out, "%c{\"title\":\"%j\",", comma_before(i), report->alternatives.at[i].title);
    put_json_edits(check->run.text, report->alternatives.at[i].edits, it->alternatives[i].edits,
                   out);
    put_code('}', out);
  }
  put(out, "],\"notes\":[");
  for (size_t i = 0; i < it->note_count; i++) {
    const emend_note *note = &it->notes[i];
    put(out, "%c{\"line\":%z,\"column\":%z,\"offset\":%z,\"severity\":\"%J\",\"message\":\"%j\"}",
        comma_before(i), note->position.line, note->position.column,
        (size_t)report->notes.at[i].offset, SEVERITY_NAMES[note->severity],
        report->notes.at[i].message);
  }
  put(out, "]}");
}

static void print_json(const emend_result *result, const char *name, FILE *out) {
  const Check *check = check_of(result);
  put(out, "{\"file\":\"%J\",\"diagnostics\":[", name);
  for (size_t i = 0; check && i < check->diagnostic_count; i++) put_json_diagnostic(check, i, out);
  put(out, "],\"tokens\":[");
  for (size_t i = 0; check && i < check->repaired_count; i++)
    put_text_or_null(comma_before(i), text_of(&check->run, check->run.listing.at[i]), out);
  put(out, check ? "]}\n" : "],\"error\":\"%J\"}\n", emend_status_text(result->status));
}
