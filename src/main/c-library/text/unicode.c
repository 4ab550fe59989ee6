// What kind of character a code point is. Below 0 stands for none.
#pragma once
#include "numbers.c"
#include "unicode-tables.c"

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

static bool is_between(int code, int first, int last) { return first <= code && code <= last; }
static bool is_digit(int code) { return is_between(code, '0', '9'); }
static bool is_blank(int code) { return code == ' ' || code == '\t'; }
static bool is_break(int code) { return code == '\n' || code == '\r'; }

static bool is_among(int code, const char *marks) {
  return is_between(code, 1, 0x7f) && strchr(marks, code);
}

// As `\s` in JavaScript.
static bool is_space(int code) {
  if (code < 0xa0) return code == ' ' || is_between(code, '\t', '\r');
  return code == 0xa0 || code == 0x1680 || is_between(code, 0x2000, 0x200a) || code == 0x2028 ||
         code == 0x2029 || code == 0x202f || code == 0x205f || code == 0x3000 || code == 0xfeff;
}

// A set is the sorted bounds of its ranges.
#define IS_IN(set, code) (count_up_to(set, COUNT_OF(set), code) % 2 == 1)

static bool is_letter(int code) {
  return code < 0x80 ? is_between(code | 32, 'a', 'z') : IS_IN(LETTERS, code);
}

static bool is_numeral(int code) { return code < 0x80 ? is_digit(code) : IS_IN(NUMERALS, code); }

// On a screen.
static int cells_of(int code) {
  if (code < 0x80) return 1;
  return IS_IN(NO_CELL, code) ? 0 : IS_IN(TWO_CELLS, code) ? 2 : 1;
}

static int in_case(int code, const CaseRun *runs, int count) {
  for (int i = 0; i < count && runs[i].first <= code; i++) {
    int offset = code - runs[i].first;
    if (offset <= runs[i].span && offset % runs[i].step == 0) return code + runs[i].shift;
  }
  return code;
}

static int lower_code(int code) { return in_case(code, TO_LOWER, COUNT_OF(TO_LOWER)); }
MAY_BE_UNUSED static int upper_code(int code) {
  return in_case(code, TO_UPPER, COUNT_OF(TO_UPPER));
}
