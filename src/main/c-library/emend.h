// Explains and repairs the syntax errors of one grammar, from the tokens of your own lexer.
//
// No function keeps state of its own, so all may run in any thread. Offsets count bytes from 0, and
// ranges are half-open. Lines and columns count from 1, and a column counts code points.
#ifndef EMEND_H
#define EMEND_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

// ---- Checking

// What yylex returned, and its bytes in the text.
typedef struct {
  int kind;
  size_t start, end;
} emend_token;

// All zero stands for malloc and free. `allocate` returns NULL if there is no memory.
typedef struct {
  void *(*allocate)(void *context, size_t size);
  void (*release)(void *context, void *block);
  void *context;
} emend_allocator;

// All zero gives the defaults.
typedef struct {
  emend_allocator allocator;
  // For a lexer that the parser steers, whose tokens after an error may be wrong.
  int first_error_only;
  // The text goes on after the tokens. Their first error is then reported, and not repaired.
  int is_unfinished;
  // Where parsing stops; 10,000 by default.
  int max_diagnostics;
} emend_options;

typedef enum {
  // The tokens parse. If yyparse failed on them, its own message is the one to show.
  EMEND_NO_ERROR,
  EMEND_SYNTAX_ERRORS,
  // A result with one of the rest has no diagnostics and no tokens.
  EMEND_OUT_OF_MEMORY,
  // A token is out of order, or not in the text.
  EMEND_BAD_TOKENS,
  // The text has more than 256 MiB, or there are more than 64 Mi tokens.
  EMEND_TOO_LARGE,
  // A fault in this library.
  EMEND_FAULT
} emend_status;

typedef struct emend_result emend_result;

// The tokens do not include the end of input. The text need not be valid UTF-8, or end in NUL.
// The result is never NULL, and refers to neither of them.
emend_result *emend_check(const emend_token *tokens, size_t count, const char *text, size_t length);
emend_result *emend_check_with(const emend_token *tokens, size_t count, const char *text,
                               size_t length, const emend_options *options);
void emend_free(emend_result *result);

emend_status emend_status_of(const emend_result *result);
// A few words of English.
const char *emend_status_text(emend_status status);

// ---- Printing

// As the formats of `emend parse`. The last is one line, with the repaired tokens.
typedef enum { EMEND_PRETTY, EMEND_GNU, EMEND_JSON } emend_format;

void emend_print(const emend_result *result, const char *file_name, emend_format format, FILE *out);
// A line for each, as `emend --lexer-command` reads them.
void emend_print_tokens(const emend_token *tokens, size_t count, FILE *out);

// ---- Reading a result. All strings end in NUL, and live as long as the result.

typedef enum { EMEND_ERROR, EMEND_WARNING, EMEND_NOTE } emend_severity;
typedef enum { EMEND_NOT_REPAIRED, EMEND_UNSURE, EMEND_LIKELY, EMEND_SURE } emend_confidence;

typedef struct {
  size_t offset, line, column;
} emend_position;

// Puts the bytes of `insert` in place of a range.
typedef struct {
  emend_position start, end;
  const char *insert;
  size_t insert_length;
} emend_edit;

typedef struct {
  emend_position position;
  emend_severity severity;
  const char *message;
} emend_note;

// A repair that came second.
typedef struct {
  const char *title;
  const emend_edit *edits;
  size_t edit_count;
} emend_alternative;

typedef struct {
  emend_position start, end;
  emend_severity severity;
  emend_confidence confidence;
  // UTF-8. Only `help` may be NULL.
  const char *message, *help, *code, *method;
  // Exactly what could have come next.
  const char *const *expected;
  size_t expected_count;
  // None unless it is repaired. No two edits of a result overlap.
  const emend_edit *edits;
  size_t edit_count;
  const emend_note *notes;
  size_t note_count;
  const emend_alternative *alternatives;
  size_t alternative_count;
} emend_diagnostic;

size_t emend_diagnostic_count(const emend_result *result);
// In the order of the text; NULL past the last.
const emend_diagnostic *emend_diagnostic_at(const emend_result *result, size_t index);

#define EMEND_NO_SOURCE ((size_t)-1)

typedef struct {
  int kind;
  // A name or a literal that a repair made up. It parses, but means nothing.
  int is_placeholder;
  // Its index among the tokens that were checked, or EMEND_NO_SOURCE if a repair wrote it.
  size_t source;
  // Its source's bytes, or else where it was written.
  size_t start, end;
  // NULL if it has a source.
  const char *text;
} emend_repaired_token;

// Whether the repaired tokens are a whole program, which yyparse will accept.
int emend_is_repaired(const emend_result *result);
size_t emend_repaired_count(const emend_result *result);
// NULL past the last.
const emend_repaired_token *emend_repaired_at(const emend_result *result, size_t index);

// ---- Recording the tokens as yyparse pulls them

// Start it as all zero, with an allocator if you have one. The other fields are private.
typedef struct {
  emend_allocator allocator;
  uint32_t *next, *limit;
  size_t passed;
  struct emend_page *first, *last;
  int has_ended, has_failed;
} emend_recorder;

// Private, for the tokens that do not fit one word.
void emend_record_slowly(emend_recorder *recorder, int kind, size_t start, size_t end);

// Call it with what yylex is about to return, the end of input included. It returns `kind`.
static inline int emend_record(emend_recorder *recorder, int kind, size_t start, size_t end) {
  size_t gap = start - recorder->passed, length = end - start;
  if (recorder->next != recorder->limit && (((size_t)kind - 1) | gap | length) < 1024) {
    *recorder->next++ = (uint32_t)((size_t)kind << 20 | gap << 10 | length);
    recorder->passed = end;
  } else {
    emend_record_slowly(recorder, kind, start, end);
  }
  return kind;
}

// After a failure, calls `lex`, which must record, until the input ends.
void emend_drain(emend_recorder *recorder, int (*lex)(void *context), void *context);
// Without the end of input, the tokens count as unfinished. `options` may be NULL.
emend_result *emend_check_recorded(const emend_recorder *recorder, const char *text, size_t length,
                                   const emend_options *options);
// Frees what it holds, and leaves it ready for another text.
void emend_forget(emend_recorder *recorder);

// ---- The grammar's tokens

#include "generated/kinds.h"

#ifdef __cplusplus
}
#endif

#endif
