// Small languages whose lexers treat strings and comments each in another way.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Parser } from '../../../../src/main/engine/runtime/parser';
import { exampleTexts, parse, parserFor } from '../../../support/project';

const ASSIGNMENTS = `%token NAME NUMBER STRING TEXT OPEN
%%
file: %empty | file key '=' sum ';' | file NAME '{' file '}' ;
key: NAME | STRING ;
sum: term | sum '+' term | sum '-' term | sum '/' term ;
term: NAME | NUMBER | STRING | NAME '(' list ')' | '"' parts '"' ;
list: sum | list ',' sum ;
parts: %empty | parts TEXT | parts OPEN sum '}' ;
`;

function assignments(rules: string, declarations = ''): Parser {
  const lexer = String.raw`${declarations}
%%
[ \t\r\n]+ ;
${rules}
[a-z_][a-z_0-9]* return NAME;
[0-9]+ return NUMBER;
[-+/=;,(){}] return yytext[0];
`;
  return parserFor({ grammar: ASSIGNMENTS, lexer }, 'search');
}

const STRING = String.raw`\"([^"\\\n]|\\.)*\" return STRING;`;

/** Line comments only. */
export const hashes = assignments(`"#".* ;\n${STRING}`);

/** Block comments that a start condition scans. */
export const blocks = assignments(
  String.raw`"/*" BEGIN(C);
<C>"*/" BEGIN(INITIAL);
<C>.|\n ;
<C><<EOF>> return YYUNDEF;
${STRING}`,
  '%x C',
);

/** Strings of several tokens, which span lines and hold code. */
export const parts = assignments(
  String.raw`\" { yy_push_state(S); return '"'; }
<S>\" { yy_pop_state(); return '"'; }
<S>"#{" { yy_push_state(INITIAL); return OPEN; }
<S>([^"#\\]|\\.)+|"#" return TEXT;
"{" { yy_push_state(INITIAL); return '{'; }
"}" { yy_pop_state(); return '}'; }`,
  '%option stack\n%x S',
);

export const [c, json, pascal] = ['c', 'json', 'pascal'].map((name) =>
  parserFor(exampleTexts(name), 'search'),
);

/** Margins, and strings that a lexer's C steers. */
export const script = parserFor(
  {
    ...exampleTexts('script'),
    manifest: JSON.parse(readFileSync('grammars/script/emend.json', 'utf8')) as object,
  },
  'search',
);

/** In each text, `«old¦new»` marks an edit. It must be the repair, and the message the only one. */
export function mends(parser: Parser, rows: [marked: string, message: string][]): void {
  test.each(rows)('%j', (marked, message) => {
    const [broken, mended] = ['$1', '$2'].map((side) => marked.replace(/«([^¦]*)¦([^»]*)»/g, side));
    const { reports, fixed } = parse(parser, broken);
    expect(reports.map((report) => report.message)).toEqual([message]);
    expect(fixed).toBe(mended);
  });
}
