import { describe, expect, test } from 'vitest';
import { parse } from '../../../support/project';
import { blocks, c, hashes, json, mends, pascal, script } from './character-languages';

const NEVER_CLOSED = 'this comment is never closed: it needs a "*/"';
const NESTED = 'comments do not nest: the "*/" of this inner one ends the outer one too';
const rewritten = (own: string, typed: string) =>
  `a comment starts with "${own}" here, not with "${typed}"`;

describe('a comment of another language', () => {
  mends(hashes, [
    [`a = 1;\n«//¦#» don't "touch"\nb = 2;`, rewritten('#', '//')],
    ['a = 1; «--¦#» the first\nb = 2;', rewritten('#', '--')],
    ['«;;¦#» one\r\n«;;¦#» and two\r\na = 1;', rewritten('#', ';')],
    ['a = 1;\n«//¦#» b = 2;\n', rewritten('#', '//')],
    ['«/* one\n   two */¦# one\n#   two»\na = 1;', rewritten('#', '/*')],
    ['a = f(1«/* first */,¦ ,» 2);«¦ # first»\n', rewritten('#', '/*')],
  ]);
  mends(blocks, [['a = 1; «# so far¦/* so far */»\nb = 2;', rewritten('/*', '#')]]);
  mends(c, [['int a; «(* a count *)¦/* a count */»\nint b;', rewritten('/*', '(*')]]);
  mends(pascal, [['program p(input); «// a {b}¦(* a {b} *)»\nbegin end.', rewritten('(*', '//')]]);
  mends(script, [['if a:\n    c = 2\n«//¦#» at the margin\n    b = 1\n', rewritten('#', '//')]]);
  mends(json, [
    ["[1, «// it's one¦»\n2]", '"//" starts no comment here, so the repair removes this one'],
  ]);

  test('is not what a string is taken for', () => {
    const text = "program p(input);\nbegin\n  writeln(1\n  ' in all cases');\nend.";
    expect(parse(pascal, text).fixed).toBe(text.replace('1', '1,'));
  });

  test('is not what an operator before code is taken for', () => {
    expect(parse(script, 'a = 8\nb = a // 2\n').fixed).toBe('a = 8\nb = a / 2\n');
  });
});

describe('a comment that is not closed', () => {
  mends(blocks, [
    ['/* all of it«¦ */»\na = 1;\nb = 2;\n', NEVER_CLOSED],
    [`a = 1;\n/* it's one\n   and two«¦ */»\nb = 2;\n`, NEVER_CLOSED],
    ['a = f(1 /* first«¦ */», 2);\n', NEVER_CLOSED],
    ['/* one«¦ */»\na { /* two */\n  b = 2;\n}\n', NEVER_CLOSED],
    ['/* one «* /¦*/» a = 1;\n', 'this comment must end with "*/", not with "* /"'],
  ]);
  mends(c, [
    ['/*\n * one\n * two«¦ */»\nint a;\n', NEVER_CLOSED],
    ['/* one «/*¦*/»\nint a;\n', 'this comment must end with "*/", not with "/*"'],
  ]);

  test('does not take in a later mistake', () => {
    const code = 'a = 1;\n'.repeat(5);
    expect(parse(blocks, `/* one\n${code}b = 2\n${code}`).fixed).toBe(
      `/* one */\n${code}b = 2;\n${code}`,
    );
  });
});

describe('a comment inside another stays out of the code', () => {
  mends(blocks, [['/*\na = 1; «/*¦ » one «*/¦ »\nb = 2; «/*¦ » two «*/¦ »\n*/\nc = 3;', NESTED]]);
  mends(c, [['/* a «/*¦ » b «*/¦ » c */ int a;', NESTED]]);
});

describe('a merge conflict', () => {
  const kept = (side: string, fate: string) =>
    `unresolved merge conflict: the repair keeps its ${side} side, and ${fate} the rest`;
  const MARKERS_ONLY = 'unresolved merge conflict: the repair removes its markers only';
  const off = (...lines: string[]) => lines.map((line) => `«¦# »${line}\n`).join('');
  mends(hashes, [
    [
      `${off('<<<<<<< HEAD')}a = 1;\nb = 2;\n${off('||||||| base', 'a = 0;', '=======', 'a = 3;', ">>>>>>> it's new")}`,
      kept('first', 'comments out'),
    ],
    [
      `${off('<<<<<<< HEAD', 'a = = 1;', '=======')}a = 2;\n${off('>>>>>>> topic')}`,
      kept('second', 'comments out'),
    ],
    ['a = 1;\n«>>>>>>> topic\n¦»b = 2;\n', MARKERS_ONLY],
  ]);
  mends(json, [
    ['[\n«<<<<<<< HEAD\n¦»1,\n«=======\n¦»2,\n«>>>>>>> topic\n¦»3]', MARKERS_ONLY],
    ['[\n«<<<<<<< HEAD¦»\n1\n«=======\n2\n>>>>>>> topic¦»\n]', kept('first', 'removes')],
  ]);
});
