// What the two calculators share.
#include <stddef.h>

// The bytes of the token that `scan` last returned.
extern size_t token_start, token_end;
void start_scanning(const char *text);
int scan(void);

int yylex(void);
int yyparse(void);
void yyerror(const char *message);
extern const char *bison_message;

// Values are kept until the whole program has parsed.
void add_result(double value);
void forget_results(void);
void print_results(void);
