import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editsBetween } from '../../../src/main/engine/bench/grading/compare-tokens';
import { gradeCase, intentionOf } from '../../../src/main/engine/bench/grading/grade';
import type { StrategyName } from '../../../src/main/engine/compile/strategy-names';
import type { Parser } from '../../../src/main/engine/runtime/parser';
import { applyEdits } from '../../../src/main/engine/text/range';
import { intendedPrograms } from '../../support/example-programs';
import { fuzzSettings } from '../../support/fuzz';
import { exampleTexts, parse, parserFor, type Texts } from '../../support/project';
import { mutatedPrograms } from '../../support/strategy-properties';

const SCRIPT: Texts = {
  ...exampleTexts('script'),
  manifest: JSON.parse(readFileSync('grammars/script/emend.json', 'utf8')),
};
const REPAIRING: StrategyName[] = ['search', 'models', 'phrase', 'forward-move'];
const LR: StrategyName[] = [...REPAIRING, 'min-distance', 'yacc', 'stop', 'panic', 'goto-panic'];
const LL: StrategyName[] = ['least-cost', 'least-cost-insert', 'll-panic'];

const LEXER =
  '%%\n[ \\t\\r\\n]+ ;\n"if" return IF;\n[a-z_]+ return NAME;\n[:=(),;] return yytext[0];\n';

/** LL(1), with no aliases, and with the line break inside the block's rule. */
const OUTLINE: Texts = {
  grammar: `%token NAME IF NEWLINE INDENT DEDENT
    %%
    lines: %empty | line lines ;
    line: NAME '=' value NEWLINE | IF value ':' suite ;
    suite: NEWLINE INDENT line lines DEDENT ;
    value: NAME | '(' value more ')' ;
    more: %empty | ',' value more ;`,
  lexer: LEXER,
  manifest: { indentation: { indent: 'INDENT', dedent: 'DEDENT', newline: 'NEWLINE' } },
};

const STATEMENTS = `list: %empty | NAME '=' value ';' list ; value: NAME | '(' value ')' ;`;
const FIRST_TOKEN: Texts = {
  grammar: `%token NAME IF FILE LINE\n%%\nstart: FILE list | LINE value ; ${STATEMENTS}`,
  lexer: LEXER,
  manifest: { firstToken: 'FILE' },
};

/** The wrapper adds a token after each semicolon. */
const WRAPPED: Texts = {
  grammar: `%token NAME IF DONE\n%%\n${STATEMENTS.replace("';'", "';' DONE")}`,
  lexer: `%{
#define YY_DECL static int next_token(void)
%}
${LEXER}%%
static int owed = 0;
int yylex(void) {
  int token;
  if (owed) { owed = 0; return DONE; }
  token = next_token();
  owed = token == ';';
  return token;
}
`,
};

function messages(parser: Parser, text: string): string[] {
  return parse(parser, text).diagnostics.map((it) => `${it.line}: ${it.message}`);
}

/** Programs with a line moved in or out, dropped, or joined to the next. */
function relaidPrograms(programs: string[]): fc.Arbitrary<string> {
  const changes: ((line: string) => string)[] = [
    (line) => `  ${line}`,
    (line) => `\t${line}`,
    (line) => line.replace(/^ {1,4}/, ''),
    (line) => line.replace(/^ {1,2}/, ''),
    (line) => line.replace(/\n/, ' '),
    (line) => line.replace(/.\n/, '\n'),
    () => '',
  ];
  const change = fc.tuple(fc.nat(100), fc.constantFrom(...changes));
  return fc
    .tuple(fc.constantFrom(...programs), fc.array(change, { minLength: 1, maxLength: 3 }))
    .map(([program, chosen]) => {
      const lines = program.split(/(?<=\n)/);
      for (const [at, apply] of chosen) lines[at % lines.length] = apply(lines[at % lines.length]);
      return lines.join('');
    });
}

function checkHonesty(texts: Texts, strategy: StrategyName, programs: string[], runs = 150): void {
  const [parser, judge] = [parserFor(texts, strategy), parserFor(texts, 'stop')];
  const isValid = (text: string): boolean => judge.parse(text).reports.length === 0;
  const mutated = fc
    .tuple(fc.oneof(mutatedPrograms(parser, programs), relaidPrograms(programs)), fc.boolean())
    .map(([text, isCrlf]) => (isCrlf ? text.replace(/\r?\n/g, '\r\n') : text));
  expect(programs.filter((program) => !isValid(program))).toEqual([]);
  const property = fc.property(mutated, (text) => {
    const { reports, fixed } = parse(parser, text, { explain: true });
    expect(reports.length === 0).toBe(isValid(text));
    for (const { repaired, edits, message, notes } of reports) {
      if (!repaired) expect(edits).toEqual([]);
      for (const words of [message, ...notes.map((note) => note.message)]) {
        expect(words).not.toMatch(
          /(extra|^|before|after) ?""( (does|should)|$)|[A-Z]{2}DENT|NEWLINE/,
        );
      }
    }
    if (reports.every(({ repaired }) => repaired)) expect(isValid(fixed), fixed).toBe(true);
  });
  fc.assert(property, fuzzSettings(runs));
}

describe('where every report is repaired, the repaired text parses', () => {
  test.each(LR)('in the script example, with %s', (strategy) => {
    checkHonesty(
      SCRIPT,
      strategy,
      intendedPrograms('script'),
      strategy === 'min-distance' ? 25 : 200,
    );
  });

  test.each([...LL, ...REPAIRING])('in an LL(1) language, with %s', (strategy) => {
    const program = 'a = (b,\n  c)\nif a:\n    b = c\n    if (b):\n        c = d\nd = e\n';
    checkHonesty(OUTLINE, strategy, [program]);
  });

  test.each<StrategyName>([...LL, ...REPAIRING, 'min-distance'])(
    'after a first token, and through a wrapper, with %s',
    (strategy) => {
      for (const texts of [FIRST_TOKEN, WRAPPED]) {
        checkHonesty(texts, strategy, ['a = b;\nc = ((d));\ne = f;\n'], 60);
      }
    },
  );
});

