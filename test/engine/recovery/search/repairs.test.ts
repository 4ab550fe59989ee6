import { describe, expect, test } from 'vitest';
import type { Parser } from '../../../../src/main/engine/runtime/parser';
import { scanText } from '../../../../src/main/engine/runtime/scanner/scanner';
import { applyEdits } from '../../../../src/main/engine/text/range';
import { exampleTexts, ONE_CHARACTER_TOKENS, parse, parserFor } from '../../../support/project';

const [c, pascal, json] = ['c', 'pascal', 'json'].map((it) =>
  parserFor(exampleTexts(it), 'search'),
);
const inC = (line: string) => `int main() {\n  int x = 0, total;\n  ${line}\n  return x;\n}\n`;
const inPascal = (line: string) => `program p(input);\nvar x: integer;\nbegin\n  ${line}\nend.\n`;
const said = (parser: Parser, text: string) =>
  parse(parser, text).diagnostics.flatMap((it) =>
    [it, ...it.notes].map(({ line, column, message }) => `${line}:${column} ${message}`),
  );

function mends(parser: Parser, wrap: (line: string) => string, rows: string[][]) {
  test.each(rows)('%s', (broken, mended, ...messages) => {
    expect(said(parser, wrap(broken))).toEqual(messages);
    expect(parse(parser, wrap(broken)).fixed).toBe(wrap(mended));
  });
}

describe('tokens', () => {
  mends(c, inC, [
    ['total = x', 'total = x;', '3:12 missing ";" after "x"'],
    ['whiel (x) x--;', 'while (x) x--;', '3:3 "whiel" should be "while"'],
    ['If (x) x--;', 'if (x) x--;', '3:3 "If" should be "if"'],
    ['x = to tal;', 'x = total;', '3:7 "to tal" should be "total"'],
    ['if (x =< 1) x--;', 'if (x <= 1) x--;', '3:9 "=<" should be "<="'],
    ['if (x !== 1) x--;', 'if (x != 1) x--;', '3:9 "!==" should be "!="'],
    ['if x > 0 {}', 'if (x > 0) {}', '3:6 missing "(" and ")" around "x > 0"'],
    [
      'if (x) || (!x) x--;',
      'if ((x) || (!x)) x--;',
      '3:6 missing "(" and ")" around "(x) || (!x)"',
    ],
    ['x = (1 + 2;', 'x = (1 + 2);', '3:13 missing ")" after "2"', '3:7 this "(" needs its ")"'],
    ['x = f(1));', 'x = f(1);', '3:11 extra ")", which closes nothing'],
    ['f(x,);', 'f(x);', '3:6 extra "," before ")"'],
    [
      'int for = 2;',
      'int __missing__ = 2;',
      '3:7 "for" is a keyword, so it cannot be used as a name',
    ],
    ['Set up the thing here', '', '3:3 "Set up the thing here" does not belong here'],
  ]);
  mends(pascal, inPascal, [
    ['x = 1', 'x := 1', '4:5 "=" should be ":="'],
    ['x ;= 1', 'x := 1', '4:5 ";=" should be ":="'],
    ['ifx = 1 then x := 2', 'if x = 1 then x := 2', '4:3 "ifx" should be "if x"'],
    ['if x = 1 then; else', 'if x = 1 then else', '4:16 extra ";" before "else"'],
    ['x(1) := 2', 'x[1] := 2', '4:4 "(" and ")" around "1" should be "[" and "]"'],
    ['x := .5', 'x := 0.5', '4:8 ".5" should be "0.5"'],
    ['x := 1 ?', 'x := 1', '4:10 stray "?"'],
  ]);

  test('swaps neighbours', () => {
    expect(parse(json, '{"a" 1:, "b": 2}').tokens.join('')).toBe('{"a":1,"b":2}');
  });

  test('reports errors on neighbouring lines one by one', () => {
    const text = inC('x = 1\n  total = 2\n  x++');
    expect(parse(c, text).diagnostics.map(({ line }) => line)).toEqual([3, 4, 5]);
  });

  test.each([2, 3, 4, 5, 40, 400])('keeps all of %i items that lack their commas', (count) => {
    const { tokens, reports } = parse(json, `[${' 7'.repeat(count)} ]`);
    expect(tokens.join('')).toBe(`[${Array(count).fill(7)}]`);
    expect(reports).toHaveLength(count - 1);
  });
});

