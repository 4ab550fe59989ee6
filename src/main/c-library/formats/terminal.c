// Writes users' text so that it stays text. Printing allocates nothing, and so cannot run out of
// memory.
#pragma once
#include "../text/utf8.c"
#include <stdarg.h>

// By `emend_severity`.
static const char SEVERITY_NAMES[][8] = {"error", "warning", "note"};

static void put_code(int code, FILE *out) {
  char bytes[LONGEST_UTF8];
  fwrite(bytes, 1, (size_t)encode_utf8(code, bytes), out);
}

static void put_times(int code, int times, FILE *out) {
  for (; times > 0; times--) put_code(code, out);
}

// Controls but the tab and the line feed, and the marks that reorder or break a line.
static bool is_unsafe(int code) {
  return (code < 0x20 && code != '\t' && code != '\n') || is_between(code, 0x7f, 0x9f) ||
         is_between(code, 0x2028, 0x202e) || is_between(code, 0x2066, 0x2069);
}

// How a user's text is written: on one line; the same with blanks for tabs; or inside a JSON
// string.
enum { AS_VISIBLE = 'v', AS_SOURCE = 'e', AS_JSON = 'j' };
enum { SHOWN_TAB = 4, CONTROL_PICTURES = 0x2400 };

static void put_as(int style, int code, FILE *out) {
  static const char SPECIAL[] = "\n\"\\\b\f\r\t", ESCAPES[] = "n\"\\bfrt";
  if (code == '\n' || (style == AS_JSON && is_among(code, SPECIAL))) {
    put_code('\\', out);
    put_code(ESCAPES[strchr(SPECIAL, code) - SPECIAL], out);
  } else if (code == '\t' && style == AS_SOURCE) {
    put_times(' ', SHOWN_TAB, out);
  } else if (is_unsafe(code) && (code >= ' ' || style == AS_JSON)) {
    fprintf(out, "\\u%04x", (unsigned)code);
  } else {
    put_code(is_unsafe(code) ? CONTROL_PICTURES + code : code, out);
  }
}

// The cells that a piece of a line fills `AS_SOURCE`.
static int source_width(Text text) {
  int width = 0;
  for (int at = 0, code; (code = code_at(text, at)) >= 0; at += units_of(code)) {
    width += code == '\t'                               ? SHOWN_TAB
             : code >= ' ' && is_unsafe(readable(code)) ? 6
                                                        : cells_of(readable(code));
  }
  return width;
}

static void put_bytes(int style, const char *bytes, size_t length, FILE *out) {
  for (size_t at = 0; at < length;) {
    int code;
    at += (size_t)decode_utf8((const unsigned char *)bytes + at, length - at, &code);
    put_as(style, readable(code), out);
  }
}

// As `fprintf`, with its own marks. A style's letter takes a `Text`, and in upper case a C string.
// `%z` takes a `size_t`, and `%c` a code point, or 0 for none.
static void put(FILE *out, const char *format, ...) {
  va_list values;
  va_start(values, format);
  for (; *format; format++) {
    int mark = *format == '%' ? *++format : 0;
    if (mark == 0) {
      put_code(*format, out);
    } else if (mark == 'z') {
      fprintf(out, "%lu", (unsigned long)va_arg(values, size_t));
    } else if (mark == 'c') {
      int code = va_arg(values, int);
      put_times(code, code != 0, out);
    } else if (is_between(mark, 'A', 'Z')) {
      const char *string = va_arg(values, const char *);
      put_bytes(mark + 32, string, strlen(string), out);
    } else {
      Text text = va_arg(values, Text);
      for (int at = 0, code; (code = code_at(text, at)) >= 0; at += units_of(code))
        put_as(mark, readable(code), out);
    }
  }
  va_end(values);
}
