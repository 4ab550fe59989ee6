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

  Report report = {
      .range = {offset, offset}, .method = "halt", .message = text_in(message), .code = "limit"};
  PUSH(run->kept, run->reports, report);
}

COLD static void fill_check(Check *check, TokenSource *source, const char *text, size_t length) {
  Run *run = &check->run;
  read_text(check, (const unsigned char *)text, (int)length);
  read_tokens(check, source, length);
  run_strategy(run);
  if (run->is_at_limit) report_limit(run);
  free_arena(&check->window);
  publish(check);
  free_arena(&check->scratch);
  check->result.status = run->reports.count > 0 ? EMEND_SYNTAX_ERRORS : EMEND_NO_ERROR;
}

// False if something jumped out of it. The work must not be inlined here, or compilers fear for its
// variables.
static bool try_filling(Check *check, TokenSource *source, const char *text, size_t length) {
  void (*volatile fill_in)(Check *, TokenSource *, const char *, size_t) = fill_check;
  if (setjmp(check->heap.exit)) return false;
  fill_in(check, source, text, length);
  return true;
}

COLD static emend_result *check_source(TokenSource *source, const char *text, size_t length,
                                       emend_options options) {
  if (length > MOST_BYTES || source->count > MOST_TOKENS) return failure_of(EMEND_TOO_LARGE);
  if (options.max_diagnostics <= 0) options.max_diagnostics = MAX_DIAGNOSTICS;
  Check *check = obtain(&options.allocator, sizeof *check);
  if (!check) return failure_of(EMEND_OUT_OF_MEMORY);
  *check = (Check){.heap.allocator = options.allocator};
  check->kept.heap = check->window.heap = check->scratch.heap = &check->heap;
  check->run = (Run){.kept = &check->kept,
                     .window = &check->window,
                     .scratch = &check->scratch,
                     .options = options,
                     .hidden.kind = NO_SYMBOL};
  if (try_filling(check, source, text, length)) return &check->result;
  emend_status status = check->heap.failure;
  emend_free(&check->result);
  return failure_of(status);
}

typedef struct {
  TokenSource source;
  const emend_token *next;
} ArraySource;

COLD static emend_token next_in_array(TokenSource *source) {
  return *((ArraySource *)source)->next++;
}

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
