/* Logic circuits, such as:  gate nand(a, b) -> (out) { out = not(and(a, b)); }

   The grammar takes any name anywhere. The section "names" of emend.json says which rules declare
   a gate or a wire and which use one, so a misspelt or misused name is reported too. */

%token NAME "name" GATE "gate" WIRE "wire" ARROW "->"

%%

circuit
    : %empty
    | circuit gate
    ;

gate
    : GATE NAME '(' wires ')' ARROW '(' wires ')' '{' statements '}'
    ;

wires
    : NAME
    | wires ',' NAME
    ;

statements
    : %empty
    | statements statement
    ;

statement
    : WIRE wires ';'
    | targets '=' signal ';'
    ;

targets
    : NAME
    | targets ',' NAME
    ;

signal
    : NAME
    | NAME '(' signals ')'
    ;

signals
    : signal
    | signals ',' signal
    ;
