// Computes the program in its argument, or else reports all its syntax errors.
#include "calc.h"
#include "emend.h"
#include <string.h>

static emend_recorder recorder;

int yylex(void) {
  int kind = scan();
  return emend_record(&recorder, kind, token_start, token_end);
}

static int lex(void *unused) {
  (void)unused;
  return yylex();
}

int main(int count, char **arguments) {
  const char *text = count > 1 ? arguments[1] : "";
  start_scanning(text);
  int status = yyparse();
  if (status == 0) {
    print_results();
  } else {
    emend_drain(&recorder, lex, NULL);
    emend_result *result = emend_check_recorded(&recorder, text, strlen(text), NULL);
    if (emend_status_of(result) == EMEND_SYNTAX_ERRORS)
      emend_print(result, "input", EMEND_PRETTY, stderr);
    else fprintf(stderr, "%s\n", bison_message);
    emend_free(result);
  }
  emend_forget(&recorder);
  return status;
}
