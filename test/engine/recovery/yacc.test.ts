import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { RULE_NODE } from '../../../src/main/engine/runtime/flat-tree';
import { canLoop } from '../../../src/main/engine/tables/reduction-loops';
import { fuzzSettings, fuzzTimeout } from '../../support/fuzz';
import { grammarOf, randomGrammars } from '../../support/grammars';
import { compileTexts, ONE_CHARACTER_TOKENS, parse, parserFor } from '../../support/project';
import { checkStrategyProperties } from '../../support/strategy-properties';

const textsOf = (grammar: string) => ({ grammar, lexer: ONE_CHARACTER_TOKENS });
const statements = (action = '', recovery = "error ';'") =>
  textsOf(`%%\nl: %empty | l st ;\nst: 'n' ';' | ${recovery} { ${action} } ;\n`);
const columns = (texts: ReturnType<typeof textsOf>, text: string) =>
  parse(parserFor(texts, 'yacc'), text).diagnostics.map(({ column }) => column);

describe('yacc', () => {
  test('is silent until three tokens are shifted', () => {
    expect(columns(statements(), 'n n ; ; n ; n ; n n ;')).toEqual([3, 19]);
  });

  test.each([
    ['yyerrok;', [3, 7]],
    ['puts("x"); { yyerrok; }', [3, 7]],
    ['do { yyerrok; } while (0);', [3, 7]],
    ['if (x) puts("y"); yyerrok;', [3, 7]],
    ['if (x) yyerrok;', [3]],
    ['if (x) break; yyerrok;', [3]],
    ['/* yyerrok; */ puts("yyerrok;");', [3]],
    ['\n#ifdef X\nyyerrok;\n#endif\n', [3]],
  ])('reads the action %j', (action, expected) => {
    expect(columns(statements(action), 'n n ; ; n ;')).toEqual(expected);
  });

  test('notes the macros that it leaves out, and a grammar without error rules', () => {
    const codes = (texts: object) =>
      compileTexts({ grammar: '', ...texts, manifest: { strategy: 'yacc' } }).problems.map(
        ({ code }) => code,
      );
    expect(codes(statements('yyerrok;'))).toEqual([]);
    expect(codes(statements('if (x) yyerrok;'))).toEqual(['conditional-macro']);
    expect(codes(statements('', "';'"))).toEqual(['no-error-rules']);
  });

  test('reports YYERROR in text that the grammar allows, whether or not tokens are asked for', () => {
    const parser = parserFor(statements('', "error ';' | 'x' { YYERROR; } | 'y'"), 'yacc');
    expect(parser.parse('n; x; n;').reports).toMatchObject([{ method: 'action', start: 3 }]);
    expect(parser.parse('n; x n;').reports).toHaveLength(1);
  });

  test('ends where Bison would loop for ever, and says so', () => {
    const { diagnostics } = parse(parserFor(statements('yyerrok;', 'error'), 'yacc'), '; n ;');
    expect(diagnostics.flatMap(({ notes }) => notes)).toContainEqual(
      expect.objectContaining({ severity: 'warning', message: expect.stringMatching(/for ever/) }),
    );
  });

  test('expects exactly what could come next, whatever was reduced by default', () => {
    const texts = textsOf("%%\ns: e ';' | error ;\ne: 'n' | 'n' '!' ;\n");
    expect(parse(parserFor(texts, 'yacc'), 'n n').diagnostics[0].expected).toEqual([';', '!']);
  });

  test('traces pops, discards and the silence', () => {
    const { reports } = parse(parserFor(statements(), 'yacc'), 'n n n ; ; n ;', { explain: true });
    expect(reports[0].trace!.attempts[0].candidates.map(({ text }) => text)).toEqual([
      'skip "n n" (2 tokens)',
      'pop n',
      'shift error',
      'say nothing of ";"',
      'shift error',
    ]);
  });

  test.each([
    ['', "error ';'"],
    ['yyerrok;', "error ';'"],
    ['yyerrok;', 'error'],
    ['yyerrok; yyclearin;', 'error'],
    ['YYERROR;', 'error'],
  ])('has the properties of a strategy with { %s } on %s', (action, recovery) => {
    const texts = statements(action, recovery);
    const [parser, judge] = [parserFor(texts, 'yacc'), parserFor(texts, 'stop')];
    checkStrategyProperties({ parser, judge, programs: ['n; n; n; n;'], runs: 60 });
  });
});

const has = (program: string) => spawnSync(program, ['--version']).status === 0;
const isInstalled = has('bison') && has('cc');
if (!isInstalled)
  console.warn("Skipped the comparison with Bison's parsers: it needs bison and cc.");

/** Prints, per line of input, each error's column, each rule reduced, and how the parse ends. */
const PROLOGUE = `%{
#include <stdio.h>
#include <setjmp.h>
static char line[256];
static int next, events;
static jmp_buf loop;
static void tell(char kind, int number) { if (++events > 500) longjmp(loop, 1); printf("%c%d ", kind, number); }
static int yylex(void) { return line[next] == '\\n' ? 0 : line[next++]; }
static void yyerror(const char *message);
%}
`;
const EPILOGUE = `%%
static void yyerror(const char *message) { tell('e', next + (yychar == YYEOF || yychar == YYEMPTY)); }
int main(void) {
  while (fgets(line, sizeof line, stdin)) {
    next = events = yynerrs = 0;
    if (setjmp(loop)) { puts("loops"); continue; }
    int status = yyparse();
    printf("%s %d\\n", status ? "aborts" : "accepts", yynerrs);
  }
}
`;

