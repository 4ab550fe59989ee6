/** Lines of `name = value`, whose line breaks are tokens and whose strings are made of several. */
export const SETTINGS = {
  grammar: `%token NAME "name" NUM "number" TEXT "text" NL "end of line" SET "set"
%%
lines: %empty | lines SET NAME '=' value NL ;
value: NUM | NAME | '"' parts '"' ;
parts: %empty | parts TEXT | parts '{' value '}' ;
`,
  lexer: `%option stack
%x STRING
%%
set            return SET;
[a-z]+         return NAME;
[0-9]+         return NUM;
[0-9]+[a-z]+   yyerror("a number takes no unit");
\\n             return NL;
" "+           ;
=              return '=';
\\"             { yy_push_state(STRING); return '"'; }
"}"            { yy_pop_state(); return '}'; }
<STRING>{
  [^"{\\n]+     return TEXT;
  "{"          { yy_push_state(INITIAL); return '{'; }
  \\"           { yy_pop_state(); return '"'; }
}
`,
};

export const SETTINGS_FILES = { 'settings.y': SETTINGS.grammar, 'settings.l': SETTINGS.lexer };
