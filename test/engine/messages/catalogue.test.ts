import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile } from '../../../src/main/engine/compile/compiler';
import type { StrategyName } from '../../../src/main/engine/compile/strategy-names';
import { BUILT_IN_SENTENCES } from '../../../src/main/engine/messages/all-sentences';
import { readCatalogue } from '../../../src/main/engine/messages/read-catalogue';
import { LineIndex } from '../../../src/main/engine/text/line-index';
import { loadProject } from '../../../src/main/project/load-project';
import { parse } from '../../support/project';

const LR: StrategyName[] = [
  'search',
  'models',
  'stop',
  'yacc',
  'panic',
  'goto-panic',
  'phrase',
  'forward-move',
];

function project(
  example: string,
  text: string,
  edit = (grammar: string) => grammar,
  tables?: 'lr1',
) {
  const { sources } = loadProject(`grammars/${example}`);
  const grammar = { ...sources.grammar, text: edit(sources.grammar.text) };
  return compile({ ...sources, grammar, messages: { name: 'x.messages', text } }, { tables });
}
const problems = (text: string, edit?: (grammar: string) => string) =>
  project('calc', text, edit)
    .problems.filter(({ file }) => file === 'messages')
    .map(({ start, severity, code }) => `${new LineIndex(text).lineOf(start)} ${severity} ${code}`);
const inC = (line: string) => `int main() {\n  ${line}\n  return 0;\n}\n`;

