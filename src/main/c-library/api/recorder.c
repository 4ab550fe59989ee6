// A valid parse pays for each byte that is recorded, so most tokens take one word: the kind, the
// gap before the token and its length. Any other is a zero word, and then the token as it is.
#pragma once
#include "check.c"

enum {
  FIELD_BITS = 10,
  FIELD_MASK = (1 << FIELD_BITS) - 1,
  LONG_WORDS = 1 + (sizeof(emend_token) + 3) / 4
};
// Pages double from the first size to the second, in words.
enum { SMALLEST_PAGE = 256, LARGEST_PAGE = 1 << 14 };
// A lexer that returns so many tokens without getting on will never end.
enum { MOST_IDLE_TOKENS = 10000 };

struct emend_page {
  struct emend_page *next;
  // The second is set once the page is full.
  size_t size, used;
  uint32_t words[];
};

static bool add_page(emend_recorder *recorder) {
  struct emend_page *last = recorder->last;
  size_t size = !last ? SMALLEST_PAGE : last->size < LARGEST_PAGE ? 2 * last->size : last->size;
  struct emend_page *page = obtain(&recorder->allocator, sizeof *page + size * sizeof *page->words);
  if (!page) return false;
  page->next = NULL;
  page->size = size;
  if (last) {
    last->used = (size_t)(recorder->next - last->words);
    last->next = page;
  } else {
    recorder->first = page;
  }
  recorder->last = page;
  recorder->next = page->words;
  recorder->limit = page->words + size;
  return true;
}

void emend_record_slowly(emend_recorder *recorder, int kind, size_t start, size_t end) {
  if (recorder->has_ended) return;
  // As for Bison, any kind up to 0 is the end of input.
  bool has_room = kind <= 0 || (recorder->last && recorder->limit - recorder->next >= LONG_WORDS) ||
                  add_page(recorder);
  if (kind <= 0 || !has_room) {
    recorder->has_ended = true;
    recorder->has_failed = !has_room;
    recorder->limit = recorder->next;
    return;
  }
  emend_token token = {kind, start, end};
  *recorder->next = 0;
  memcpy(recorder->next + 1, &token, sizeof token);
  recorder->next += LONG_WORDS;
  recorder->passed = end;
}

void emend_drain(emend_recorder *recorder, int (*lex)(void *context), void *context) {
  size_t furthest = recorder->passed;
  for (int idle = 0; !recorder->has_ended && idle < MOST_IDLE_TOKENS && lex(context) > 0; idle++) {
    if (recorder->passed <= furthest) continue;
    furthest = recorder->passed;
    idle = 0;
  }
}

typedef struct {
  TokenSource source;
  const struct emend_page *page;
  const uint32_t *next;
  size_t passed;
} RecordedSource;

COLD static emend_token next_recorded(TokenSource *source) {
  RecordedSource *recorded = (RecordedSource *)source;
  const struct emend_page *page = recorded->page;
  if (page->next && recorded->next == page->words + page->used) {
    recorded->page = page->next;
    recorded->next = page->next->words;
  }
  uint32_t word = *recorded->next;
  size_t start = recorded->passed + (word >> FIELD_BITS & FIELD_MASK);
  emend_token token = {(int)(word >> 2 * FIELD_BITS), start, start + (word & FIELD_MASK)};
  if (word == 0) memcpy(&token, recorded->next + 1, sizeof token);
  recorded->next += word == 0 ? LONG_WORDS : 1;
  recorded->passed = token.end;
  return token;
}

COLD emend_result *emend_check_recorded(const emend_recorder *recorder, const char *text,
                                        size_t length, const emend_options *options) {
  if (recorder->has_failed) return failure_of(EMEND_OUT_OF_MEMORY);
  RecordedSource start = {
      {0, next_recorded}, recorder->first, recorder->first ? recorder->first->words : NULL, 0};
  for (RecordedSource counter = start; counter.page && counter.next != recorder->next;
       start.source.count++)
    next_recorded(&counter.source);
  emend_options chosen = options_or_defaults(options);
  if (!chosen.allocator.allocate) chosen.allocator = recorder->allocator;
  if (!recorder->has_ended) chosen.is_unfinished = true;
  return check_source(&start.source, text, length, chosen);
}

void emend_forget(emend_recorder *recorder) {
  for (struct emend_page *page = recorder->first, *next; page; page = next) {
    next = page->next;
    give_back(&recorder->allocator, page);
  }
  *recorder = (emend_recorder){.allocator = recorder->allocator};
}
