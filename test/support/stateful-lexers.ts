// Small languages whose tokens change how the text after them is scanned.
import { exampleTexts, type Texts } from './project';

export const TEMPLATE: Texts = {
  grammar: `%token TEXT OPEN CLOSE NAME
%%
doc: %empty | doc TEXT | doc OPEN path CLOSE ;
path: NAME | path '.' NAME ;`,
  lexer: `%x CODE
%%
"<%" { BEGIN(CODE); return OPEN; }
[^<]+ return TEXT;
<CODE>"%>" { BEGIN(INITIAL); return CLOSE; }
<CODE>[ \\n]+ ;
<CODE>[A-Za-z]+ return NAME;
<CODE>. return yytext[0];`,
};

export const SETTINGS: Texts = {
  grammar: `%token KEY WORD NUMBER
%%
pairs: %empty | pairs KEY '=' value ';' ;
value: NUMBER | '[' words ']' ;
words: WORD | words WORD ;`,
  lexer: `%s VALUE
%%
<VALUE>[a-z]+ return WORD;
[a-z]+ return KEY;
[0-9]+ return NUMBER;
"=" { BEGIN(VALUE); return '='; }
";" { BEGIN(INITIAL); return ';'; }
[ \\n]+ ;
. return yytext[0];`,
};

export const CONDITION_STACK: Texts = {
  grammar: `%token NAME ATOM
%%
calls: %empty | calls NAME list ';' ;
list: '(' items ')' ;
items: %empty | items ATOM | items list ;`,
  lexer: `%option stack
%s LIST
%%
<LIST>[a-z]+ return ATOM;
[a-z]+ return NAME;
"(" { yy_push_state(LIST); return '('; }
<LIST>")" { yy_pop_state(); return ')'; }
[ \\n]+ ;
. return yytext[0];`,
};

/** A line break ends a statement, unless a counter says that a bracket is open. */
export const COUNTER: Texts = {
  grammar: `%token NAME NL
%%
lines: %empty | lines NAME '=' value NL ;
value: NAME | NAME '(' values ')' ;
values: value | values ',' value ;`,
  lexer: `%{
static int depth;
%}
%%
[a-z]+ return NAME;
"(" { depth++; return '('; }
")" { if (depth > 0) depth--; return ')'; }
\\n { if (depth == 0) return NL; }
" "+ ;
. return yytext[0];`,
};

/** A grammar action, not a token, switches the lexer. */
export const STEERED: Texts = {
  grammar: `%{
int in_value;
%}
%token KEY WORD NUMBER
%%
pairs: %empty | pairs KEY equals value end ;
equals: '=' { in_value = 1; } ;
end: ';' { in_value = 0; } ;
value: NUMBER | '[' WORD ']' ;`,
  lexer: `%{
extern int in_value;
%}
%%
[a-z]+ return in_value ? WORD : KEY;
[0-9]+ return NUMBER;
[ \\n]+ ;
. return yytext[0];`,
};

export const SCRIPT: Texts = {
  ...exampleTexts('script'),
  manifest: { indentation: { indent: 'INDENT', dedent: 'DEDENT', newline: 'NEWLINE' } },
};
