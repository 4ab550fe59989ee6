/* Scanner for script.y. Line breaks and margins are skipped here: see "indentation" in emend.json.

   In "a {size({1: "b {c}"})} d" only a count of braces tells which "}" goes back to the string,
   and strings nest, so each open interpolation keeps a count of its own. */

%option noyywrap nounput noinput

%{
#include "script.tab.h"

#define MAX_NESTING 16

static int nesting = 0;                 /* interpolations that are open */
static int braces[MAX_NESTING + 1];     /* braces that are open in each, and outside them all */
%}

%x STRING

%%

[ \t\r\n]+                  ;
"#"[^\r\n]*                 ;

"def"                       return DEF;
"return"                    return RETURN;
"if"                        return IF;
"elif"                      return ELIF;
"else"                      return ELSE;
"while"                     return WHILE;
"for"                       return FOR;
"in"                        return IN;
"and"                       return AND;
"or"                        return OR;
"not"                       return NOT;
"=="                        return EQ;
"!="                        return NE;
"<="                        return LE;
">="                        return GE;

[A-Za-z_][A-Za-z0-9_]*      return NAME;
[0-9]+("."[0-9]+)?          return NUMBER;
[-+*/%<>=()\[\],:]          return yytext[0];

\"                          { BEGIN(STRING); return OPEN_QUOTE; }
"{"                         { braces[nesting]++; return '{'; }
"}"                         {
                                if (braces[nesting] > 0) {
                                    braces[nesting]--;
                                } else if (nesting > 0) {
                                    nesting--;
                                    BEGIN(STRING);
                                }
                                return '}';
                            }

<STRING>{
    ([^"{\\\r\n]|\\[^\r\n])+    return TEXT;
    \"                      { BEGIN(INITIAL); return CLOSE_QUOTE; }
    "{"                     {
                                if (nesting == MAX_NESTING) return YYUNDEF;
                                braces[++nesting] = 0;
                                BEGIN(INITIAL);
                                return '{';
                            }
    /* A string that is left open ends with its line, so that the next line is code again. */
    [\r\n]                  BEGIN(INITIAL);
}

%%
