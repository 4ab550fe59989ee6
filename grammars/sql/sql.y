/* Queries in a small SQL, such as:  select name from staff where pay > 100 order by name;

   Many of its phrases begin with a word or a bracket whose absence shows only some way on.
   The strategy forward-move backs up over what it has parsed, and puts it in. */

%token NAME "name" NUMBER "number" STRING "string" COMPARISON "comparison"
%token SELECT "select" FROM "from" JOIN "join" ON "on" WHERE "where" AS "as"
%token GROUP "group" ORDER "order" BY "by" DESC "desc"
%token AND "and" OR "or" NOT "not" IN "in" BETWEEN "between"
%token CASE "case" WHEN "when" THEN "then" ELSE "else" END "end"

%left OR
%left AND
%precedence NOT
%left '+' '-'
%left '*' '/'

%%

script
    : query ';'
    | script query ';'
    ;

query
    : SELECT results FROM tables where_clause group_clause order_clause
    ;

results
    : '*'
    | columns
    ;

columns
    : column
    | columns ',' column
    ;

column
    : value
    | value AS NAME
    ;

tables
    : table
    | tables JOIN table ON condition
    ;

table
    : NAME
    | '(' query ')' AS NAME
    ;

where_clause
    : %empty
    | WHERE condition
    ;

group_clause
    : %empty
    | GROUP BY values
    ;

order_clause
    : %empty
    | ORDER BY values
    | ORDER BY values DESC
    ;

condition
    : value '=' value
    | value COMPARISON value
    | value BETWEEN value AND value
    | value IN '(' values ')'
    | value IN '(' query ')'
    | '(' condition ')'
    | NOT condition
    | condition AND condition
    | condition OR condition
    ;

value
    : NAME
    | NAME '.' NAME
    | NUMBER
    | STRING
    | NAME '(' '*' ')'
    | NAME '(' values ')'
    | CASE value choices ELSE value END
    | '(' value ')'
    | '(' query ')'
    | value '+' value
    | value '-' value
    | value '*' value
    | value '/' value
    ;

values
    : value
    | values ',' value
    ;

choices
    : WHEN value THEN value
    | choices WHEN value THEN value
    ;
