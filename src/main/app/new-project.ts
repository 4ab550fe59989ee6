import type { LoadedProject } from './origin';

const GRAMMAR = String.raw`/* Replace these rules with your own, then type a program in the Playground. */

%token NAME "name"
%token NUMBER "number"

%left '+' '-'

%%

program
  : %empty
  | program NAME '=' expression ';'
  ;

expression
  : expression '+' expression
  | expression '-' expression
  | '(' expression ')'
  | NAME
  | NUMBER
  ;
`;

const LEXER = String.raw`%%

[A-Za-z_][A-Za-z0-9_]*  return NAME;
[0-9]+                  return NUMBER;
[-+=;()]                return yytext[0];
[ \t\r\n]+              ;
`;

/** What New Project starts from: small, and it works at once. */
export const NEW_PROJECT: LoadedProject = {
  name: 'language',
  fileNames: {
    grammar: 'language.y',
    lexer: 'language.l',
    spec: 'language.recor',
    manifest: 'emend.json',
    profile: 'language.profile.json',
    messages: 'language.messages',
  },
  snapshot: {
    texts: {
      grammar: GRAMMAR,
      lexer: LEXER,
      manifest: '{\n  "version": 1,\n  "strategy": "search"\n}\n',
    },
    cases: new Map(),
  },
};
