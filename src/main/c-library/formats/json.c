// The line of `emend parse --format json --tokens`.
#pragma once
#include "../api/result.c"
#include "terminal.c"

static void put_escaped(int code, FILE *out) {
  static const char SPECIAL[] = "\"\\\b\f\n\r\t", LETTERS_FOR[] = "\"\\bfnrt";
  if (is_among(code, SPECIAL)) fprintf(out, "\\%c", LETTERS_FOR[strchr(SPECIAL, code) - SPECIAL]);
  else if (is_unsafe(code)) fprintf(out, "\\u%04x", (unsigned)code);
  else put_code(code, out);
}

// Each begins with what comes `before` the value.
static void put_json_text(const char *before, Text text, FILE *out) {
  fprintf(out, "%s%s", before, text.at ? "\"" : "null");
  put_text(text, put_escaped, out);
  if (text.at) fputc('"', out);
}

static void put_json_bytes(const char *before, const char *bytes, size_t length, FILE *out) {
  fprintf(out, "%s\"", before);
  put_bytes(bytes, length, put_escaped, out);
  fputc('"', out);
}

static void put_json_string(const char *before, const char *string, FILE *out) {
  if (string) put_json_bytes(before, string, strlen(string), out);
  else put_json_text(before, NO_TEXT, out);
}

static const char *comma_before(size_t index) { return index > 0 ? "," : ""; }

// Opens an object of a list, with its place.
static void open_placed(size_t index, emend_position position, FILE *out) {
  fprintf(out, "%s{\"line\":%lu,\"column\":%lu", comma_before(index), (unsigned long)position.line,
          (unsigned long)position.column);
}

static void put_json_edits(Text text, Edits edits, const emend_edit *published, FILE *out) {
  fputs(",\"edits\":[", out);
  for (size_t i = 0; i < (size_t)edits.count; i++) {
    open_placed(i, published[i].start, out);
    put_json_text(",\"delete\":", slice(text, edits.at[i].start, edits.at[i].end), out);
    put_json_bytes(",\"insert\":", published[i].insert, published[i].insert_length, out);
    fputc('}', out);
  }
  fputc(']', out);
}

static const char *confidence_name(emend_confidence confidence) {
  return confidence == EMEND_SURE     ? "sure"
         : confidence == EMEND_LIKELY ? "likely"
         : confidence == EMEND_UNSURE ? "unsure"
                                      : NULL;
}

static void put_json_diagnostic(const emend_result *result, size_t index, FILE *out) {
  const Report *report = result->reports[index];
  const emend_diagnostic *it = &result->diagnostics[index];
  open_placed(index, it->start, out);
  fprintf(out, ",\"endLine\":%lu,\"endColumn\":%lu", (unsigned long)it->end.line,
          (unsigned long)it->end.column);
  put_json_string(",\"severity\":", severity_name(it->severity), out);
  put_json_string(",\"method\":", it->method, out);
  fprintf(out, ",\"repaired\":%s", is_repaired(report) ? "true" : "false");
  put_json_text(",\"message\":", report->message, out);
  put_json_string(",\"code\":", it->code, out);
  put_json_text(",\"help\":", report->help, out);
  put_json_string(",\"confidence\":", confidence_name(it->confidence), out);
  fputs(",\"expected\":[", out);
  for (size_t i = 0; i < it->expected_count; i++)
    put_json_string(comma_before(i), it->expected[i], out);
  fputc(']', out);
  put_json_edits(result->run.text, report->edits, it->edits, out);
  fputs(",\"alternatives\":[", out);
  for (size_t i = 0; i < it->alternative_count; i++) {
    fputs(comma_before(i), out);
    put_json_text("{\"title\":", report->alternatives.at[i].title, out);
    put_json_edits(result->run.text, report->alternatives.at[i].edits, it->alternatives[i].edits,
                   out);
    fputc('}', out);
  }
  fputs("],\"notes\":[", out);
  for (size_t i = 0; i < it->note_count; i++) {
    open_placed(i, it->notes[i].position, out);
    put_json_string(",\"severity\":", severity_name(it->notes[i].severity), out);
    put_json_text(",\"message\":", report->notes.at[i].message, out);
    fputc('}', out);
  }
  fputs("]}", out);
}

static void print_json(const emend_result *result, const char *name, FILE *out) {
  put_json_string("{\"file\":", name, out);
  fputs(",\"diagnostics\":[", out);
  for (size_t i = 0; i < result->diagnostic_count; i++) put_json_diagnostic(result, i, out);
  fputs("],\"tokens\":[", out);
  for (size_t i = 0; i < result->repaired_count; i++)
    put_json_text(comma_before(i), text_of(&result->run, result->run.listing.at[i]), out);
  fputc(']', out);
  if (result->status >= EMEND_OUT_OF_MEMORY)
    put_json_string(",\"error\":", emend_status_text(result->status), out);
  fputs("}\n", out);
}
