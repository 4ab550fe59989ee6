import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../src/main/engine/text/range';
import { exampleTexts, parse, parserFor } from '../../support/project';

const inC = (line: string) => `int main() {\n  int x = 0, y;\n  ${line}\n  return x;\n}\n`;
const c = {
  search: parserFor(exampleTexts('c'), 'search'),
  stop: parserFor(exampleTexts('c'), 'stop'),
};
const first = (text: string, strategy: 'search' | 'stop' = 'search') =>
  parse(c[strategy], inC(text)).diagnostics[0];

const LEXER =
  '%%\n[a-z]+ return T_IDENT;\n[0-9]+ return T_NUM;\n\\n return T_EOL;\n" "+ ;\n. return yytext[0];\n';
const lines = (rules: string, head = '') => ({
  grammar: `%token T_IDENT T_NUM T_EOL\n${head}\n%left '+'\n%%\nall: %empty | all line T_EOL ;\n${rules}`,
  lexer: LEXER,
});
const SUM = "line: T_IDENT '=' rhs ; rhs: T_NUM | T_IDENT | '(' rhs ')' | rhs '+' rhs ;";
const said = (texts: ReturnType<typeof lines>, text: string, strategy = 'stop' as const) =>
  parse(parserFor(texts, strategy), text).diagnostics.map(({ message }) => message);

describe('phrases', () => {
  test.each([
    ['int z = ;', 'unexpected ";"; expected an expression'],
    ['x = x * ;', 'unexpected ";"; expected an expression'],
    ['if (x) else', 'unexpected "else"; expected a statement'],
    ['x = (1 y);', 'unexpected "y"; expected ")", "," or an operator'],
    ['x = y->1;', 'unexpected "1"; expected a name'],
  ])('%s', (line, message) => expect(first(line, 'stop').message).toBe(message));

  test('a made-up token stands for its phrase, and is never sure', () => {
    expect(first('x = x * ;')).toMatchObject({ confidence: 'unsure' });
    expect(first('x = x * ;').message).toMatch(/^expected an expression after "\*"/);
  });

  test('all levels of precedence have one name, however they are called', () => {
    const rules =
      "line: T_IDENT '=' s ; s: s '+' p | p ; p: p '*' a | a ; a: T_NUM | T_IDENT | '(' s ')' ;";
    for (const text of ['a = )', 'a = 1 + )', 'a = 1 * )'])
      expect(said(lines(rules), text)[0]).toMatch(/; expected an expression$/);
  });

  test('a name is made readable, and %epp replaces it', () => {
    const rules = "line: T_IDENT '=' ParamDecl ; ParamDecl: T_NUM | T_IDENT T_NUM ;";
    expect(said(lines(rules), 'a = )')[0]).toMatch(/; expected a parameter declaration$/);
    expect(said(lines(rules, '%epp ParamDecl "option"'), 'a = )')[0]).toMatch(
      /; expected an option$/,
    );
  });

  test('keywords that may serve as names are not listed', () => {
    const rules = "line: T_NUM '=' label ; label: T_IDENT | 'A' | 'B' | 'C' | 'D' | 'E' | 'F' ;";
    expect(said(lines(rules), '1 = )')[0]).toMatch(/; expected a name$/);
  });
});

describe('tokens', () => {
  test.each(['search', 'stop', 'panic', 'phrase'] as const)(
    '%s shows no name of the grammar, and no escape',
    (strategy) => {
      const parser = parserFor(lines(SUM), strategy);
      for (const text of [
        'a =\n',
        'a = 1 b = 2\n',
        'a = (1\n+ 2)\n',
        '= 1\n',
        'a = 1 \u0001\n',
        'a\n\n',
      ]) {
        const { diagnostics } = parse(parser, text);
        expect(diagnostics).not.toEqual([]);
        const words = diagnostics.flatMap((it) => [
          it.message,
          it.help,
          ...it.notes.map((note) => note.message),
        ]);
        expect(words.join(' | ')).not.toMatch(/T_|\\n|\n|\$/);
      }
    },
  );

  test('models keeps its spec’s words, and names a line break', () => {
    const { diagnostics } = parse(parserFor(lines(SUM), 'models'), 'a = 1 b = 2\nc = (1\nd = 1\n');
    expect(diagnostics.map(({ message }) => message)).toEqual([
      'missing end of line before "b"',
      'missing ")" before end of line',
    ]);
  });

  test('a made-up token that begins no named phrase is listed with the others', () => {
    const parser = parserFor(
      lines("line: T_IDENT '=' v ; v: T_NUM | T_IDENT | '(' v ')' ;"),
      'search',
    );
    expect(parse(parser, 'a =\n').diagnostics[0].message).toMatch(
      /^expected a name, a number or "\(" after "="/,
    );
  });

  test('a mark goes by an alias that is no spelling of it', () => {
    const texts = {
      grammar: `%token SEMI "semicolon" A "a"\n%%\ns: A SEMI ;`,
      lexer: '%%\na return A;\n; return SEMI;\n',
    };
    expect(said(texts, 'a')).toEqual(['unexpected end of input; expected a semicolon']);
  });

  test.each([
    ['x = f(g(x);', 'missing ")" before ";"'],
    ['if (f(x)\n    x++;', 'missing ")" at the end of the line'],
  ])('a token is no landmark for itself: %s', (line, message) =>
    expect(first(line).message).toBe(message),
  );
});

describe('confidence', () => {
  test('a clear winner is stated', () => {
    expect(first('x = 1')).toMatchObject({
      message: 'missing ";" after "1"',
      code: 'syntax/missing-token',
      confidence: 'sure',
      help: null,
    });
  });

  test('a close call states what is certain, and offers both repairs', () => {
    const text = inC('x = 2y;');
    const { diagnostics, reports } = parse(c.search, text);
    const [{ message, help, confidence, alternatives }] = diagnostics;
    expect(message).toBe('expected ";", "," or an operator after "2", found "y"');
    expect(confidence).toBe('unsure');
    expect(help).toMatch(/^\w+ .*, or \w+ /);
    expect(help!.endsWith(alternatives[0].title.slice(1))).toBe(true);
    for (const { edits } of reports[0].alternatives!)
      expect(parse(c.search, applyEdits(text, edits)).diagnostics).toEqual([]);
  });

  test('to drop a word of the user’s is a guess', () => {
    const { message, confidence } = first('y = f(struct node);');
    expect([confidence, message]).toEqual([
      'unsure',
      expect.stringMatching(/^expected an expression/),
    ]);
  });

  test.each([
    ['if (x)\n  }\n  {', /^expected a statement after "\)"/],
    ['int\n  if (x) x++;', /^(expected|unexpected)/],
    ['x = f(x ^ , y);', /^expected an expression/],
  ])('what only happens to parse is not stated as the mistake: %j', (line, message) => {
    expect(first(line).message).toMatch(message);
  });

  test('an error without a repair has none', () => {
    expect(first('x = 1', 'stop')).toMatchObject({ confidence: null, alternatives: [] });
  });
});