describe('characters', () => {
  mends(c, inC, [
    ['puts("hi);', 'puts("hi");', `3:11 missing '"' at the end of this string`],
    [
      'scanf("%d %d, &x, &total);',
      'scanf("%d %d", &x, &total);',
      `3:15 missing '"' at the end of this string`,
    ],
    [`puts("a');`, 'puts("a");', `3:8 this '"' has no partner`],
    ['puts(“a b”);', 'puts("a b");', `3:8 strings are quoted with '"', not with "“"`],
    ['puts("a "b" c");', 'puts("a \\"b\\" c");', '3:11 inside a string, " must be written \\"'],
    ['puts("a\n    b");', 'puts("a b");', '3:10 a string must end on the line where it starts'],
    ['x = \\n;', "x = '\\n';", "3:7 missing quotes: write '\\n'"],
    ['/* a b\n  c d e', '/* a b\n  c d e */', '3:3 this comment is never closed: it needs a "*/"'],
    ['x++; */', 'x++;  ', '3:8 extra "*/": no comment is open'],
  ]);
  mends(json, String, [
    [
      '{a: 1, b: 2}',
      '{"a": 1, "b": 2}',
      '1:2 missing quotes: write "a"',
      '1:8 missing quotes: write "b"',
    ],
    ['{"a": "b, "c": "d"}', '{"a": "b", "c": "d"}', `1:9 missing '"' at the end of this string`],
    ['["C:\\Users\\me"]', '["C:\\\\Users\\\\me"]', '1:5 inside a string, \\ must be written \\\\'],
    ['["a\tb"]', '["a\\tb"]', '1:4 a string cannot hold a tab'],
    ['["😀 x]', '["😀 x"]', `1:6 missing '"' at the end of this string`],
    ['[tru]', '[true]', '1:2 "tru" should be "true"'],
  ]);

  test('closes a string on every line, also when the steps run short', { timeout: 30_000 }, () => {
    const lines = (line: string) => inC(Array(500).fill(line).join('\n  '));
    expect(parse(c, lines('puts("hi);')).fixed).toBe(lines('puts("hi");'));
  });

  test('closes a long string', () => {
    const words = 'word '.repeat(150).trim();
    expect(parse(json, `["${words},\n1]`).fixed).toBe(`["${words}",\n1]`);
  });

  test('finds the comment that ran on to the end of the next', () => {
    const text = inPascal('{ one\n  begin { two }\n  x := 2 end');
    expect(said(pascal, text)).toEqual(['4:3 this comment is never closed: it needs a "}"']);
  });

  describe('of a lexer with start conditions', () => {
    const lexer = String.raw`%x C S
%%
[ \t]+ ;
\n return NL;
"/*" BEGIN(C);
<C>"*/" BEGIN(INITIAL);
<C>.|\n ;
\" BEGIN(S);
<S>[^"]+ ;
<S>\" { BEGIN(INITIAL); return STRING; }
[a-z]+ return NAME;
= return yytext[0];
`;
    const grammar = "%token NAME STRING NL\n%%\nfile: %empty | file NAME '=' STRING NL ;";
    mends(parserFor({ grammar, lexer }, 'search'), String, [
      ['a = "x\nb = "y"\n', 'a = "x"\nb = "y"\n', `1:7 missing '"' at the end of this string`],
      ['a = "x\n', 'a = "x"\n', `1:7 missing '"' at the end of this string`],
      ['a = "x" /* c\n', 'a = "x" /* c */\n', '1:9 this comment is never closed: it needs a "*/"'],
      ['a = "x" b = "y"\n', 'a = "x"\n b = "y"\n', '1:9 expected end of line after "x", found "b"'],
    ]);
  });

  test('are left alone when the caller did the scanning', () => {
    const input = scanText(json.language.scanner, '[1 2]');
    input.push(0, 5, 5);
    expect(parse(json, '[" "]', { input }).reports.map(({ method }) => method)).toEqual(['edit']);
  });
});

describe('brackets far back', () => {
  const body = '  total += x;\n'.repeat(2000);
  const block = `if (x) {\n    x--;\n    x--;\n  }\n${body}`;

  test('closes the block that the indentation ends', () => {
    const text = inC(block.replace('  }\n', ''));
    expect(parse(c, text).fixed).toBe(inC(block));
    expect(said(c, text)).toEqual([
      '5:9 missing "}" after this line',
      '3:10 this "{" needs its "}"',
      '2008:2 the mistake shows only here, at end of input',
    ]);
  });

  test('opens the block that the indentation begins', () => {
    const nested = `while (x) {\n    if (x) {\n      x--;\n      x--;\n    }\n    x++;\n  }\n  x++;`;
    expect(parse(c, inC(nested.replace('if (x) {', 'if (x)'))).fixed).toBe(inC(nested));
  });

  test('keeps the line ends of the text', () => {
    expect(parse(json, '{\r\n "a": [\r\n  1').fixed).toBe('{\r\n "a": [\r\n  1\r\n ]\r\n}');
  });
});

