// Computes the program in its argument. After syntax errors, it parses the repaired tokens instead.
#include "calc.h"
#include "calc.tab.h"
#include "emend.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *text;
static emend_recorder recorder;
// Set for the second parse.
static emend_result *result;
static size_t next_repaired;

static int replay(void) {
  const emend_repaired_token *token = emend_repaired_at(result, next_repaired++);
  if (!token) return YYEOF;
  if (token->kind == NUMBER) {
    yylval =
        token->is_placeholder ? NAN : strtod(token->text ? token->text : text + token->start, NULL);
  }
  return token->kind;
}

int yylex(void) {
  if (result) return replay();
  int kind = scan();
  return emend_record(&recorder, kind, token_start, token_end);
}

static int lex(void *unused) {
  (void)unused;
  return yylex();
}

int main(int count, char **arguments) {
  text = count > 1 ? arguments[1] : "";
  start_scanning(text);
  int status = yyparse();
  if (status != 0) {
    emend_drain(&recorder, lex, NULL);
    result = emend_check_recorded(&recorder, text, strlen(text), NULL);
    if (emend_status_of(result) == EMEND_SYNTAX_ERRORS)
      emend_print(result, "input", EMEND_GNU, stderr);
    else fprintf(stderr, "%s\n", bison_message);
    forget_results();
  }
  if (status == 0 || (emend_is_repaired(result) && yyparse() == 0)) print_results();
  emend_free(result);
  emend_forget(&recorder);
  return status;
}
