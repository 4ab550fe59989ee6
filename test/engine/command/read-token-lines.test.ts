import { expect, test } from 'vitest';
import { readTokenLines } from '../../../src/main/engine/command/read-token-lines';

function read(output: string, text: string) {
  const tokens = readTokenLines(output, text);
  if (typeof tokens === 'string') return tokens;
  const { kinds, starts, ends, count } = tokens;
  return Array.from(
    { length: count },
    (_, at) => `${kinds[at]}:${text.slice(starts[at], ends[at])}`,
  );
}

test('offsets count bytes', () => {
  expect(read('1 0 2\n2 3 6\n3 6 10\n4 10 13\n5 13 14', 'é €😀\ud800x')).toEqual([
    '1:é',
    '2:€',
    '3:😀',
    '4:\ud800',
    '5:x',
  ]);
});

test('blank lines, CRLF, empty tokens and a last token of kind 0 are taken', () => {
  expect(read('\r\n7 0 0\r\n 8\t0  1 \r\n\r\n9 1 1\r\n0 0 0\r\n\n', 'a')).toEqual([
    '7:',
    '8:a',
    '9:',
  ]);
  expect(read('', 'a')).toEqual([]);
});

test('the tokens of one character’s bytes become one', () => {
  expect(read('-61 0 1\n-87 1 2\n258 2 3\n', 'éa')).toEqual(['-61:é', '258:a']);
});

test('a kind past 32 bits does not wrap round to a token', () => {
  expect(read(`${2 ** 32 + 258} 0 1`, 'a')).toEqual(['-1:a']);
});

test.each([
  ['NAME 0 1', 'line 1, "NAME 0 1", is not three numbers: KIND START END'],
  ['1 0 1\n\n1 1', 'line 3, "1 1", is not three numbers: KIND START END'],
  ['1 -1 1', 'line 1, "1 -1 1", is not three numbers: KIND START END'],
  ['1 2 1', 'line 1, "1 2 1", ends before it starts'],
  ['1 0 4', 'line 1, "1 0 4", ends past the text, whose length in bytes is 3'],
  ['1 0 2\n1 1 3', 'line 2, "1 1 3", starts before the previous token ends, at 2'],
  ['0 0 0\n1 0 1', 'line 2, "1 0 1", follows the end of input, which has the kind 0'],
])('%j is refused', (output, fault) => expect(read(output, 'abc')).toBe(fault));
