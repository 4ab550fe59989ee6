import { beforeEach, describe, expect, test } from 'vitest';
import { emend, scratch } from '../support/cli';
import { exported } from '../support/exported';

const diagnosticsOf = (project: string, text: string, ...flags: string[]) =>
  JSON.parse(emend(['parse', project, '-', '--format', 'json', ...flags], text).stdout).diagnostics;

describe('a lexer whose C fails', () => {
  const grammar = '%token A B\n%%\ns: %empty | s A | s B;\n';
  test.each([
    [
      'loops',
      '',
      'int n = 0; while (n < yyleng) n *= 2; return n ? A : B;',
      'g.l:7 does not end within the limit',
    ],
    ['loops', '', 'for (;;) ; return A;', 'g.l:7 does not end within the limit'],
    ['recurses', 'int f(int n) { return f(n + 1); }', 'return f(0);', 'g.l:2 recurses past'],
    [
      'overruns',
      'char s[4];',
      'strcpy(s, yytext); return *s ? A : B;',
      'g.l:7 writes item 4 of an array of 4',
    ],
    ['grows', '', "unput('b'); unput('a');", 'g.l:7 puts back more than the limit'],
    ['stays', 'int n = 0;', 'if (n++ >= 0) yyless(0);', 'g.l:7 consumes no text'],
    [
      'stays and hoards',
      'struct list { struct list *next; } *all = NULL;',
      'struct list *one = malloc(sizeof *one); one->next = all; all = one; if (all->next == all) return B; yyless(0);',
      'g.l:7 consumes no text',
    ],
  ])('is stopped with its line if it %s (%#)', (_, definitions, action, message) => {
    const project = scratch({
      'g.y': grammar,
      'g.l': `%{\n${definitions}\n%}\n%%\nb return B;\n[ \\n] ;\na+ { ${action} }\n`,
    });
    const expected = [{ line: 2, method: 'halt', message: expect.stringContaining(message) }];
    expect(diagnosticsOf(project, 'b\nb aaaaaa b')).toMatchObject(expected);
    expect(diagnosticsOf(project, 'b b')).toEqual([]);
  });
});

describe('a project with a wrapper, a steering action, declared names and a header', () => {
  const files = {
    'g.y': `%token SAY UNIT NAME UNIT_NAME PROSE NUMBER NL
%%
lines: %empty | lines line NL;
line: SAY { want_prose(); } PROSE | UNIT NAME | NAME '=' NUMBER UNIT_NAME;
`,
    'g.l': `%{
#include "words.h"
#define YY_DECL int scan(void)
%}
%x FREE
%%
[a-z]+    return keyword(yytext);
[0-9]+    return NUMBER;
\\n        return NL;
" "       ;
.         return *yytext;
<FREE>.+  { BEGIN(INITIAL); return PROSE; }
%%
void want_prose(void) { BEGIN(FREE); }
`,
    'words.h': `static inline int keyword(const char *s) {
  return !strcmp(s, "say") ? SAY : !strcmp(s, "unit") ? UNIT : NAME;
}`,
    'driver.c': `static int last = NL;
int yylex(void) { int t; do t = scan(); while (t == NL && last == NL); return last = t; }`,
    'emend.json': JSON.stringify({
      files: { code: ['driver.c'] },
      names: {
        token: 'NAME',
        declare: { 'line: UNIT . NAME': 'unit' },
        tokens: { unit: 'UNIT_NAME' },
      },
    }),
  };
  let project: string;
  beforeEach(() => void (project = scratch(files)));
  const valid = '\nunit m\n\n\nsay unit = ?\nx = 1 m\n';

  test('is understood in full', () => {
    expect(
      JSON.parse(emend(['check', project, '--format', 'json']).stdout).diagnostics,
    ).toMatchObject([{ code: 'unmatched-blanks' }]);
    expect(diagnosticsOf(project, valid)).toEqual([]);
  });

  test.each(['search', 'models'])(
    'gets one repair from %s, and is steered after it',
    (strategy) => {
      const text = `unit m\ny 2 m\n${valid.replace('unit m', '')}`;
      const fixed = emend(['fix', project, '-', '--strategy', strategy], text);
      expect(fixed).toMatchObject({ status: 0, stdout: text.replace('y 2', 'y = 2') });
    },
  );

  test('expects a token that only a declaration makes', () => {
    expect(diagnosticsOf(project, 'x = 1 m\n', '--strategy', 'stop')).toMatchObject([
      { column: 7, expected: ['UNIT_NAME'] },
    ]);
  });

  test('is exported with its C, and each parse starts afresh', () => {
    const { parse } = exported(project);
    for (const text of [valid, 'x = 1 m\n', 'say', valid, 'unit m\ny 2 m\nsay 1 2\n']) {
      expect(parse(text).diagnostics).toEqual(diagnosticsOf(project, text));
    }
  });
});

test('a lexer whose actions only build values needs no interpreter', () => {
  const lexer = (test: string) => `%{
static int lines, length;
static char text[8];
static void add(char c) { if (length < 7) text[length++] = c; else yyerror("too long"); }
%}
%%
[a-z]+  { for (char *p = yytext; *p; p++) add(*p); yylval = strdup(text); return A; }
\\n      { if (++lines > 9) ${test}; }
`;
  const sourceOf = (test: string) =>
    exported(scratch({ 'g.y': '%token A\n%%\ns: A;\n', 'g.l': lexer(test) })).source;
  expect(sourceOf('puts("long")')).not.toContain('recurses');
  expect(sourceOf('return A')).toContain('recurses');
});
