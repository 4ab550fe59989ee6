%option noyywrap nounput noinput case-insensitive

%{
#include "sql.tab.h"
%}

%%

[ \t\r\n]+              ;
"--".*                  ;

"and"                   return AND;
"as"                    return AS;
"between"               return BETWEEN;
"by"                    return BY;
"case"                  return CASE;
"desc"                  return DESC;
"else"                  return ELSE;
"end"                   return END;
"from"                  return FROM;
"group"                 return GROUP;
"in"                    return IN;
"join"                  return JOIN;
"not"                   return NOT;
"on"                    return ON;
"or"                    return OR;
"order"                 return ORDER;
"select"                return SELECT;
"then"                  return THEN;
"when"                  return WHEN;
"where"                 return WHERE;

[a-z_][a-z0-9_]*        return NAME;
[0-9]+("."[0-9]+)?      return NUMBER;
'([^'\n]|'')*'          return STRING;
"<"|"<="|">"|">="|"<>"  return COMPARISON;
[-+*/=,.;()]            return yytext[0];

%%
