import { expect, test } from 'vitest';
import { findText, type TextSearch } from '../../../src/main/engine/text/find-text';

const TEXT = "%{\n  expr: expr_list '+' Expr;\nété é\n";
const PLAIN = { matchesCase: false, isWholeWord: false, isPattern: false };

const find = (text: string, search: Partial<TextSearch> & { text: string }) => [
  ...findText(text, { ...PLAIN, ...search }),
];

test.each([
  [{ text: 'expr' }, ['2 expr', '2 expr', '2 Expr']],
  [{ text: 'Expr', matchesCase: true }, ['2 Expr']],
  [{ text: 'expr', isWholeWord: true }, ['2 expr', '2 Expr']],
  [{ text: 'É', isWholeWord: true }, ['3 é']],
  [{ text: "'+'", isWholeWord: true }, ["2 '+'"]],
  [{ text: 'e.pr' }, []],
  [{ text: '^%{', isPattern: true }, ['1 %{']],
  [{ text: '_*', isPattern: true }, ['2 _']],
  [{ text: ';\\n.', isPattern: true }, ['2 ;']],
])('%j finds %j', (search, expected) => {
  expect(find(TEXT, search).map(({ line, match }) => `${line} ${match}`)).toEqual(expected);
});

test('a hit comes with its line, or the near part of a long one', () => {
  expect(find(TEXT, { text: '_list' })).toEqual([
    { start: 15, end: 20, line: 2, before: 'expr: expr', match: '_list', after: " '+' Expr;" },
  ]);
  const [{ before, after }] = find(`${'a'.repeat(999)}b${'c'.repeat(999)}`, { text: 'b' });
  expect([before, after]).toEqual([`…${'a'.repeat(40)}`, 'c'.repeat(199)]);
});