describe('an input that ends early', () => {
  test('is completed with one message, and a note at each open bracket', () => {
    expect(said(json, '{"a": [[1')).toEqual([
      '1:10 missing "]" twice and "}" after "1"',
      '1:8 this "[" needs its "]"',
      '1:7 this "[" needs its "]"',
      '1:1 this "{" needs its "}"',
    ]);
  });

  test('may be nested 100,000 deep', { timeout: 60_000 }, () => {
    const { reports } = json.parse('['.repeat(100_000), { tree: true });
    expect(reports.map(({ method, message }) => `${method}: ${message}`)).toEqual([
      'completion: missing "]" 100000 times after "["',
    ]);
  });

  test('is only reported if no text can complete it', () => {
    const grammar = "%token NEVER\n%%\ns: 'a' 'b' NEVER ;";
    const lexer = '%%\n[ab] return yytext[0];\n';
    const { reports } = parse(parserFor({ grammar, lexer }, 'search'), 'ab');
    expect(reports).toMatchObject([{ method: 'skip', repaired: false }]);
  });
});

describe('the last resort', () => {
  test('skips what no repair can explain, and goes on', () => {
    const text = '[1, : : } : } : : } :\n : } : } : : } : 2, 3 4]';
    const { diagnostics, tokens } = parse(json, text);
    expect(diagnostics.map(({ method }) => method)).toEqual(['skip', 'edit']);
    expect(diagnostics[0].notes[0].message).toBe('parsing resumes at "2"');
    expect(tokens.join('')).toBe('[1,2,3,4]');
  });

  test('leaves even the least budget able to get through a text', () => {
    const parser = parserFor(exampleTexts('c'), 'search', { budget: 100 });
    expect(parse(parser, inC('x = ) 1 ( ] 2;\n  x = 1')).tokens.slice(-4).join('')).toBe(
      'returnx;}',
    );
  });
});

describe('runners-up', () => {
  const text = inC('x = (1 + 2;');
  const [report] = parse(c, text, { explain: true, alternatives: true }).reports;

  test('are quick fixes that parse, each to different tokens', () => {
    const fixes = [report, ...report.alternatives!].map(({ edits }) =>
      parse(c, applyEdits(text, edits)),
    );
    expect(report.alternatives!.map(({ title }) => title)).toContain('Delete "(" before "1"');
    expect(fixes.flatMap(({ reports }) => reports)).toEqual([]);
    expect(new Set(fixes.map(({ tokens }) => tokens.join(' '))).size).toBe(4);
  });

  test('are traced in order, with the parts of their scores', () => {
    const [{ candidates }] = report.trace!.attempts;
    expect(candidates[0]).toMatchObject({ verdict: 'chosen', edits: report.edits });
    expect(candidates[1].score!.map(({ part }) => part)).toContain('distance back');
    const totals = candidates.map(({ score }) => score!.reduce((sum, { value }) => sum + value, 0));
    // Each part is rounded.
    totals
      .slice(1)
      .forEach((total, index) => expect(total + 2).toBeGreaterThanOrEqual(totals[index]));
  });
});

describe('costs', () => {
  const rules = "%%\ns: 'n' op 'n' ;\nop: '+' | '-' ;";
  const mended = (
    text: string,
    options?: object,
    declarations = '',
    lexer = ONE_CHARACTER_TOKENS,
  ) =>
    parse(parserFor({ grammar: declarations + rules, lexer }, 'search', options), text).tokens.join(
      '',
    );

  test('ties go to the first terminal', () => expect(mended('n n')).toBe('n+n'));

  test('honour %avoid_insert', () => {
    expect(mended('n n', {}, "%token '+' '-'\n%avoid_insert '+'\n")).toBe('n-n');
  });

  test('never bring in a token that the lexer cannot produce', () => {
    expect(mended('n n', {}, '', '%%\n" " ;\n[-n] return yytext[0];\n')).toBe('n-n');
  });

  test('can be set in the manifest', () => {
    expect(mended('n n', { costs: { insert: { '-': 5 } } })).toBe('n-n');
    expect(mended('n + - n', { costs: { delete: { '+': 5 } } })).toBe('n-n');
    expect(mended('n + - n', { costs: { delete: { '-': 5 } } })).toBe('n+n');
    expect(mended('n n n', { costs: { replace: { n: { '-': 5 } } } })).toBe('n-n');
    const options = { respell: 1000 };
    expect(said(parserFor(exampleTexts('json'), 'search', options), '[tru]')).toEqual([
      '1:2 stray "tru"',
    ]);
  });

  test('for a terminal that does not exist are refused', () => {
    expect(() => mended('n', { costs: { replace: { n: { x: 1 } } } })).toThrow('no terminal "x"');
  });
});

test.each([10, 40, 150])('an unclosed string of %i words is closed at its end', (length) => {
  const words = Array.from({ length }, (_, index) => ['some', 'long', 'prose'][index % 3]).join(
    ' ',
  );
  expect(parse(c, inC(`puts("${words});`)).fixed).toBe(inC(`puts("${words}");`));
});
