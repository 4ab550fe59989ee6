// What a check returns, and how it is read.
#pragma once
#include "../runtime/parse-run.c"

struct emend_result {
  emend_status status;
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
};

// A failure needs no memory: it is one of these, and nothing ever writes to it.
static emend_result *failure_of(emend_status status) {
  static const emend_result FAILURES[] = {{.status = EMEND_OUT_OF_MEMORY},
                                          {.status = EMEND_BAD_TOKENS},
                                          {.status = EMEND_TOO_LARGE},
                                          {.status = EMEND_FAULT}};
  union {
    const emend_result *constant;
    emend_result *handle;
  } failure = {&FAILURES[status - EMEND_OUT_OF_MEMORY]};
  return failure.handle;
}

void emend_free(emend_result *result) {
  if (!result || result->status >= EMEND_OUT_OF_MEMORY) return;
  free_arena(&result->kept);
  free_arena(&result->window);
  free_arena(&result->scratch);
  emend_allocator allocator = result->heap.allocator;
  give_back(&allocator, result);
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

size_t emend_diagnostic_count(const emend_result *result) { return result->diagnostic_count; }

const emend_diagnostic *emend_diagnostic_at(const emend_result *result, size_t index) {
  return index < result->diagnostic_count ? &result->diagnostics[index] : NULL;
}

int emend_is_repaired(const emend_result *result) { return result->is_repaired; }
size_t emend_repaired_count(const emend_result *result) { return result->repaired_count; }

const emend_repaired_token *emend_repaired_at(const emend_result *result, size_t index) {
  return index < result->repaired_count ? &result->repaired[index] : NULL;
}
