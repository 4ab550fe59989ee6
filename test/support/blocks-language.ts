/** A small language with scopes, whose manifest says which rules declare and use names. */
export const BLOCKS = {
  'blocks.y': `%token NAME NUMBER STRING VAR "var" FUN "fun" PRINT "print"
%%
items: %empty | items item ;
item: VAR NAME '=' value ';' | FUN NAME '(' NAME ')' block | PRINT value ';' ;
block: '{' items '}' ;
value: term | value '+' term ;
term: NAME | NAME '(' value ')' | term '.' NAME | NUMBER | STRING ;
`,
  'blocks.l': `%%
[ \\t\\n]+ ;
"//".* ;
"/*"([^*]|"*"+[^*/])*"*"+"/" ;
var return VAR;
fun return FUN;
print return PRINT;
[a-z]+ return NAME;
[0-9]+ return NUMBER;
\\"[^"\\n]*\\" return STRING;
[=;(){}+.] return yytext[0];
`,
  'emend.json': JSON.stringify({
    names: {
      token: 'NAME',
      declare: {
        "item: VAR • NAME '=' value ';'": 'variable',
        "item: FUN NAME '(' • NAME ')' block": 'parameter',
      },
      declareOutside: { "item: FUN • NAME '(' NAME ')' block": 'function' },
      use: {
        'term: • NAME': ['variable', 'parameter', 'constant'],
        "term: • NAME '(' value ')'": 'function',
      },
      scopes: ["item: FUN • NAME '(' NAME ')' block"],
      predeclared: { constant: ['pi'] },
    },
  }),
};
