// Uses the library of `grammars/calc` through its accessors. The first check that fails ends it.
#define _POSIX_C_SOURCE 200809L
#include "emend.h"
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) ((condition) ? (void)0 : failed(__LINE__, #condition))
#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { YYUNDEF = 257, NUMBER, NAME, K_LET, K_PRINT };

static void failed(int line, const char *condition) {
  fprintf(stderr, "api.c:%d: %s\n", line, condition);
  exit(1);
}

static int is(const char *a, const char *b) { return a && strcmp(a, b) == 0; }

// A token for each word, and for each other byte but space.
static size_t split(const char *text, emend_token *tokens) {
  size_t count = 0;
  for (size_t at = strspn(text, " \r\n"), end; text[at]; at = end + strspn(text + end, " \r\n")) {
    size_t length = strspn(text + at, "abcdefghijklmnopqrstuvwxyz0123456789");
    int kind = length == 0 ? (unsigned char)text[at] : text[at] <= '9' ? NUMBER : NAME;
    if (length == 5 && strncmp(text + at, "print", 5) == 0) kind = K_PRINT;
    end = at + (length ? length : 1);
    tokens[count++] = (emend_token){kind, at, end};
  }
  return count;
}

static emend_result *check(const char *text, emend_options options) {
  emend_token tokens[100];
  return emend_check_with(tokens, split(text, tokens), text, strlen(text), &options);
}

static const emend_options USUAL = {.first_error_only = 0};

static void reads_a_diagnostic(void) {
  emend_result *result = check("print 1;\r\nprint (1 + 2;\r\n", USUAL);
  const emend_diagnostic *it = emend_diagnostic_at(result, 0);
  CHECK(emend_status_of(result) == EMEND_SYNTAX_ERRORS && emend_diagnostic_count(result) == 1);
  CHECK(!emend_diagnostic_at(result, 1) && emend_is_repaired(result));
  CHECK(it->start.offset == 22 && it->start.line == 2 && it->start.column == 13);
  CHECK(is(it->message, "missing \")\" after \"2\"") && is(it->code, "syntax/missing-token"));
  CHECK(!it->help && it->severity == EMEND_ERROR && it->confidence >= EMEND_LIKELY);
  CHECK(it->edit_count == 1 && it->edits->end.offset == 22 && is(it->edits->insert, ")"));
  CHECK(it->note_count == 1 && it->notes->position.offset == 16 &&
        it->notes->severity == EMEND_NOTE);
  CHECK(it->expected_count == 6 && is(it->expected[0], "+"));
  const emend_repaired_token *made = emend_repaired_at(result, 8),
                             *kept = emend_repaired_at(result, 9);
  CHECK(emend_repaired_count(result) == 10 && !emend_repaired_at(result, 10));
  CHECK(made->kind == ')' && made->source == EMEND_NO_SOURCE && is(made->text, ")") &&
        !made->is_placeholder);
  CHECK(kept->kind == ';' && kept->source == 8 && kept->start == 22 && kept->end == 23 &&
        !kept->text);
  emend_free(result);
}

static void tells_where_a_token_came_from(void) {
  emend_result *result = check("print 1; 42 print; print 2 *;", USUAL);
  const emend_repaired_token *moved = emend_repaired_at(result, 4),
                             *made = emend_repaired_at(result, 9);
  CHECK(moved->kind == NUMBER && moved->source == 3 && moved->start == 9 && moved->end == 11);
  CHECK(made->is_placeholder && made->source == EMEND_NO_SOURCE && made->text[0]);
  CHECK(emend_diagnostic_at(result, 1)->help &&
        emend_diagnostic_at(result, 1)->alternative_count > 0);
  emend_free(result);
}

// Each byte of these is a token, as Flex makes them.
static void counts_bytes_and_columns(const char *text, size_t end) {
  emend_result *result = check(text, USUAL);
  const emend_diagnostic *it = emend_diagnostic_at(result, 0);
  CHECK(emend_diagnostic_count(result) == 1 && is(it->message, "stray \"\xc3\xa9\""));
  CHECK(it->start.offset == 8 && it->end.offset == end && it->end.column == 10);
  CHECK(emend_repaired_at(result, 2)->source == end - 6 &&
        emend_repaired_at(result, 2)->start == end);
  emend_free(result);
}

static void obeys_options(void) {
  const char *text = "print (1;\nprint (2;\nprint (3;\n";
  emend_result *result = check(text, (emend_options){.first_error_only = 1});
  CHECK(emend_diagnostic_count(result) == 1 && emend_diagnostic_at(result, 0)->edit_count == 1);
  CHECK(!emend_is_repaired(result));
  emend_free(result);
  result = check(text, (emend_options){.max_diagnostics = 1});
  CHECK(emend_diagnostic_count(result) == 2 &&
        is(emend_diagnostic_at(result, 1)->code, "syntax/limit"));
  emend_free(result);
  result = check("print (1;", (emend_options){.is_unfinished = 1});
  CHECK(is(emend_diagnostic_at(result, 0)->message,
           "expected \")\" or an operator after \"1\", found \";\""));
  CHECK(emend_diagnostic_at(result, 0)->confidence == EMEND_NOT_REPAIRED);
  emend_free(result);
  result = check("print (1", (emend_options){.is_unfinished = 1});
  CHECK(emend_status_of(result) == EMEND_NO_ERROR && !emend_is_repaired(result));
  emend_free(result);
}

static emend_status status_of(const emend_token *tokens, size_t count, size_t length) {
  emend_result *result = emend_check(tokens, count, "print 1;", length);
  emend_status status = emend_status_of(result);
  emend_free(result);
  return status;
}

static void refuses_bad_tokens(void) {
  const emend_token valid[] = {{K_PRINT, 0, 5}, {NUMBER, 6, 7}, {';', 7, 8}, {0, 8, 8}};
  CHECK(status_of(valid, 3, 8) == EMEND_NO_ERROR && status_of(valid, 4, 8) == EMEND_NO_ERROR);
  CHECK(status_of(NULL, 0, 0) == EMEND_NO_ERROR);
  CHECK(status_of(valid, 3, 7) == EMEND_BAD_TOKENS);
  CHECK(status_of((emend_token[]){{K_PRINT, 0, 5}, {NUMBER, 4, 7}}, 2, 8) == EMEND_BAD_TOKENS);
  CHECK(status_of((emend_token[]){{K_PRINT, 5, 0}}, 1, 8) == EMEND_BAD_TOKENS);
  CHECK(status_of(valid, 3, (size_t)-1) == EMEND_TOO_LARGE);
  const int strange[] = {-7, 256, YYUNDEF, '?', 99999};
  for (size_t i = 0; i < COUNT(strange); i++) {
    CHECK(status_of((emend_token[]){{K_PRINT, 0, 5}, {strange[i], 6, 7}, {';', 7, 8}}, 3, 8) ==
          EMEND_SYNTAX_ERRORS);
  }
  emend_free(NULL);
}

enum { STATEMENTS = 3000, LONG_GAP = 2000 };

typedef struct {
  emend_recorder recorder;
  size_t next;
  int is_stuck;
} Lexer;

// `print 1;` many times over. Some blanks between are too long for one word, and the last `;` is
// missing.
static int lex(void *context) {
  static const emend_token STATEMENT[] = {{K_PRINT, 0, 5}, {NUMBER, 6, 7}, {';', 7, 8}};
  Lexer *lexer = context;
  size_t index = lexer->is_stuck ? 0 : lexer->next++, base = index / 3 * 8 + index / 300 * LONG_GAP;
  emend_token token = STATEMENT[index % 3];
  return emend_record(&lexer->recorder, index + 1 < (size_t)3 * STATEMENTS ? token.kind : 0,
                      base + token.start, base + token.end);
}

static void records_and_drains(void) {
  size_t length = STATEMENTS * 8 + STATEMENTS / 100 * LONG_GAP;
  char *text = memset(malloc(length), 'x', length);
  Lexer lexer = {.is_stuck = 0};
  for (int round = 0; round < 2; round++, lexer.next = 0) {
    lex(&lexer);
    emend_result *early = emend_check_recorded(&lexer.recorder, text, length, NULL);
    emend_drain(&lexer.recorder, lex, &lexer);
    emend_drain(&lexer.recorder, lex, &lexer);
    emend_result *result = emend_check_recorded(&lexer.recorder, text, length, NULL);
    emend_forget(&lexer.recorder);
    CHECK(emend_status_of(early) == EMEND_NO_ERROR && lexer.next == (size_t)3 * STATEMENTS);
    CHECK(emend_diagnostic_count(result) == 1 &&
          emend_repaired_count(result) == (size_t)3 * STATEMENTS);
    CHECK(emend_diagnostic_at(result, 0)->start.offset == length - LONG_GAP - 1);
    emend_free(early);
    emend_free(result);
  }
  lexer.is_stuck = 1;
  emend_drain(&lexer.recorder, lex, &lexer);
  emend_forget(&lexer.recorder);
  free(text);
}

static void *check_often(void *unused) {
  for (int round = 0; round < 50; round++) reads_a_diagnostic();
  return unused;
}

int main(void) {
  pthread_t threads[4];
  for (size_t i = 0; i < COUNT(threads); i++)
    CHECK(pthread_create(&threads[i], NULL, check_often, NULL) == 0);
  for (size_t i = 0; i < COUNT(threads); i++) pthread_join(threads[i], NULL);
  tells_where_a_token_came_from();
  counts_bytes_and_columns("print 1 \xc3\xa9;", 10);
  counts_bytes_and_columns("print 1 \xe9;", 9);
  obeys_options();
  refuses_bad_tokens();
  records_and_drains();

  const emend_token backwards = {NUMBER, 1, 0};
  emend_result *failure = emend_check(&backwards, 1, "1", 1);
  for (int format = EMEND_PRETTY; format <= EMEND_JSON; format++)
    emend_print(failure, "a\033\"b", (emend_format)format, stdout);
  emend_print_tokens(&backwards, 1, stdout);
  return 0;
}
