// Fills in the messages of a spec.
#pragma once
#include "../../runtime/messages/say.c"
#include "spec.c"

// They mark words that describe a token, so that those are not taken for text to type.
enum { DESCRIPTION_START = 0x2039, DESCRIPTION_END = 0x203a };

static bool is_description_mark(int code) {
  return code == DESCRIPTION_START || code == DESCRIPTION_END;
}

// A description in quotes reads better without both.
static Text unquote_descriptions(Arena *arena, Text message) {
  Buffer result = {0};
  for (int at = 0; at < message.length; at++) {
    bool may_open = is_quote(message.at[at]) && unit_at(message, at + 1) == DESCRIPTION_START;
    int end = may_open ? find_unit(message, at + 2, is_description_mark) : at;
    if (may_open && unit_at(message, end) == DESCRIPTION_END &&
        unit_at(message, end + 1) == message.at[at]) {
      add_text(arena, &result, slice(message, at + 2, end));
      at = end + 1;
    } else {
      add_code(arena, &result, message.at[at]);
    }
  }
  return text_in(result);
}

typedef LIST(Text) Texts;

// Gives each `%s` or `%d` the next of the values, and returns how many are then used.
static int fill_part(Arena *arena, Buffer *result, Text part, Texts values, int next) {
  for (int at = 0; at < part.length; at++) {
    int mark = part.at[at] == '%' ? unit_at(part, at + 1) : -1;
    bool is_long = mark == 'l' && unit_at(part, at + 2) == 'd';
    if (is_long || mark == 's' || mark == 'd') {
      if (next < values.count) add_text(arena, result, values.at[next++]);
      at += 1 + is_long;
    } else {
      add_code(arena, result, part.at[at]);
      at += mark == '%';
    }
  }
  return next;
}

static int find_bracket(Text format, int at, const char *bracket) {
  while (at < format.length && !reads(slice(format, at, at + 2), bracket)) at++;
  return at;
}

// The part between `^(` and `^)` repeats while values are left.
static Text fill_format(Arena *arena, int id, Texts values) {
  Text format = text_by_id(id);
  Buffer result = {0};
  int open = find_bracket(format, 0, "^("), close = find_bracket(format, open + 2, "^)");
  bool repeats = close < format.length;
  int next = fill_part(arena, &result, repeats ? slice(format, 0, open) : format, values, 0);
  for (int turns = values.count; repeats && turns > 0 && next < values.count; turns--) {
    next = fill_part(arena, &result, slice(format, open + 2, close), values, next);
  }
  fill_part(arena, &result, rest_of(format, close + 2), values, next);
  return unquote_descriptions(arena, text_in(result));
}

static Text name_of(Symbol terminal) { return text_by_id(RULES[terminal].name); }

// What `$n` and `%s` show for a token: its text, short and on one line.
static Text show_token(Run *run, TokenId token) {
  Text text = text_of(run, token), shown = first_codes(text, LONGEST_QUOTE);
  if (has_only(text, is_space)) return name_of(kind_of(run, token));
  Buffer result = {0};
  for (int at = 0; at < shown.length; at++) {
    if (shown.at[at] == '\r' && unit_at(shown, at + 1) == '\n') continue;
    if (is_break(shown.at[at])) add_ascii(run->scratch, &result, "\\n");
    else add_code(run->scratch, &result, shown.at[at]);
  }
  if (shown.length < text.length) add_code(run->scratch, &result, ELLIPSIS);
  return text_in(result);
}

enum { MOST_PLAINLY_EXPECTED = 6 };

// For where the spec has no message: `unexpected "x"; expected ";" or "end"`.
static Text describe_unexpected(Run *run, TokenId token, Ints expected) {
  Text plain = text_by_id(RULES[kind_of(run, token)].plain_words);
  Part found = text_of(run, token).length > 0 ? token_part(run, token) : verbatim(run, plain);
  if (expected.count == 0 || expected.count > MOST_PLAINLY_EXPECTED)
    return say1(run, SAY_UNEXPECTED_TOKEN, found)->words;
  Part names[MOST_PLAINLY_EXPECTED];
  int count = 0;
  for (int i = 0; i < expected.count; i++) {
    count =
        add_distinct(names, count, verbatim(run, text_by_id(RULES[expected.at[i]].plain_words)));
  }
  return say2(run, SAY_UNEXPECTED_TOKEN_LIST, found, joined(run, names, count, SAY_OR))->words;
}
