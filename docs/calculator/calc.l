/* Its function is scan, so that yylex can stand around it. */

%option noyywrap nounput noinput

%{
#include "calc.h"
#include "calc.tab.h"
size_t token_start, token_end;
#define YY_DECL int scan(void)
#define YY_USER_ACTION token_start = token_end, token_end += yyleng;
%}

%%

[ \t\r\n]+              ;
"print"                 return PRINT;
[0-9]+("."[0-9]+)?      { yylval = strtod(yytext, NULL); return NUMBER; }
[-+*/();]               return yytext[0];
[A-Za-z]+|.             return YYUNDEF;

%%

void start_scanning(const char *text) { yy_scan_string(text); }
