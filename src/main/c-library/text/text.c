// Texts are UTF-16, as in JavaScript, so that lengths and hashes, and with them repairs, are the
// same.
#pragma once
#include "unicode.c"

typedef uint16_t Unit;

// Immutable. `at` is NULL where JavaScript has null.
typedef struct {
  const Unit *at;
  int length;
} Text;

typedef LIST(Unit) Buffer;

enum { ELLIPSIS = 0x2026, BYTE_ORDER_MARK = 0xfeff };

static const Unit A_BLANK[] = {' '};
static const Text NO_TEXT = {NULL, 0}, EMPTY = {A_BLANK, 0}, BLANK = {A_BLANK, 1};

// Below 0 outside the text.
static int unit_at(Text text, int offset) {
  return offset >= 0 && offset < text.length ? text.at[offset] : -1;
}

static int code_at(Text text, int offset) {
  int unit = unit_at(text, offset);
  if (!is_between(unit, 0xd800, 0xdbff)) return unit;
  int next = unit_at(text, offset + 1);
  return is_between(next, 0xdc00, 0xdfff) ? 0x10000 + ((unit - 0xd800) << 10) + next - 0xdc00
                                          : unit;
}

static int units_of(int code) { return code > 0xffff ? 2 : 1; }

static int code_before(Text text, int offset) {
  int pair = code_at(text, offset - 2);
  return pair > 0xffff ? pair : unit_at(text, offset - 1);
}

OUTLINE static Text slice(Text text, int start, int end) {
  start = most(start, 0);
  end = least(end, text.length);
  return start < end ? (Text){text.at + start, end - start} : EMPTY;
}

static Text rest_of(Text text, int start) { return slice(text, start, text.length); }

// Its first `count` code points.
static Text first_codes(Text text, int count) {
  int end = 0;
  for (; count > 0 && end < text.length; count--) end += units_of(code_at(text, end));
  return slice(text, 0, end);
}

static Text or_empty(Text text) { return text.at ? text : EMPTY; }

static bool stands_at(Text text, int offset, Text part) {
  if (offset < 0 || part.length > text.length - offset) return false;
  for (int i = 0; i < part.length; i++) {
    if (text.at[offset + i] != part.at[i]) return false;
  }
  return true;
}

static bool are_alike(Text a, Text b) {
  return !a.at == !b.at && a.length == b.length && stands_at(a, 0, b);
}

static bool reads(Text text, const char *ascii) {
  int at = 0;
  while (ascii[at] && unit_at(text, at) == ascii[at]) at++;
  return !ascii[at] && at == text.length;
}

// The first offset from `at` on whose unit fails a test, or the text's length.
static int skip_while(Text text, int at, bool (*test)(int)) {
  while (at < text.length && test(text.at[at])) at++;
  return at;
}

static int find_unit(Text text, int at, bool (*test)(int)) {
  while (at < text.length && !test(text.at[at])) at++;
  return at;
}

static bool has_any(Text text, bool (*test)(int)) { return find_unit(text, 0, test) < text.length; }
static bool has_only(Text text, bool (*test)(int)) {
  return skip_while(text, 0, test) == text.length;
}

static Text trimmed_start(Text text) { return rest_of(text, skip_while(text, 0, is_space)); }

static Text trimmed_end(Text text) {
  while (is_space(unit_at(text, text.length - 1))) text.length--;
  return text;
}

static Text trimmed(Text text) { return trimmed_end(trimmed_start(text)); }

// Whether it is a line break, with nothing but space around it.
static bool is_line_end(Text text) {
  return is_break(unit_at(text, skip_while(text, 0, is_blank))) && has_only(text, is_space);
}

static void add_text(Arena *arena, Buffer *buffer, Text text) {
  if (text.length == 0) return;
  RESERVE(arena, *buffer, text.length);
  memcpy(buffer->at + buffer->count, text.at, (size_t)text.length * sizeof(Unit));
  buffer->count += text.length;
}

static void add_code(Arena *arena, Buffer *buffer, int code) {
  RESERVE(arena, *buffer, 2);
  if (code > 0xffff) buffer->at[buffer->count++] = (Unit)(0xd800 + ((code - 0x10000) >> 10));
  buffer->at[buffer->count++] = (Unit)(code > 0xffff ? 0xdc00 + (code & 0x3ff) : code);
}

static void add_ascii(Arena *arena, Buffer *buffer, const char *ascii) {
  for (; *ascii; ascii++) add_code(arena, buffer, *ascii);
}

static void add_number(Arena *arena, Buffer *buffer, int number) {
  int unit = 1;
  while (unit <= number / 10) unit *= 10;
  for (; unit > 0; unit /= 10) add_code(arena, buffer, '0' + number / unit % 10);
}

OUTLINE static Text text_in(Buffer buffer) {
  return buffer.count ? (Text){buffer.at, buffer.count} : EMPTY;
}

static Text copied(Arena *arena, Text text) {
  if (text.length == 0) return text.at ? EMPTY : NO_TEXT;
  Unit *units = NEW(arena, Unit, text.length);
  memcpy(units, text.at, (size_t)text.length * sizeof(Unit));
  return (Text){units, text.length};
}

static Text concat(Arena *arena, Text a, Text b) {
  if (a.length == 0 || b.length == 0) return a.length ? a : or_empty(b);
  Buffer both = {0};
  RESERVE(arena, both, a.length + b.length);
  add_text(arena, &both, a);
  add_text(arena, &both, b);
  return text_in(both);
}

// Each code point through a function, such as `lower_code`.
static Text mapped(Arena *arena, Text text, int (*map)(int)) {
  Buffer result = {0};
  RESERVE(arena, result, text.length + 1);
  for (int at = 0, code; (code = code_at(text, at)) >= 0; at += units_of(code)) {
    add_code(arena, &result, map(code));
  }
  return text_in(result);
}
