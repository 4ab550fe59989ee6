// Checks each case on standard input, and prints it in the three formats, each ended by a NUL.
// A case is the length of its text, its number of tokens, the text, and three numbers for each
// token. With `starve`, each of its allocations fails in turn. With `time ROUNDS`, it prints its
// least time.
#define _POSIX_C_SOURCE 200809L
#include "emend.h"
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct {
  char *text;
  size_t length;
  emend_token *tokens;
  size_t count;
} Case;

static void require(int condition, const char *what) {
  if (condition) return;
  fprintf(stderr, "%s\n", what);
  exit(1);
}

// Nothing follows the text or the tokens, so that a sanitizer sees any read past them.
static int read_case(Case *it) {
  int32_t sizes[2];
  if (fread(sizes, sizeof sizes, 1, stdin) != 1) return 0;
  it->length = (size_t)sizes[0];
  it->count = (size_t)sizes[1];
  it->text = malloc(it->length);
  it->tokens = malloc(it->count * sizeof *it->tokens);
  require(fread(it->text, 1, it->length, stdin) == it->length, "the text is cut short");
  for (size_t i = 0; i < it->count; i++) {
    int32_t token[3];
    require(fread(token, sizeof token, 1, stdin) == 1, "the tokens are cut short");
    it->tokens[i] = (emend_token){token[0], (size_t)token[1], (size_t)token[2]};
  }
  return 1;
}

typedef struct {
  long made, failing, live;
} Ledger;

static void *allocate(void *context, size_t size) {
  Ledger *ledger = context;
  if (ledger->made++ == ledger->failing) return NULL;
  ledger->live++;
  return malloc(size);
}

static void release(void *context, void *block) {
  ((Ledger *)context)->live--;
  free(block);
}

// The tokens come through a recorder, so that its allocations fail too.
static emend_result *check_starved(const Case *it, Ledger *ledger) {
  for (ledger->failing = 0;; ledger->failing++) {
    emend_recorder recorder = {.allocator = {allocate, release, ledger}};
    ledger->made = 0;
    for (size_t i = 0; i < it->count; i++)
      emend_record(&recorder, it->tokens[i].kind, it->tokens[i].start, it->tokens[i].end);
    emend_record(&recorder, 0, it->length, it->length);
    emend_result *result = emend_check_recorded(&recorder, it->text, it->length, NULL);
    emend_forget(&recorder);
    if (ledger->made <= ledger->failing) return result;
    require(emend_status_of(result) == EMEND_OUT_OF_MEMORY, "a failed allocation went unnoticed");
    require(emend_diagnostic_count(result) + emend_repaired_count(result) == 0,
            "a failure has contents");
    emend_free(result);
    require(ledger->live == 0, "a failure leaks");
  }
}

static double least_milliseconds(const Case *it, long rounds) {
  double least = 1e9;
  for (; rounds > 0; rounds--) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    emend_free(emend_check(it->tokens, it->count, it->text, it->length));
    clock_gettime(CLOCK_MONOTONIC, &end);
    double time =
        (double)(end.tv_sec - start.tv_sec) * 1e3 + (double)(end.tv_nsec - start.tv_nsec) / 1e6;
    if (time < least) least = time;
  }
  return least;
}

static void print_case(const Case *it, int starves) {
  Ledger ledger = {0};
  emend_result *result = starves ? check_starved(it, &ledger)
                                 : emend_check(it->tokens, it->count, it->text, it->length);
  // The result must need neither any more.
  memset(it->text, '?', it->length);
  memset(it->tokens, 0, it->count * sizeof *it->tokens);
  for (int format = EMEND_PRETTY; format <= EMEND_JSON; format++) {
    emend_print(result, "in", (emend_format)format, stdout);
    putchar(0);
  }
  emend_free(result);
  require(ledger.live == 0, "a result leaks");
}

int main(int count, char **arguments) {
  const char *mode = count > 1 ? arguments[1] : "";
  for (Case it; read_case(&it); free(it.text), free(it.tokens)) {
    if (strcmp(mode, "time") == 0)
      printf("%f\n", least_milliseconds(&it, strtol(arguments[2], NULL, 10)));
    else print_case(&it, strcmp(mode, "starve") == 0);
  }
  return 0;
}