const STATEMENTS = `%nonassoc '='
%left '+'
%%
p: l ;
l: %empty | l st ;
st: e ';' | '{' l '}' | '{' error '}' | error ';' ;
e: 'n' | e '+' e | e '=' e | '(' e ')' | '(' error ')' | '(' error ;
`;
const ACTIONS = ['yyerrok;', 'yyclearin;', 'yyerrok; yyclearin;', 'YYERROR;', 'YYABORT;'];

const timeout = fuzzTimeout(600_000);

describe.skipIf(!isInstalled)("yacc, beside Bison's parsers", { timeout }, () => {
  const folder = mkdtempSync(join(tmpdir(), 'emend-yacc-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  /** Gives each rule an action that prints its line: after `x` if it rejects the phrase, else after `r`. */
  function withActions(grammar: string, choices: number[]) {
    let rule = 0;
    const [declarations, rules] = grammar.split('%%');
    const acted = rules.replace(/ [|;](?=\s)/g, (end) => {
      const macros = ACTIONS[choices[rule++ % choices.length]] ?? '';
      return ` { tell('${macros.startsWith('YY') ? 'x' : 'r'}', __LINE__); ${macros} }\n${end}`;
    });
    return `${PROLOGUE}${declarations}%%${acted}${EPILOGUE}`;
  }

  function compareWithBison(grammar: string, inputs: string[]) {
    const compilation = compileTexts(textsOf(grammar));
    const { tables, lrKind, grammar: read } = compilation.context;
    fc.pre(!canLoop(tables.automaton(lrKind)));
    writeFileSync(join(folder, 'g.y'), grammar);
    execFileSync('bison', ['-Wnone', '-o', 'g.c', 'g.y'], { cwd: folder });
    execFileSync('cc', ['-w', '-o', 'g', 'g.c'], { cwd: folder });
    const options = { input: `${inputs.join('\n')}\n`, encoding: 'utf8', timeout: 20_000 } as const;
    const lines = execFileSync(join(folder, 'g'), options).split('\n');
    const lineOf = read.rules.map(
      ({ action }) => grammar.slice(0, action?.start).split('\n').length,
    );

    inputs.forEach((input, index) => {
      const { diagnostics, tree } = parse(compilation.parser('yacc'), input);
      const words = lines[index].split(' ');
      if (words.at(-1) === 'loops') return;
      const told = (kind: RegExp) =>
        words.filter((word) => kind.test(word)).map((w) => +w.slice(1));
      const nodes = [...Array(tree.count).keys()].filter((node) => tree.kind(node) === RULE_NODE);
      const stops = diagnostics.some(({ notes }) => notes.some((n) => /stops/.test(n.message)));
      expect({
        input,
        errors: diagnostics.filter(({ method }) => method === 'yacc').map(({ column }) => column),
        reductions: nodes.map((node) => lineOf[tree.id(node)]),
        end: stops ? 'aborts' : 'accepts',
        count: diagnostics.filter(({ message }) => !message.includes('YYABORT')).length,
      }).toEqual({
        input,
        errors: told(/^e\d/),
        reductions: told(/^r\d/),
        end: words.at(-2),
        count: Number(words.at(-1)),
      });
    });
  }

  const choices = (rarity: number) =>
    fc.noBias(fc.array(fc.nat(rarity * ACTIONS.length), { minLength: 20, maxLength: 20 }));
  const inputs = (pieces: string[]) => {
    const piece = fc.constantFrom(...pieces);
    const input = fc.array(piece, { maxLength: 12, size: 'max' }).map((all) => all.join(''));
    return fc.noShrink(fc.array(input, { minLength: 150, maxLength: 150 }));
  };
  const policy = fc.constantFrom(
    ...[
      '',
      '',
      'parse.lac full',
      'lr.type ielr',
      'lr.type canonical-lr',
      'lr.default-reduction consistent',
    ].map((setting) => setting && `%define ${setting}\n`),
  );
  const settings = (runs: number) => ({ ...fuzzSettings(runs), endOnFailure: true });

  test('agree on statements and expressions, with macros anywhere', () => {
    const pieces = [...'n+=();{}?', 'n;', 'n+n;', '(n)', '{n;}'];
    const property = fc.property(policy, choices(6), inputs(pieces), (define, macros, texts) =>
      compareWithBison(withActions(define + STATEMENTS, macros), texts),
    );
    fc.assert(property, settings(8));
  });

  test('agree on random grammars with error rules', () => {
    const grammars = randomGrammars()
      .map((text) => text.replace(/(?<=%%[^]*)(?<!%prec )'d'/g, 'error'))
      // Bison 3.8 gets canonical lookaheads wrong beside useless rules.
      .filter((text) => text.includes('error') && !grammarOf(text).uselessNonterminals.length);
    const all = [policy, grammars, choices(4), inputs([...'abc?'])] as const;
    const property = fc.property(...all, (define, grammar, macros, texts) =>
      compareWithBison(withActions(define + grammar, macros), texts),
    );
    fc.assert(property, settings(12));
  });
});
