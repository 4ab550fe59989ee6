// What a check returns, and how it is read.
#pragma once
#include "../runtime/parse-run.c"

// A failure is no more than this, and any other result is the start of a `Check`.
struct emend_result {
  emend_status status;
};

typedef struct {
  emend_result result;
  Heap heap;
  Arena kept, window, scratch;
  Run run;
  // By offset in the run's text, that in the caller's. NULL if they are the same.
  int32_t *byte_offsets;
  // By input token, its index among the caller's. NULL if they are the same.
  int32_t *sources;
  // The run's reports in the order of the text, and in step with them their published form.
  const Report **reports;
  emend_diagnostic *diagnostics;
  size_t diagnostic_count;
  emend_repaired_token *repaired;
  size_t repaired_count;
  bool is_repaired;
} Check;

// NULL for a failure.
static const Check *check_of(const emend_result *result) {
  return result->status < EMEND_OUT_OF_MEMORY ? (const Check *)(const void *)result : NULL;
}

// A failure needs no memory: it is one of these, and nothing ever writes to it.
static emend_result *failure_of(emend_status status) {
  static const emend_result FAILURES[] = {
      {EMEND_OUT_OF_MEMORY}, {EMEND_BAD_TOKENS}, {EMEND_TOO_LARGE}, {EMEND_FAULT}};
  union {
    const emend_result *constant;
    emend_result *handle;
  } failure = {&FAILURES[status - EMEND_OUT_OF_MEMORY]};
  return failure.handle;
}

COLD void emend_free(emend_result *result) {
  if (!result || !check_of(result)) return;
  Check *check = (Check *)(void *)result;
  free_arena(&check->kept);
  free_arena(&check->window);
  free_arena(&check->scratch);
  emend_allocator allocator = check->heap.allocator;
  give_back(&allocator, check);
}

emend_status emend_status_of(const emend_result *result) { return result->status; }

const char *emend_status_text(emend_status status) {
  switch (status) {
  case EMEND_NO_ERROR: return "no syntax error";
  case EMEND_SYNTAX_ERRORS: return "syntax errors";
  case EMEND_OUT_OF_MEMORY: return "out of memory";
  case EMEND_BAD_TOKENS: return "a token is out of order, or not in the text";
  case EMEND_TOO_LARGE: return "the text is past the limit of 256 MiB or 64 Mi tokens";
  case EMEND_FAULT: break;
  }
  return "internal error";
}

size_t emend_diagnostic_count(const emend_result *result) {
  return check_of(result) ? check_of(result)->diagnostic_count : 0;
}

const emend_diagnostic *emend_diagnostic_at(const emend_result *result, size_t index) {
  return index < emend_diagnostic_count(result) ? &check_of(result)->diagnostics[index] : NULL;
}

int emend_is_repaired(const emend_result *result) {
  return check_of(result) && check_of(result)->is_repaired;
}
size_t emend_repaired_count(const emend_result *result) {
  return check_of(result) ? check_of(result)->repaired_count : 0;
}

const emend_repaired_token *emend_repaired_at(const emend_result *result, size_t index) {
  return index < emend_repaired_count(result) ? &check_of(result)->repaired[index] : NULL;
}
