/** Small languages that differ in the conventions which they follow. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exampleTexts, parse, parserFor, type Texts } from './project';

/** Each keyword `word` is the terminal `WORD`. */
function language(keywords: string, rules: string, lexerRules: string, options = ''): Texts {
  const words = keywords.split(' ');
  const tokens = words.map((word) => `${word.toUpperCase()} "${word}"`).join(' ');
  const returns = words.map((word) => `"${word}" return ${word.toUpperCase()};\n`).join('');
  return {
    grammar: `%token NAME "name" NUMBER "number" ${tokens}\n${rules}`,
    lexer: `${options}%%\n${returns}${lexerRules}
[a-zA-Z_]+ return NAME;
[0-9]+ return NUMBER;
[-+*<>=(){},;.] return yytext[0];
`,
  };
}

const OPERATORS = `%token NE "~=" EQ "=="
%left OR
%left AND
%precedence NOT
%nonassoc '<' '>' NE EQ
%left '+' '-'
%left '*' MOD
%%
expr: expr OR expr | expr AND expr | NOT expr | expr '<' expr | expr '>' expr | expr NE expr
  | expr EQ expr | expr '+' expr | expr '-' expr | expr '*' expr | expr MOD expr | term ;
term: NAME | NUMBER | NIL | '(' expr ')' | term '.' NAME | term '(' ')' | term '(' list ')' ;
list: expr | list ',' expr ;`;
const OPERATOR_WORDS = 'and or not mod nil';
const MARKS = '"~=" return NE;\n"==" return EQ;\n"#".* ;';

/** Line breaks end its statements, and `end` its blocks. */
export const LINES = language(
  `${OPERATOR_WORDS} if elseif else while end`,
  `%start lines\n${OPERATORS}
lines: %empty | lines '\\n' | lines statement '\\n' ;
statement: expr | term '=' expr | WHILE expr '\\n' lines END | IF expr '\\n' lines rest END ;
rest: %empty | ELSE lines | ELSEIF expr '\\n' lines rest ;`,
  `${MARKS}\n[ \\t\\r]+ ;\n\\n return '\\n';`,
);

export const BRACES = language(
  `${OPERATOR_WORDS} let if else try catch finally`,
  `%start statements\n${OPERATORS}
statements: %empty | statements statement ;
statement: expr ';' | term '=' expr ';' | LET NAME '=' expr ';' | IF expr block
  | IF expr block ELSE block | TRY block catches last ;
catches: %empty | catches CATCH NAME block ;
last: %empty | FINALLY block ;
block: '{' statements '}' ;`,
  `${MARKS}\n[ \\t\\r\\n]+ ;`,
);

export const QUERIES = language(
  'find among having and sorted first',
  `%left AND
%nonassoc '<' '='
%%
queries: %empty | queries FIND names AMONG NAME having sorted first ';' ;
having: %empty | HAVING test ;
sorted: %empty | SORTED names ;
first: %empty | FIRST NUMBER ;
names: NAME | names ',' NAME ;
test: NAME | NUMBER | test AND test | test '<' test | test '=' test ;`,
  '"--".* ;\n[ \\t\\r\\n]+ ;',
  '%option case-insensitive\n',
);

/** Its parts come in a fixed order. */
export const PARTS = language(
  'const var proc start end',
  `%%
unit: constants variables procedures START END ;
constants: %empty | CONST settings ;
settings: NAME '=' NUMBER ';' | settings NAME '=' NUMBER ';' ;
variables: %empty | VAR names ;
names: NAME ';' | names NAME ';' ;
procedures: %empty | procedures PROC NAME START END ';' ;`,
  '"["[^\\]]*"]" ;\n[ \\t\\r\\n]+ ;',
);

export const TWO_WORDS = language(
  'if then end',
  `%%
statements: %empty | statements NAME ';' | statements NAME '=' NAME ';'
  | statements IF NAME THEN statements END IF ';' ;`,
  '[ \\t\\r\\n]+ ;',
);

export const SCRIPT: Texts = {
  ...exampleTexts('script'),
  manifest: JSON.parse(readFileSync('grammars/script/emend.json', 'utf8')) as object,
};

/** A test for each row: a text, what it is mended to, and the messages with their lines. */
export function mends(texts: Texts, rows: string[][], wrap = (text: string) => text) {
  const parser = parserFor(texts, 'search');
  test.each(rows)('%j', (broken, mended, ...messages) => {
    const { diagnostics, fixed } = parse(parser, wrap(broken));
    expect(diagnostics.map(({ line, message }) => `${line}: ${message}`)).toEqual(messages);
    expect(fixed).toBe(wrap(mended));
  });
}
