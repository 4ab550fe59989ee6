import { expect, test } from 'vitest';
import { splitCommand } from '../../src/main/project/split-command';

test.each([
  ['  ./lex  -q ', ['./lex', '-q']],
  [`"my lexer" 'a "b"' --x="1 2"3 ''`, ['my lexer', 'a "b"', '--x=1 23', '']],
  [String.raw`a\ b "c\"\d" '\'`, ['a b', 'c"\\d', '\\']],
  ['lex $HOME ~ *.y "|" a>b', ['lex', '$HOME', '~', '*.y', '|', 'a>b']],
])('%s', (line, words) => expect(splitCommand(line, true)).toEqual(words));

test('on Windows a backslash is itself', () => {
  expect(splitCommand(String.raw`"C:\my tools\" .\lex`, false)).toEqual([
    'C:\\my tools\\',
    '.\\lex',
  ]);
});

test.each([
  [' ', 'is empty'],
  ['lex "a', 'has a " that is not closed'],
  ['lex \\', 'ends in a backslash'],
  ['lex | sort', 'no shell reads the lexer command, so | would not work'],
  ['lex 2>/dev/null', 'no shell'],
])('%j is refused', (line, fault) => expect(() => splitCommand(line, true)).toThrow(fault));
