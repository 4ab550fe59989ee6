%option noyywrap nounput noinput

%{
#include "schema.tab.h"
%}

%%

[ \t\r\n]+              ;
"//".*                  ;

"enum"                  return ENUM;
"import"                return IMPORT;
"list"                  return LIST;
"map"                   return MAP;
"record"                return RECORD;

[A-Za-z_][A-Za-z0-9_]*  return NAME;
-?[0-9]+("."[0-9]+)?    return NUMBER;
\"[^"\n]*\"             return STRING;
[{}<>:;,=]              return yytext[0];

%%