describe.each(REPAIRING)('%s', (strategy) => {
  const parser = parserFor(SCRIPT, strategy);

  test.each([
    ['while x # go\n\n    f(x)\n', 'while x: # go\n\n    f(x)\n'],
    ['if x\r\n\ty = 1\r\n', 'if x:\r\n\ty = 1\r\n'],
    ['if x:\n    y = [1, 2', 'if x:\n    y = [1, 2]'],
    ['x = f(1, 2\nif x:\n    y = 1\n', 'x = f(1, 2)\nif x:\n    y = 1\n'],
    ['def f(a, b:\n    return a\nf(1, 2)\n', 'def f(a, b):\n    return a\nf(1, 2)\n'],
    ['x = [1,\n     2\ny = 3\n', 'x = [1,\n     2]\ny = 3\n'],
    ['x = "abc\ny = 2\n', 'x = "abc"\ny = 2\n'],
    ['if x:\n    y = 1\n    = 2\n', 'if x:\n    y = 1\n    __missing__ = 2\n'],
    ['if x:\n    y = 1\n= 2\n', 'if x:\n    y = 1\n__missing__ = 2\n'],
    ['if x:\n    ) y = 1\n    z = 2\n', 'if x:\n    y = 1\n    z = 2\n'],
  ])('repairs %j on its line', (text, intended) => {
    expect(parse(parser, text)).toMatchObject({ reports: [{ repaired: true }], fixed: intended });
  });

  test.each([
    ['if x:\nf(x)\nelse:\n    g(x)\n', '2: missing indentation before "f"'],
    ['if x:\n  a = 1\n    b = 2\n  c = 3\nelse:\n  d = 4\n', '3: unexpected indentation'],
    ['  x = 1\ny = 2\n', '1: unexpected indentation'],
    ['if x:\n    y = 1\n  z = 2\n', '3: this indentation matches no enclosing block'],
    ['if x:\n\ty = 1\n    z = 2\n', '3: this indentation matches no enclosing block'],
    ['if x:\n    # later\n', '1: missing an indented block before end of input'],
  ])('reports the margin of %j once, and edits nothing', (text, message) => {
    expect(messages(parser, text)).toEqual([message]);
    expect(parse(parser, text)).toMatchObject({ reports: [{ repaired: false }], fixed: text });
  });

  test('repairs what follows a wrong margin', () => {
    const { fixed } = parse(parser, 'if x:\nf(x)\n  y = [1\nwhile y\n    g(y)\n');
    expect(fixed).toBe('if x:\nf(x)\n  y = [1]\nwhile y:\n    g(y)\n');
  });
});

test('a repair that would join lines is withdrawn, and the others stand', () => {
  const text = 'x = 1 +\nprint 1,\n  2)\nif x\n    y = 1\n';
  const { reports, fixed } = parse(parserFor(SCRIPT, 'phrase'), text);
  const withdrawn = reports.find(({ message }) => message.startsWith('missing "("'));
  expect(withdrawn).toMatchObject({ repaired: false, edits: [] });
  expect(withdrawn?.notes[0].message).toContain('left as it is');
  expect(fixed).toBe('x = 1 + __missing__\nprint 1,\n  2)\nif x:\n    y = 1\n');
});

test('min-distance says when only a margin could mend a text', () => {
  expect(messages(parserFor(SCRIPT, 'min-distance'), '  x = 1\n')).toEqual([
    '1: unexpected indentation; no edit of tokens mends this input',
  ]);
});

test('min-distance refuses to count characters, which say nothing of such tokens', () => {
  expect(() => parserFor(OUTLINE, 'min-distance', { unit: 'characters' })).toThrow('indentation');
});

test('layout tokens that have no alias are named in words', () => {
  const parser = parserFor(OUTLINE, 'stop');
  expect(['if a:\nb = c\n', 'a = b c\n'].flatMap((text) => messages(parser, text))).toEqual([
    '2: unexpected "b"; expected indentation',
    '1: unexpected "c"; expected end of line',
  ]);
});

describe('the bench', () => {
  const parser = parserFor(SCRIPT, 'search');
  const intended = 'if x:\n    y = f(1)\nz = 2\nw = 3\n';

  test('shows the margin that was meant, and does not call it repaired', () => {
    const program = intended.replace('    y', 'y');
    expect(applyEdits(program, editsBetween(parser.language, program, intended))).toBe(intended);
    expect(gradeCase(parser, { name: 'a', program, intended })).toBe('clean');
  });

  test('counts an unclosed bracket as one error', () => {
    const source = { name: 'a', program: intended.replace(')', ''), intended };
    expect(intentionOf(parser.language, source)?.errors).toBe(1);
  });
});

test.each([
  ['the lexer itself returns a DEDENT', "s: NAME | ')' s ;", "')'", ') = a'],
  ['a block may be empty', 's: INDENT DEDENT s | INDENT NAME DEDENT ;', 'DEDENT', 'a'],
])('margins are not assumed for ever where %s', (_, rules, dedent, text) => {
  const grammar = `%token NAME IF INDENT DEDENT\n%%\n${rules}`;
  const manifest = { indentation: { indent: 'INDENT', dedent } };
  const { reports } = parserFor({ grammar, lexer: LEXER, manifest }, 'search').parse(text);
  expect(reports).toHaveLength(1);
});
