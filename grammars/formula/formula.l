%option noyywrap nounput noinput case-insensitive

%{
#include "formula.tab.h"
%}

%%

[ \t\r\n]+              ;

"<="                    return AT_MOST;
">="                    return AT_LEAST;
"<>"                    return UNEQUAL;

\$?[a-z]{1,2}\$?[0-9]+  return CELL;
[a-z][a-z0-9]*          return FUNCTION;
[0-9]+("."[0-9]+)?      return NUMBER;
\"([^"\n]|\"\")*\"      return TEXT;
[-+*/%&=<>:,;(){}]      return yytext[0];

%%
