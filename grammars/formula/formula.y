/* A spreadsheet's formula, such as:  =IF(SUM(B2:B9) > 100, "over", B10 * 5%)

   Its writers make the same few slips again and again. The routines in emend.json give each
   slip a repair and a message; the Tables pane shows them in the cells that they fill. */

%token CELL "cell" FUNCTION "function" NUMBER "number" TEXT "text"
%token AT_MOST "<=" AT_LEAST ">=" UNEQUAL "<>"

%nonassoc '=' '<' '>' AT_MOST AT_LEAST UNEQUAL
%left '&'
%left '+' '-'
%left '*' '/'
%precedence '%'
%precedence NEGATION

%%

formula
    : '=' value
    ;

value
    : NUMBER
    | TEXT
    | CELL
    | CELL ':' CELL
    | FUNCTION '(' ')'
    | FUNCTION '(' arguments ')'
    | '{' rows '}'
    | '(' value ')'
    | '-' value %prec NEGATION
    | value '%'
    | value '*' value
    | value '/' value
    | value '+' value
    | value '-' value
    | value '&' value
    | value '=' value
    | value '<' value
    | value '>' value
    | value AT_MOST value
    | value AT_LEAST value
    | value UNEQUAL value
    ;

arguments
    : value
    | arguments ',' value
    ;

/* A table of constants, such as {1, 2; 3, 4} */
rows
    : row
    | rows ';' row
    ;

row
    : NUMBER
    | row ',' NUMBER
    ;
