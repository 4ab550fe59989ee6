import { describe } from 'vitest';
import { BRACES, LINES, mends, SCRIPT } from '../../../support/convention-languages';

describe('half-typed code keeps what was typed', () => {
  mends(BRACES, [
    [
      'a = b.\nc = 1;',
      'a = b.__missing__;\nc = 1;',
      '2: expected ";" or an operator after "c", found "="',
    ],
    [
      'a = b +\nlet c = 1;',
      'a = b + __missing__;\nlet c = 1;',
      '1: expected an expression and ";" after "+"',
    ],
    [
      'f(a,\nc = 1;',
      'f(a, __missing__);\nc = 1;',
      '1: expected an expression, ")" and ";" after ","',
    ],
    ['if a {\n  f(\n}', 'if a {\n  f();\n}', '2: missing ")" and ";" after "("'],
    ['f(a *);', 'f(a * __missing__);', '1: expected an expression after "*", found ")"'],
    [
      'a = b and < 2;',
      'a = b and __missing__ < 2;',
      '1: expected an expression after "and", found "<"',
    ],
    ['a = f()*;', 'a = f();', '1: extra "*" before ";"'],
  ]);
  for (const texts of [LINES, SCRIPT]) {
    mends(texts, [
      [
        'a = b +\nc = 1\n',
        'a = b + __missing__\nc = 1\n',
        '1: expected an expression after "+", found end of line',
      ],
    ]);
  }
});

describe('a line break that is not allowed', () => {
  const after = (mark: string) => `1: a line break is not allowed after "${mark}"`;
  mends(LINES, [
    ['a = b +\n  c\n', 'a = b + c\n', after('+')],
    ['f(a, # first\n\n  b)\n', 'f(a, b) # first\n', after(',')],
    ['a = b\r\n  * c\r\n', 'a = b * c\r\n', '2: a line break is not allowed before "*"'],
  ]);
  mends(SCRIPT, [
    ['a = b +\n    c\nf()\n', 'a = b + c\nf()\n', after('+')],
    ['if a <\n    b:\n    f()\n', 'if a < b:\n    f()\n', after('<')],
  ]);
});

describe('blocks by indentation', () => {
  mends(SCRIPT, [
    ['if a\n  f()\n', 'if a:\n  f()\n', '1: missing ":" after "a"'],
    ['if a:\n  f(g(1\nh()\n', 'if a:\n  f(g(1))\nh()\n', '2: missing ")" twice after "1"'],
    ['if a:\nf()\n', 'if a:\nf()\n', '2: missing indentation before "f"'],
  ]);
});
