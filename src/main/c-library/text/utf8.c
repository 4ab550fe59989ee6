// Between the caller's bytes and texts. A byte that is not UTF-8 becomes a lone surrogate, so that
// an edit which moves it can give it back. People are shown it as Latin-1.
#pragma once
#include "text.c"

enum { STRAY_BYTES = 0xdc00, REPLACEMENT_CHARACTER = 0xfffd, LONGEST_UTF8 = 4 };

// Reads one code point, and returns how many bytes it has.
static int decode_utf8(const unsigned char *bytes, size_t left, int *code) {
  static const int LEAST_CODES[] = {0, 0, 0x80, 0x800, 0x10000};
  int first = bytes[0];
  *code = first < 0x80 ? first : STRAY_BYTES + first;
  int length = first < 0xc0 || first > 0xf4 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  if (length == 1 || (size_t)length > left) return 1;
  int value = first & 0xff >> (length + 1);
  for (int i = 1; i < length; i++) {
    if ((bytes[i] & 0xc0) != 0x80) return 1;
    value = value << 6 | (bytes[i] & 0x3f);
  }
  if (!is_between(value, LEAST_CODES[length], 0x10ffff) || is_between(value, 0xd800, 0xdfff))
    return 1;
  *code = value;
  return length;
}

static bool is_stray_byte(int code) {
  return is_between(code, STRAY_BYTES + 0x80, STRAY_BYTES + 0xff);
}

// The character that people are shown for a code point.
static int readable(int code) {
  if (is_stray_byte(code)) return code - STRAY_BYTES;
  return is_between(code, 0xd800, 0xdfff) ? REPLACEMENT_CHARACTER : code;
}

// Returns how many bytes it wrote.
static int encode_utf8(int code, char *bytes) {
  int length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  for (int i = length - 1; i > 0; i--, code >>= 6) bytes[i] = (char)(0x80 | (code & 0x3f));
  bytes[0] = (char)(length == 1 ? code : (0xff00 >> length & 0xff) | code);
  return length;
}

// With `length`, the very bytes that the text came from. Without, valid UTF-8 that only its NUL
// ends.
static const char *to_utf8(Arena *arena, Text text, size_t *length) {
  char *bytes = NEW(arena, char, 3 * text.length + 1), *end = bytes;
  for (int at = 0, code; (code = code_at(text, at)) >= 0; at += units_of(code)) {
    if (length && is_stray_byte(code)) *end++ = (char)(code - STRAY_BYTES);
    else end += encode_utf8(length || code ? readable(code) : REPLACEMENT_CHARACTER, end);
  }
  *end = '\0';
  if (length) *length = (size_t)(end - bytes);
  return bytes;
}
