// For libFuzzer: any bytes as tokens and a text. What the library calls repaired must parse, and
// its edits must lie in the text and not overlap.
#include "emend.h"
#include <stdlib.h>
#include <string.h>

typedef struct {
  int kind;
  const char *text;
} Sample;

// Generated: a kind and a usual text for each terminal.
#include "samples.h"

enum { MOST_TOKENS = 600, LONGEST_PIECE = 64, SAMPLE_COUNT = sizeof SAMPLES / sizeof *SAMPLES };

static const char *const GAPS[] = {"", " ", " ", "\n", "\n  ", "\n\t\t", "\r\n", " /* \n */ "};

static void require(int condition) {
  if (!condition) abort();
}

static void check_edits(const emend_result *result, size_t length) {
  char *is_edited = calloc(length + 1, 1);
  for (size_t i = 0; i < emend_diagnostic_count(result); i++) {
    const emend_diagnostic *it = emend_diagnostic_at(result, i);
    require(it->start.offset <= it->end.offset && it->end.offset <= length);
    for (const emend_edit *edit = it->edits; edit < it->edits + it->edit_count; edit++) {
      require(edit->start.offset <= edit->end.offset && edit->end.offset <= length);
      for (size_t at = edit->start.offset; at < edit->end.offset; at++) require(!is_edited[at]++);
    }
  }
  free(is_edited);
}

static void check_repaired(const emend_result *result) {
  size_t count = emend_repaired_count(result);
  emend_token *tokens = calloc(count + 1, sizeof *tokens);
  for (size_t i = 0; i < count; i++) tokens[i].kind = emend_repaired_at(result, i)->kind;
  emend_result *again = emend_check(tokens, count, "", 0);
  require(emend_status_of(again) == EMEND_NO_ERROR);
  emend_free(again);
  free(tokens);
}

// Two bytes make a token: its kind, and its layout. The second may say that its text follows.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static char made[MOST_TOKENS * 2 * LONGEST_PIECE];
  static emend_token tokens[MOST_TOKENS];
  size_t count = 0, length = 0;
  for (size_t at = 1; at + 2 <= size && count < MOST_TOKENS; count++) {
    int kind = SAMPLES[data[at] % SAMPLE_COUNT].kind, layout = data[at + 1];
    const char *gap = GAPS[layout % 8], *piece = SAMPLES[data[at] % SAMPLE_COUNT].text;
    size_t piece_length = 0;
    while (piece_length < LONGEST_PIECE && piece[piece_length]) piece_length++;
    at += 2;
    if (layout >= 128) {
      piece = (const char *)data + at;
      piece_length = (size_t)layout / 8 % 16 < size - at ? (size_t)layout / 8 % 16 : size - at;
      at += piece_length;
    }
    while (*gap) made[length++] = *gap++;
    memcpy(made + length, piece, piece_length);
    tokens[count] = (emend_token){kind, length, length + piece_length};
    length += piece_length;
  }
  char *text = memcpy(malloc(length + !length), made, length);
  int flags = size > 0 ? data[0] : 0;
  emend_options options = {
      .first_error_only = flags == 1, .is_unfinished = flags == 2, .max_diagnostics = flags == 3};
  emend_result *result = flags > 3 ? emend_check(tokens, count, text, length)
                                   : emend_check_with(tokens, count, text, length, &options);
  require(emend_status_of(result) <= EMEND_SYNTAX_ERRORS);
  check_edits(result, length);
  if (emend_is_repaired(result)) check_repaired(result);
  FILE *sink = fopen("/dev/null", "w");
  emend_print(result, "in", (emend_format)(flags % 3), sink);
  fclose(sink);
  emend_free(result);
  free(text);
  return 0;
}
