// Small projects whose lexers Emend cannot read rightly without the manifest.

/** `classify` is in another file, and makes `@word` a TAG. */
export const GUESSED_TOKEN = {
  'g.y': `%token NAME TAG
%%
notes: %empty | notes NAME tags ';' ;
tags: %empty | tags TAG ;
`,
  'g.l': `%%
[a-z]+    return NAME;
@[a-z]+   return classify(yytext);
[ \\t\\n]+  ;
.         return yytext[0];
`,
  'ok/plain.note': 'milk;\n',
  'ok/tagged.note': 'eggs;\nbread @shop @today;\n',
  'ok/deep/more.note': 'tea @home;\n',
};

/** The driver enters CODE before it asks for a token. */
export const ENTERED_ELSEWHERE = {
  'g.y': `%token NAME
%%
pairs: %empty | pairs NAME '=' NAME ';' ;
`,
  'g.l': `%x SKIPPING CODE
%%
<SKIPPING>.|\\n  ;
<CODE>[a-z]+    return NAME;
<CODE>[ \\n]+    ;
<CODE>.         return yytext[0];
.|\\n            return yytext[0];
`,
  'ok/a.txt': 'sky = blue;\n',
};

/** Six tokens that no rule uses, and a warning of another kind. */
export const NOISY = {
  'g.y': `%token A B C D E F NAME LOST
%%
list: NAME | list LOST NAME ;
`,
  'g.l': '%%\n[a-z]+ return NAME;\n[[:space:]]+ ;\n',
};
