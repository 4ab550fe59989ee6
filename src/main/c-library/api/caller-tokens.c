// Reads the caller's bytes and tokens into a run.
#pragma once
#include "../text/utf8.c"
#include "result.c"

enum { MOST_BYTES = 1 << 28, MOST_TOKENS = 1 << 26 };

// Hands out the caller's tokens in turn.
typedef struct TokenSource {
  size_t count;
  emend_token (*next)(struct TokenSource *source);
} TokenSource;

static void read_text(Check *check, const unsigned char *bytes, int length) {
  Buffer text = {NEW(&check->kept, Unit, length + 1), 0, length + 1};
  for (; text.count < length && bytes[text.count] < 0x80; text.count++)
    text.at[text.count] = bytes[text.count];
  if (text.count < length) {
    int32_t *offsets = check->byte_offsets = NEW(&check->kept, int32_t, length + 1);
    for (int at = 0; at < text.count; at++) offsets[at] = at;
    for (int at = text.count, code; at < length;) {
      offsets[text.count] = offsets[text.count + 1] = at;
      at += decode_utf8(bytes + at, (size_t)(length - at), &code);
      add_code(&check->kept, &text, code);
    }
    offsets[text.count] = length;
  }
  check->run.text = (Text){text.at, text.count};
}

// The first character from `from` on that starts at a byte or after it.
static int offset_of_byte(const Check *check, int from, size_t byte) {
  if (!check->byte_offsets) return (int)byte;
  while ((size_t)check->byte_offsets[from] < byte) from++;
  return from;
}

static void read_tokens(Check *check, TokenSource *source, size_t length) {
  Run *run = &check->run;
  int count = (int)source->count, offset = 0;
  RESERVE(run->kept, run->all, count + count / 8 + 64);
  if (check->byte_offsets) check->sources = NEW(run->kept, int32_t, count);
  size_t passed = 0;
  for (int index = 0; index < count; index++) {
    emend_token token = source->next(source);
    if (token.kind == 0 && index == count - 1) break;
    if (token.start < passed || token.end < token.start || token.end > length)
      fail(&check->heap, EMEND_BAD_TOKENS);
    passed = token.end;
    int start = offset_of_byte(check, offset, token.start);
    offset = offset_of_byte(check, start, token.end);
    Symbol kind = terminal_numbered(token.kind);
    // A lexer of bytes refuses each byte of a character, and the first stands for all.
    if (kind == UNDEFINED && start == offset && token.start < token.end) continue;
    if (check->sources) check->sources[run->all.count] = index;
    run->all.at[run->all.count++] = (Token){kind, start, offset};
  }
  run->input_count = run->all.count;
  run->all.at[run->all.count++] = (Token){END_OF_INPUT, run->text.length, run->text.length};
  run->tokens = run->all.at;
}
