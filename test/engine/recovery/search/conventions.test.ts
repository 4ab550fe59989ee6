import { describe, expect, test } from 'vitest';
import {
  BRACES,
  LINES,
  mends,
  PARTS,
  QUERIES,
  SCRIPT,
  TWO_WORDS,
} from '../../../support/convention-languages';
import { exampleTexts, parse, parserFor } from '../../../support/project';

const inC = (line: string) => `int f(int a, int b) { ${line} }`;
const inPascal = (line: string) => `program p(input); begin ${line} end.`;

describe("another language's spelling", () => {
  mends(BRACES, [
    ['x = a&&b;', 'x = a and b;', '1: "&&" should be "and"'],
    ['x = !a;', 'x = not a;', '1: "!" should be "not"'],
    ['x = a != b;', 'x = a ~= b;', '1: "!=" should be "~="'],
    ['x = a <> b;', 'x = a ~= b;', '1: "<>" should be "~="'],
    ['x = a === b;', 'x = a == b;', '1: "===" should be "=="'],
    ['x = a % 2;', 'x = a mod 2;', '1: "%" should be "mod"'],
    ['var x = 2;', 'let x = 2;', '1: "var" should be "let"'],
    ['x = a || !b;', 'x = a or not b;', '1: "||" should be "or", and "!" should be "not"'],
  ]);
  mends(
    exampleTexts('c'),
    [
      ['a = a and b;', 'a = a && b;', '1: "and" should be "&&"'],
      ['a = a mod b;', 'a = a % b;', '1: "mod" should be "%"'],
      [
        'if (a) b++; elif (b) a++;',
        'if (a) b++; else if (b) a++;',
        '1: "elif" should be "else if"',
      ],
      ['a = f(2b);', 'a = f(2 * b);', '1: missing "*" after "2"'],
    ],
    inC,
  );
  mends(exampleTexts('json'), [['[None]', '[null]', '1: "None" should be "null"']]);
  mends(QUERIES, [
    ['FIND a AMONG b HAVING c && d;', 'FIND a AMONG b HAVING c AND d;', '1: "&&" should be "AND"'],
  ]);
});

describe('words that shape blocks', () => {
  const chain = (word: string) =>
    `while a\n  if b\n    c\n  ${word} d\n    e\n  ${word} f\n    g\n  end\nend\n${'h = 1\n'.repeat(200)}`;
  const closed = (last: string) => `while a\n  if b\n  else if c\n  end\n  end\n${last}d\n`;
  mends(LINES, [
    [chain('else if'), chain('elseif'), '4: "else if" should be "elseif" in 2 places'],
    ['if a\nelif b\nend\n', 'if a\nelseif b\nend\n', '2: "elif" should be "elseif"'],
    ['if a\n  b\nfi\nc\nd\n', 'if a\n  b\nend\nc\nd\n', '3: "fi" should be "end"'],
    ['if a\n  b\nend if\n', 'if a\n  b\nend\n', '3: "end if" should be "end"'],
    [closed(''), closed('end\n'), '6: missing "end" here or nearby'],
    [
      'if a\n  while b\n    c\n  d\nend\n',
      'if a\n  while b\n    c\n  end\n  d\nend\n',
      '6: expected a statement, "elseif", "else", "end" or end of line, found end of input',
    ],
  ]);
  mends(SCRIPT, [
    [
      'if a:\n  f()\nelse if b:\n  g()\n',
      'if a:\n  f()\nelif b:\n  g()\n',
      '3: "else if" should be "elif"',
    ],
  ]);
});

describe('a closer of two words', () => {
  mends(TWO_WORDS, [
    ['if a then\n  b;\nfi;\nc;\n', 'if a then\n  b;\nend if;\nc;\n', '3: "fi" should be "end if"'],
  ]);
});

describe('clauses in the wrong order', () => {
  const belongs = (line: number, late: string, early: string) =>
    `${line}: the "${late}" clause belongs before the "${early}" clause`;
  mends(QUERIES, [
    [
      'find a among b sorted c,d having e<1 and f;',
      'find a among b having e<1 and f sorted c,d;',
      belongs(1, 'having', 'sorted'),
    ],
    ['among b find a, c;', 'find a, c among b;', belongs(1, 'find', 'among')],
    ['find a having c among b;', 'find a among b having c;', belongs(1, 'among', 'having')],
    [
      'find a among b\nfirst 3 -- few\nhaving c\n  and d; -- both\n',
      'find a among b\nhaving c\n  and d -- both\nfirst 3; -- few\n',
      belongs(3, 'having', 'first'),
    ],
    [
      'find a among b\nfind c among d;',
      'find a among b;\nfind c among d;',
      '1: missing ";" after "b"',
    ],
  ]);
  mends(PARTS, [
    [
      'const a = 1;\n[ does\n  nothing ]\nproc p start end;\n[ state ]\nvar x; [ left ]\n  y;\nstart end',
      'const a = 1;\n[ state ]\nvar x; [ left ]\n  y;\n[ does\n  nothing ]\nproc p start end;\nstart end',
      belongs(6, 'var', 'proc'),
    ],
    [
      'var x;\nconst a = 1; b = 2;\nstart end',
      'const a = 1; b = 2;\nvar x;\nstart end',
      belongs(2, 'const', 'var'),
    ],
  ]);
  mends(BRACES, [
    [
      'try { a(); } finally { b(); } catch e { c(); }',
      'try { a(); } catch e { c(); } finally { b(); }',
      belongs(1, 'catch', 'finally'),
    ],
  ]);
  test('a statement is no clause', () => {
    const { fixed } = parse(parserFor(BRACES, 'search'), 'if a { }\nlet b = 1;\nelse { }');
    expect(fixed).toMatch(/^if a { }\nlet b = 1;/);
  });
  mends(SCRIPT, [
    [
      'if a:\n  f()\nelse:\n  g()\nelif b:\n  h()\n  k()\nz()\n',
      'if a:\n  f()\nelif b:\n  h()\n  k()\nelse:\n  g()\nz()\n',
      belongs(5, 'elif', 'else'),
    ],
  ]);
});

describe('chains of comparisons', () => {
  const chained = '1: comparisons cannot be chained; join them with "and"';
  const combined = '1: comparisons cannot be combined without parentheses';
  mends(BRACES, [
    ['x = a == b == c;', 'x = a == b and b == c;', chained],
    [
      'x = 0 < f(a<b)+1 < c < 9 or d;',
      'x = 0 < f(a<b)+1 and f(a<b)+1 < c and c < 9 or d;',
      chained,
    ],
  ]);
  mends(
    exampleTexts('pascal'),
    [
      ['if 1 < x < 9 then y', 'if (1 < x) and (x < 9) then y', chained],
      ['if x = 1 or y = 2 then z', 'if (x = 1) or (y = 2) then z', combined],
    ],
    inPascal,
  );
  const grammar = "%nonassoc '<'\n%%\ne: e '<' e | '(' e ')' | 'n' ;";
  mends({ grammar, lexer: '%%\n[n<()] return yytext[0];\n' }, [['n<n<n', '(n<n)<n', combined]]);
});
