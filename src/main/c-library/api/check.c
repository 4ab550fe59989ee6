#pragma once
#include "../runtime/lr/lr-strategy.c"
#include "caller-tokens.c"
#include "diagnostic.c"

static void report_limit(Run *run) {
  int offset = 0;
  for (int i = 0; i < run->reports.count; i++)
    offset = most(offset, run->reports.at[i].range.start);
  Buffer message = {0};
  add_ascii(run->kept, &message, "parsing stops here, at the limit of ");
  add_number(run->kept, &message, run->options.max_diagnostics);
  add_ascii(run->kept, &message, " diagnostics for a file");
  Buffer code = {0};
  add_ascii(run->kept, &code, "syntax/limit");
  Report report = {.range = {offset, offset},
                   .method = "halt",
                   .message = text_in(message),
                   .code = text_in(code)};
  PUSH(run->kept, run->reports, report);
}

static void fill_result(emend_result *result, TokenSource *source, const char *text,
                        size_t length) {
  Run *run = &result->run;
  read_text(result, (const unsigned char *)text, (int)length);
  read_tokens(result, source, length);
  run_strategy(run);
  if (run->is_at_limit) report_limit(run);
  free_arena(&result->window);
  publish(result);
  free_arena(&result->scratch);
  result->status = run->reports.count > 0 ? EMEND_SYNTAX_ERRORS : EMEND_NO_ERROR;
}

// False if something jumped out of it. The work must not be inlined here, or compilers fear for its
// variables.
static bool try_filling(emend_result *result, TokenSource *source, const char *text,
                        size_t length) {
  void (*volatile fill_in)(emend_result *, TokenSource *, const char *, size_t) = fill_result;
  if (setjmp(result->heap.exit)) return false;
  fill_in(result, source, text, length);
  return true;
}

static emend_result *check_source(TokenSource *source, const char *text, size_t length,
                                  emend_options options) {
  if (length > MOST_BYTES || source->count > MOST_TOKENS) return failure_of(EMEND_TOO_LARGE);
  if (options.max_diagnostics <= 0) options.max_diagnostics = MAX_DIAGNOSTICS;
  emend_result *result = obtain(&options.allocator, sizeof *result);
  if (!result) return failure_of(EMEND_OUT_OF_MEMORY);
  *result = (emend_result){.heap.allocator = options.allocator};
  result->kept.heap = result->window.heap = result->scratch.heap = &result->heap;
  result->run = (Run){.kept = &result->kept,
                      .window = &result->window,
                      .scratch = &result->scratch,
                      .options = options,
                      .hidden.kind = NO_SYMBOL};
  if (try_filling(result, source, text, length)) return result;
  emend_status status = result->heap.failure;
  emend_free(result);
  return failure_of(status);
}

typedef struct {
  TokenSource source;
  const emend_token *next;
} ArraySource;

static emend_token next_in_array(TokenSource *source) { return *((ArraySource *)source)->next++; }

static emend_options options_or_defaults(const emend_options *options) {
  return options ? *options : (emend_options){.max_diagnostics = 0};
}

emend_result *emend_check_with(const emend_token *tokens, size_t count, const char *text,
                               size_t length, const emend_options *options) {
  ArraySource array = {{count, next_in_array}, tokens};
  return check_source(&array.source, text, length, options_or_defaults(options));
}

emend_result *emend_check(const emend_token *tokens, size_t count, const char *text,
                          size_t length) {
  return emend_check_with(tokens, count, text, length, NULL);
}
