/* Definitions of data, such as:  record Point { x: float; y: float = 0; }

   An LL(1) grammar: the next token always decides the rule, so its lists recurse on the right.
   After an error, ll-panic skips to a token that begins or follows a field or a definition. */

%token NAME "name" NUMBER "number" STRING "string"
%token IMPORT "import" RECORD "record" ENUM "enum" LIST "list" MAP "map"

%%

schema
    : imports definitions
    ;

imports
    : %empty
    | IMPORT STRING ';' imports
    ;

definitions
    : %empty
    | definition definitions
    ;

definition
    : RECORD NAME '{' fields '}'
    | ENUM NAME '{' NAME more_members '}'
    ;

more_members
    : %empty
    | ',' NAME more_members
    ;

fields
    : %empty
    | field fields
    ;

field
    : NAME ':' type default_value ';'
    ;

type
    : NAME
    | LIST '<' type '>'
    | MAP '<' type ',' type '>'
    ;

default_value
    : %empty
    | '=' value
    ;

value
    : NAME
    | NUMBER
    | STRING
    ;
