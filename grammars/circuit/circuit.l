%option noyywrap nounput noinput

%{
#include "circuit.tab.h"
%}

%%

[ \t\r\n]+              ;
"#".*                   ;

"gate"                  return GATE;
"wire"                  return WIRE;
"->"                    return ARROW;

[A-Za-z_][A-Za-z0-9_]*  return NAME;
[(){},;=]               return yytext[0];

%%
