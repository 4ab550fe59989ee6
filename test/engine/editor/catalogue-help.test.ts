import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  catalogueCompletions,
  catalogueHover,
} from '../../../src/main/engine/editor/files/catalogue-help';
import { occurrenceAt } from '../../../src/main/engine/editor/files/occurrences';
import { outlineOfFile } from '../../../src/main/engine/editor/files/outline';
import { definitionsOf } from '../../../src/main/engine/editor/files/references';
import { rename } from '../../../src/main/engine/editor/files/rename';
import { applyEdits } from '../../../src/main/engine/text/range';
import { ASSIGNMENTS } from '../../support/assignments';
import { fuzzSettings } from '../../support/fuzz';
import { compileTexts } from '../../support/project';

/** The cursor stands at the `^`. */
const at = (marked: string) =>
  [
    compileTexts({ ...ASSIGNMENTS, messages: marked.replace('^', '') }),
    marked.indexOf('^'),
  ] as const;
const labelsAt = (marked: string) =>
  catalogueCompletions(...at(marked)).items.map((it) => it.label);
const SECTIONS = ['[error]', '[mistake]', '[names]', '[sentences]'];
const PARAMETERS = ['{found}', '{previous}', '{next}', '{expected}', '{original}'];

describe('completion', () => {
  test.each([
    ['version: 1\n^', ['severity', ...SECTIONS]],
    ['[^', SECTIONS],
    [
      '[mistake]\nexample: a\nhelp: b\nm^',
      ['example', 'meant', 'match', 'message', 'code', 'severity'],
    ],
    ['[error]\nmatch: ^', ['place', 'token', 'text']],
    ['[mistake]\nmatch: a^', ['place', 'anywhere', 'text']],
    ['severity:^', ['error', 'warning']],
    ['[error]\nmessage: not {^', PARAMETERS],
    ['[error]\nhelp:\n  | one\n  | two {f^', PARAMETERS],
    ['[sentences]\nwrong-token: {^', ['{old}', '{new}']],
    ['[error]\nmessage: a {{^', []],
    ['[error]\nmessage: a wor^', []],
    ['[error]\nexample: if x {^', []],
    ['[error]\n#mess^', []],
    ['[constructor]\nm^', []],
  ])('%j', (marked, labels) => expect(labelsAt(marked)).toEqual(labels));

  test('names are the symbols that have none yet', () => {
    const labels = labelsAt('[names]\nvalue: a value\no^');
    expect(labels).toEqual(expect.arrayContaining(['operand', 'NUMBER', "';'"]));
    expect(labels).not.toContain('value');
  });

  test.each([
    ['[mis^]', '[mistake]', '[mistake]\nexample: \nmeant: '],
    ['[sentences]\nquo^', 'quoted', '[sentences]\nquoted: "{text}"'],
    ['[error]\n  he^', 'help', '[error]\n  help: '],
    ['[error]\nhe^p: so', 'help', '[error]\nhelp: so'],
    ['[error]\nhelp: {fo^nd} here', '{found}', '[error]\nhelp: {found} here'],
    ['[error]\nhelp: {^here', '{found}', '[error]\nhelp: {found}here'],
  ])('%j takes %s', (marked, label, result) => {
    const { start, end = start, items } = catalogueCompletions(...at(marked));
    const { insert = label, tail = '' } = items.find((item) => item.label === label)!;
    expect(applyEdits(marked.replace('^', ''), [{ start, end, insert: insert + tail }])).toBe(
      result,
    );
  });

  test('what is replaced lies around the cursor, in any text', () => {
    const pieces = [
      '[error]',
      '[names]',
      '[sentences]',
      '\n',
      ' ',
      '|',
      '#',
      ':',
      '{',
      'help',
      'x',
    ];
    const text = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(''));
    fc.assert(
      fc.property(text, text, (before, after) => {
        const { start, end = before.length } = catalogueCompletions(...at(`${before}^${after}`));
        expect(start).toBeLessThanOrEqual(before.length);
        expect(end).toBeGreaterThanOrEqual(before.length);
      }),
      fuzzSettings(100),
    );
  });
});

test.each([
  ['[mist^ake]', 'a known mistake, with its repair'],
  ['[error]\naf^ter: let', 'a correct beginning: the error is whatever cannot come next'],
  ['[error]\nhelp: after {prev^ious}', 'the token before it'],
  ['[error]\nhelp: the prev^ious one', undefined],
  ['[error]\nmatch: te^xt', 'at this place, if the same text is found'],
])('the hover at %j', (marked, summary) => {
  expect(catalogueHover(...at(marked))?.summary).toBe(summary);
});

test('a name leads to its symbol, and a rename reaches names but no examples or aliases', () => {
  const text = '[names]\nvalue: a value\n"let": let\n\n[error]\nexample: let value;\n';
  const [compilation, offset] = at(text.replace('value', 'val^ue'));
  const value = occurrenceAt(compilation, 'messages', offset)!;
  expect(definitionsOf(compilation, value)).toMatchObject([{ file: 'grammar', name: 'value' }]);
  const renamed = (target: typeof value) => {
    const renaming = rename(compilation, target, 'other');
    const edits = 'edits' in renaming ? renaming.edits : [];
    return applyEdits(
      text,
      edits.filter(({ file }) => file === 'messages'),
    );
  };
  expect(renamed(value)).toBe(text.replace('value:', 'other:'));
  const keyword = occurrenceAt(compilation, 'messages', text.indexOf('"let"'))!;
  expect(keyword.name).toBe('LET');
  expect(renamed(keyword)).toBe(text);
  const outline = outlineOfFile(compilation, 'messages');
  expect(outline.map(({ name }) => name)).toEqual(['value', '"let"', 'let value;']);
});