describe('an error', () => {
  const IF =
    '[error]\nexample: int f() { if (x > 1 {\nmessage: open {previous} {found} {next}\nhelp: try {expected}\ncode: E1\n';

  test.each(LR)('is worded under %s', (strategy) => {
    const parser = project('c', IF).parser(strategy);
    const [{ message, help, code }] = parse(parser, inC('if (g(y) return;')).diagnostics;
    expect([message, help, code]).toEqual([
      'open ")" "return" ";"',
      'try ")", "," or an operator',
      'E1',
    ]);
    expect(parse(parser, inC('while (g(y return;')).diagnostics[0].code).toMatch(/^syntax\//);
  });

  test('keeps its repair', () => {
    expect(parse(project('c', IF).parser(), inC('if (y return;')).fixed).toBe(
      inC('if (y) return;'),
    );
  });

  test('outlives an edit of the grammar, and a change of tables', () => {
    const text = '[error]\nexample: print (1;\nmessage: mine\n';
    const edit = (grammar: string) =>
      grammar.replace(
        'statement\n    :',
        "statement\n    : '(' program ')' | NAME '=' expr\n    |",
      );
    for (const tables of [undefined, 'lr1'] as const) {
      const parser = project('calc', text, edit, tables).parser();
      expect(parse(parser, '( a = f(2 * (3; );').diagnostics[0].message).toBe('mine');
    }
  });

  test('the closer match wins', () => {
    const entry = (example: string, match: string) =>
      `[error]\nexample: ${example}\nmatch: ${match}\nmessage: ${match}\n`;
    const text = entry('let = 1', 'place') + entry('let 1', 'token') + entry('let 7', 'text');
    const parser = project('calc', text).parser('stop');
    const said = ['let ;', 'let 2', 'let 7'].map((it) => parse(parser, it).diagnostics[0].message);
    expect(said).toEqual(['place', 'token', 'text']);
  });

  test('may be given by a beginning, also where the lexer ends the line itself', () => {
    const parser = project(
      'script',
      '[error]\nafter:\n  | if a:\n  |     b =\nmessage: mine\n',
    ).parser();
    expect(parse(parser, 'x = )\n').diagnostics[0].message).toBe('mine');
  });

  test('may be one of the scanner’s', () => {
    const parser = project(
      'calc',
      '[error]\nexample: print @\nmatch: token\nmessage: no {found}\n',
    ).parser();
    expect(parse(parser, 'print $ 1;').diagnostics.map(({ message }) => message)).toEqual([
      'no "$"',
    ]);
  });

  test('a user’s text stays text', () => {
    const parser = project(
      'c',
      '[error]\nexample: int x = 1 2\nmessage: {{found} {} }} {found}\n',
    ).parser();
    expect(parse(parser, 'int x = 1 "{next}$&";').diagnostics[0].message).toBe(
      '{found} {} }} "{next}$&"',
    );
  });
});

describe('a known mistake', () => {
  const mistake = (example: string, meant: string, more = '') =>
    `[mistake]\nexample: ${example}\nmeant: ${meant}\n${more}\n`;
  const methods = (result: ReturnType<typeof parse>) =>
    result.diagnostics.map(({ method }) => method);

  test.each(LR)('outranks %s', (strategy) => {
    const parser = project(
      'calc',
      mistake('var x = 1;', 'let x = 1;', 'message: not {found}'),
    ).parser(strategy);
    const { fixed, diagnostics } = parse(parser, 'print 1; var a = 2;\nvar b = a;');
    expect(fixed).toBe('print 1; let a = 2;\nlet b = a;');
    expect(diagnostics).toMatchObject(
      Array(2).fill({ message: 'not "var"', confidence: 'sure', severity: 'error' }),
    );
  });

  test('that begins a phrase holds wherever that can begin', () => {
    const parser = project('c', mistake('int f() { until (x) {', 'int f() { while (x) {')).parser();
    const text = inC('if (a) until (g(b) < 2) { b++; }');
    expect(parse(parser, text).fixed).toBe(text.replace('until', 'while'));
    expect(parse(parser, text).diagnostics[0].message).toBe('"until" should be "while"');
  });

  test('within a phrase holds only at its place, unless it says otherwise', () => {
    const entry = (more?: string) =>
      project('script', mistake('if a = 1:', 'if a == 1:', more)).parser();
    expect(methods(parse(entry(), 'if f(b) + 1 = c:\n  g()\n'))).toEqual(['catalogue']);
    expect(methods(parse(entry(), 'g(a = 1)\n'))).not.toContain('catalogue');
    expect(methods(parse(entry('match: anywhere'), 'g(a = 1)\n'))).toEqual(['catalogue']);
  });

  test('makes its later changes where the parser next stops', () => {
    const parser = project('script', mistake('print x', 'print(x)', 'match: text')).parser();
    expect(parse(parser, 'print f(a, b) + 1, 2\n').tokens.join('')).toBe('print(f(a,b)+1,2)');
    expect(methods(parse(parser, 'other a\n'))).not.toContain('catalogue');
  });

  test.each(['search', 'models', 'panic'] as const)(
    'may be text that starts no token, under %s',
    (strategy) => {
      const parser = project(
        'calc',
        mistake('print 2 && 3;', 'print 2 * 3;', 'match: anywhere'),
      ).parser(strategy);
      const result = parse(parser, 'let a = (1 && b);');
      expect([result.fixed, methods(result)]).toEqual(['let a = (1 * b);', ['catalogue']]);
    },
  );

  test('may close a bracket that would join the lines', () => {
    const parser = project(
      'script',
      mistake('\n | f(1\n | g()\n |', '\n | f(1)\n | g()\n |'),
    ).parser();
    const result = parse(parser, 'h(a + b\nx = 1\n');
    expect([result.fixed, methods(result)]).toEqual(['h(a + b)\nx = 1\n', ['catalogue']]);
  });

  test('is not made where the parse would not go on, nor in correct text', () => {
    const parser = project('calc', mistake('var x = 1;', 'let x = 1;')).parser();
    expect(methods(parse(parser, 'var 1 + 2;'))).not.toContain('catalogue');
    expect(methods(parse(parser, 'let var = 1; print var;'))).toEqual([]);
  });
});

describe('words', () => {
  const german = readFileSync('grammars/calc/calc.de.messages', 'utf8');

  test('the German catalogue has every sentence, and no problem', () => {
    const names = readCatalogue(german).written.sentences.map(({ key }) => key);
    expect(names.sort()).toEqual([...BUILT_IN_SENTENCES.keys()].sort());
    expect(problems(german)).toEqual([]);
  });

  test('names and sentences are replaced', () => {
    const [{ message, code }] = parse(
      project('calc', german).parser('stop'),
      'print 1 + ;',
    ).diagnostics;
    expect([message, code]).toEqual([
      '„;“ ist hier unerwartet; möglich wäre ein Ausdruck',
      'syntax/unexpected-token',
    ]);
  });

  test('all can be made errors, and the spec keeps its wording', () => {
    const said = (text: string) =>
      parse(project('calc', text).parser('models'), 'print (1;').diagnostics[0];
    expect(said('').severity).toBe('warning');
    expect(said('severity: error')).toEqual({ ...said(''), severity: 'error' });
  });
});

describe('checks', () => {
  test.each([
    ['version: 2\n[future]\n', '1 error newer-catalogue'],
    ['version: one', '1 error invalid-value'],
    ['what is this', '1 error catalogue-syntax'],
    ['[eror]\nexample: x', '1 error unknown-section'],
    ['[error]\nmessage: m', '1 error incomplete-entry'],
    ['[mistake]\nexample: var a', '2 error incomplete-entry'],
    ['[error]\nexample: let ;\nmesage: m', '3 error unknown-field'],
    ['[error]\nexample: let ;\nhelp: a\nhelp: b', '4 error duplicate-field'],
    ['[error]\nexample: let ;\ncode: two words', '3 error invalid-value'],
    ['[error]\nexample: let ;\n\nmessage: {fond}', '4 error unknown-parameter'],
    ['[sentences]\nafter: {next}', '2 error unknown-parameter'],
    ['[sentences]\nconstructor: x', '2 warning unknown-sentence'],
    ['[names]\nexp: x', '2 warning unknown-symbol'],
    ['[error]\nexample: print 1;', '2 warning stale-example'],
    ['[error]\nexample: print 1', '2 warning unfinished-example'],
    ['[error]\nafter: print ) 1', '2 warning stale-example'],
    ['[mistake]\nexample: var a\nmeant: val a', '3 warning stale-example'],
    ['[mistake]\nexample: print 1\nmeant: print  1', '3 warning unusable-mistake'],
    ['[error]\nexample: let = 1\n[error]\nexample: print 1; let ;', '4 warning clashing-entries'],
    [
      '[mistake]\nexample: var a\nmeant: let a\n[mistake]\nexample: var b\nmeant: print b',
      '5 warning clashing-entries',
    ],
  ])('%j', (text, problem) => expect(problems(text)).toEqual([problem]));

  test('an example that the grammar comes to allow is reported, and the parser is still built', () => {
    const text = '[error]\nexample: x = 1;\nmessage: m';
    const edit = (grammar: string) =>
      grammar.replace('statement\n    :', "statement\n    : NAME '=' expr |");
    expect([problems(text), problems(text, edit)]).toEqual([[], ['2 warning stale-example']]);
    expect(parse(project('calc', text, edit).parser(), 'x = 1;').diagnostics).toEqual([]);
  });

  test('an error stops the build', () => {
    expect(() => project('calc', '[error]').parser()).toThrow('the catalogue has errors');
  });
});
