// Writes users' text so that it stays text. Printing allocates nothing, and so cannot run out of
// memory.
#pragma once
#include "../text/utf8.c"

static const char *severity_name(emend_severity severity) {
  return severity == EMEND_ERROR ? "error" : severity == EMEND_WARNING ? "warning" : "note";
}

static void put_code(int code, FILE *out) {
  char bytes[LONGEST_UTF8];
  fwrite(bytes, 1, (size_t)encode_utf8(code, bytes), out);
}

// Controls but the tab and the line feed, and the marks that reorder or break a line.
static bool is_unsafe(int code) {
  return (code < 0x20 && code != '\t' && code != '\n') || is_between(code, 0x7f, 0x9f) ||
         is_between(code, 0x2028, 0x202e) || is_between(code, 0x2066, 0x2069);
}

// For a message or a name that must stay on its line.
static void put_visible(int code, FILE *out) {
  if (code == '\n') fputs("\\n", out);
  else if (!is_unsafe(code)) put_code(code, out);
  else if (code < 0x20) put_code(0x2400 + code, out);
  else fprintf(out, "\\u%04x", (unsigned)code);
}

// The cells that `put_visible` fills.
static int visible_width(int code) {
  return code == '\n' ? 2 : code >= 0x20 && is_unsafe(code) ? 6 : cells_of(code);
}

typedef void (*PutCode)(int code, FILE *out);

static void put_text(Text text, PutCode put, FILE *out) {
  for (int at = 0, code; (code = code_at(text, at)) >= 0; at += units_of(code))
    put(readable(code), out);
}

static void put_bytes(const char *bytes, size_t length, PutCode put, FILE *out) {
  for (size_t at = 0; at < length;) {
    int code;
    at += (size_t)decode_utf8((const unsigned char *)bytes + at, length - at, &code);
    put(readable(code), out);
  }
}

static void put_place(const char *name, size_t line, size_t column, FILE *out) {
  put_bytes(name, strlen(name), put_visible, out);
  fprintf(out, ":%lu:%lu: ", (unsigned long)line, (unsigned long)column);
}
