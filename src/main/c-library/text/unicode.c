// What kind of character a code point is. Below 0 stands for none.
#pragma once
#include "numbers.c"
#include "unicode-tables.c"

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

static bool is_between(int code, int first, int last) { return first <= code && code <= last; }
static bool is_digit(int code) { return is_between(code, '0', '9'); }
COLD static bool is_blank(int code) { return code == ' ' || code == '\t'; }
COLD static bool is_break(int code) { return code == '\n' || code == '\r'; }

static bool is_among(int code, const char *marks) {
  return is_between(code, 1, 0x7f) && strchr(marks, code);
}

// As `\s` in JavaScript.
COLD static bool is_space(int code) {
  if (code < 0xa0) return code == ' ' || is_between(code, '\t', '\r');
  return code == 0xa0 || code == 0x1680 || is_between(code, 0x2000, 0x200a) || code == 0x2028 ||
         code == 0x2029 || code == 0x202f || code == 0x205f || code == 0x3000 || code == 0xfeff;
}

// A set is the sorted bounds of its ranges, in blocks. `firsts` has the first bound of each, and
// `starts` where its others are in `steps`: each as the distance from the last, seven bits to a
// byte, lowest first.
static bool is_in(const int32_t *firsts, const int16_t *starts, const uint8_t *steps, int blocks,
                  int code) {
  int block = count_up_to(firsts, blocks, code) - 1;
  if (block < 0) return false;
  bool is_inside = true;
  for (int at = starts[block], bound = firsts[block], shift = 0; at < starts[block + 1]; at++) {
    bound += (steps[at] & 0x7f) << shift;
    if (bound > code) break;
    shift = steps[at] & 0x80 ? shift + 7 : 0;
    if (shift == 0) is_inside = !is_inside;
  }
  return is_inside;
}

#define IS_IN(set, code)                                                                           \
  is_in(set##_FIRSTS, set##_STARTS, set##_STEPS, COUNT_OF(set##_FIRSTS), code)

static bool is_letter(int code) {
  return code < 0x80 ? is_between(code | 32, 'a', 'z') : IS_IN(LETTERS, code);
}

static bool is_numeral(int code) { return code < 0x80 ? is_digit(code) : IS_IN(NUMERALS, code); }

// On a screen.
static int cells_of(int code) {
  if (code < 0x80) return 1;
  return IS_IN(NO_CELL, code) ? 0 : IS_IN(TWO_CELLS, code) ? 2 : 1;
}
