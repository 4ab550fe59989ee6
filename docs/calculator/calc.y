/* A calculator: each statement is an expression, whose value is printed. */

%code {
#include "calc.h"
#include "emend.h"
EMEND_ASSERT_KINDS();
}

%define api.value.type {double}
%token NUMBER "number"
%token PRINT "print"
%left '+' '-'
%left '*' '/'

%%

program
    : %empty
    | program "print" expr ';'    { add_result($3); }
    ;

expr
    : NUMBER
    | '(' expr ')'                { $$ = $2; }
    | expr '+' expr               { $$ = $1 + $3; }
    | expr '-' expr               { $$ = $1 - $3; }
    | expr '*' expr               { $$ = $1 * $3; }
    | expr '/' expr               { $$ = $1 / $3; }
    ;
