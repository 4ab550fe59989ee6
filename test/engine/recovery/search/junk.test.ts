import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fuzzSettings } from '../../../support/fuzz';
import { exampleTexts, parse, parserFor } from '../../../support/project';
import { SCRIPT, SETTINGS, TEMPLATE } from '../../../support/stateful-lexers';
import { expectStrategyProperties } from '../../../support/strategy-properties';

const PROSE = `This is a paragraph that somebody pasted here by mistake, and it
goes on for a while. It has commas, full stops (and brackets) too;
nobody would call it a program, if they were asked to do so.`;
const MARKS = ') ] if = , * ( else } 1 < , , x ; . . while : [ = = ) y y } + ;';

const [c, pascal, json] = ['c', 'pascal', 'json'].map((name) =>
  parserFor(exampleTexts(name), 'search'),
);

describe.each([
  ['C', c, 'int f(int a) {\n  int b = a;\n', '\n  b = b * 2;\n  g(a, b);\n  return b§;§\n}\n'],
  [
    'Pascal',
    pascal,
    'program p;\nbegin\n  a := 1;\n',
    '\n  b := a + 2;\n  a := b;\n  b := 3§;§\n  a := 4\nend.',
  ],
  ['a script', parserFor(SCRIPT, 'search'), 'a = 1\n', '\nb = a + 2\nc = f(b, 1)\nb = f(3, 4§)§\n'],
])('in %s', (_, parser, before, after) => {
  test.each([
    ['prose', PROSE],
    ['marks', MARKS],
  ])('%s is reported once and left alone, and a later error is repaired', (_, junk) => {
    const { reports, fixed } = parse(parser, before + junk + after.replace(/§.§/, ''));
    expect(reports.map(({ method }) => method)).toEqual(['skip', 'edit']);
    expect(fixed).toBe(before + junk + after.replaceAll('§', ''));
  });
});

test.each([
  ['commas in a list', json, `[${'[1] '.repeat(20)}]`, 19],
  ['a semicolon on each line', c, `void f() {\n${'  g()\n'.repeat(20)}}\n`, 20],
  [
    'a closer of code on each line',
    parserFor(TEMPLATE, 'search'),
    'Hi <% a.b, you are a b.\n'.repeat(20),
    20,
  ],
  ['a bracket on each line', c, `void f() {\n${'  g(a, b;\n'.repeat(20)}}\n`, 20],
])('a habit of leaving out %s is repaired each time', (_, parser, text, missing) => {
  const { reports, tokens, fixed } = parse(parser, text);
  expect(reports.every(({ repaired }) => repaired)).toBe(true);
  expect(reports.flatMap(({ edits }) => edits)).toHaveLength(missing);
  expect(parse(parser, fixed)).toMatchObject({ reports: [], tokens });
});

test.each([
  ['C', exampleTexts('c'), 'int a = 1;'],
  ['a script', SCRIPT, 'a = f(1)\n'],
  ['settings', SETTINGS, 'a = [b c];'],
  ['a template', TEMPLATE, '<% a.b %>'],
])('taking repairs back leaves reports, edits and tree sound, in %s', (_, texts, code) => {
  const [parser, judge] = [parserFor(texts, 'search'), parserFor(texts, 'stop')];
  // A sentence of samples has no margins.
  const acceptsSuperset = texts === SCRIPT;
  const pieces = [code, code.repeat(3), '\n', '\n  ', '<%', '%>', '/*', ...'ab1=;,.()[]{}"? '];
  const junk = fc.array(fc.constantFrom(...pieces), { minLength: 15, maxLength: 40 });
  fc.assert(
    fc.property(junk, (parts) =>
      expectStrategyProperties({ parser, judge, acceptsSuperset }, parts.join(' ')),
    ),
    fuzzSettings(25),
  );
});
