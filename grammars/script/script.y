/* A scripting language whose blocks are made by indentation, and whose strings hold expressions:

       def greet(names):
           for name in names:
               print("Hello, {name}!")

   No rule of the lexer returns NEWLINE, INDENT or DEDENT: "indentation" in emend.json makes them
   from the margins, except inside brackets. */

%token NAME "name" NUMBER "number" TEXT "text"
%token NEWLINE "end of line" INDENT "indentation" DEDENT "end of block"
%token OPEN_QUOTE CLOSE_QUOTE
%token DEF "def" RETURN "return" IF "if" ELIF "elif" ELSE "else" WHILE "while" FOR "for" IN "in"
%token AND "and" OR "or" NOT "not" EQ "==" NE "!=" LE "<=" GE ">="

%left OR
%left AND
%precedence NOT
%left EQ NE '<' LE '>' GE
%left '+' '-'
%left '*' '/' '%'
%precedence NEGATION

%%

program
    : %empty
    | program statement
    ;

statement
    : simple NEWLINE
    | DEF NAME '(' parameters ')' block
    | IF expr block otherwise
    | WHILE expr block
    | FOR NAME IN expr block
    ;

simple
    : place '=' expr
    | call
    | RETURN
    | RETURN expr
    ;

otherwise
    : %empty
    | ELIF expr block otherwise
    | ELSE block
    ;

block
    : ':' NEWLINE INDENT statements DEDENT
    ;

statements
    : statement
    | statements statement
    ;

parameters
    : %empty
    | names
    ;

names
    : NAME
    | names ',' NAME
    ;

expr
    : NUMBER
    | place
    | call
    | OPEN_QUOTE pieces CLOSE_QUOTE
    | '[' items ']'
    | '{' entries '}'
    | '(' expr ')'
    | '-' expr %prec NEGATION
    | NOT expr
    | expr OR expr
    | expr AND expr
    | expr EQ expr
    | expr NE expr
    | expr '<' expr
    | expr LE expr
    | expr '>' expr
    | expr GE expr
    | expr '+' expr
    | expr '-' expr
    | expr '*' expr
    | expr '/' expr
    | expr '%' expr
    ;

place
    : NAME
    | place '[' expr ']'
    ;

call
    : place '(' items ')'
    ;

pieces
    : %empty
    | pieces TEXT
    | pieces '{' expr '}'
    ;

/* Both kinds of list may end with a comma. */
items
    : %empty
    | expr
    | expr ',' items
    ;

entries
    : %empty
    | entry
    | entry ',' entries
    ;

entry
    : expr ':' expr
    ;
