#include "calc.h"
#include <stdio.h>
#include <stdlib.h>

const char *bison_message;
static double *results;
static size_t result_count;

// It waits, since Emend will most likely have a better one.
void yyerror(const char *message) { bison_message = message; }

void add_result(double value) {
  double *grown = realloc(results, (result_count + 1) * sizeof *results);
  if (!grown) abort();
  results = grown;
  results[result_count++] = value;
}

void forget_results(void) { result_count = 0; }

void print_results(void) {
  for (size_t i = 0; i < result_count; i++) printf("%g\n", results[i]);
}
