import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findPunctuation } from '../../../../src/main/engine/compile/punctuation';
import { findEnclosures } from '../../../../src/main/engine/compile/strategies/search/enclosures';
import { SCRIPT } from '../../../support/convention-languages';
import {
  compileTexts,
  exampleTexts,
  ONE_CHARACTER_TOKENS,
  parserFor,
  type Texts,
} from '../../../support/project';
import { describeShared, readShared, sharedPath } from '../../../support/shared';

function punctuationOf(texts: Texts) {
  const { grammar, language } = compileTexts(texts).context;
  const { brackets, separators, terminator } = findPunctuation(grammar, language);
  const label = (terminal?: number) => language.terminals[terminal ?? -1]?.label;
  return {
    brackets: [...brackets].map((pair) => pair.map(label).join('…')),
    separators: separators.map(label),
    terminator: label(terminator),
  };
}

describe('punctuation', () => {
  test('JSON has no terminator', () => {
    const expected = { brackets: ['[…]', '{…}'], separators: [','], terminator: undefined };
    expect(punctuationOf(exampleTexts('json'))).toEqual(expected);
  });

  test('words can be brackets, and share a closer', () => {
    expect(punctuationOf(exampleTexts('pascal')).brackets).toEqual(
      expect.arrayContaining(['begin…end', 'case…end', 'record…end', 'repeat…until']),
    );
  });

  test('is known by its use, whatever it looks like', () => {
    const grammar = "%%\nfile: %empty | file fact ;\nfact: term '!' ;\nterm: 'n' | '<' term '>' ;";
    const expected = { brackets: ['<…>'], separators: [], terminator: '!' };
    expect(punctuationOf({ grammar, lexer: ONE_CHARACTER_TOKENS })).toEqual(expected);
  });

  test('brackets may follow the list that they add to', () => {
    const grammar = "%%\ntext: %empty | text 'x' | text '<' 'n' '>' ;";
    expect(punctuationOf({ grammar, lexer: ONE_CHARACTER_TOKENS }).brackets).toEqual(['<…>']);
  });

  test('the margins of the indentation setting are brackets', () => {
    const { brackets, terminator } = punctuationOf(SCRIPT);
    expect(brackets).toContain('indentation…end of block');
    expect(terminator).toBe('end of line');
  });

  test('so are marks that stand for margins, and a semicolon between statements ends none', () => {
    const grammar = `%%
lines: line | lines line ;
line: simples '$' | simples ';' '$' | 'i' ':' '$' '>' lines '<' ;
simples: 'n' | simples ';' 'n' ;`;
    const expected = { brackets: ['>…<'], separators: [';'], terminator: '$' };
    expect(punctuationOf({ grammar, lexer: ONE_CHARACTER_TOKENS })).toEqual(expected);
  });

  test.each(['\\n', '\\n[ \\n]*', '(#.*)?\\r?\\n'])(
    'a line break as %s is the terminator',
    (rule) => {
      const grammar = `%token EOL "end of line"\n%%\nlines: %empty | lines line EOL ;\nline: 'n' | line ';' 'n' ;`;
      const lexer = `%%\n${rule} return EOL;\n[n;] return yytext[0];\n`;
      expect(punctuationOf({ grammar, lexer }).terminator).toMatch(/^(\n|end of line)$/);
    },
  );
});

test.each([
  ['c', [`" " \\`, `' ' \\`, '/* */ ', '//  ']],
  ['pascal', [`' ' '`, '{ } ', '(* *) ']],
  ['calc', ['#  ']],
])('the strings and comments of %s are found in its lexer', (example, expected) => {
  const enclosures = findEnclosures(compileTexts(exampleTexts(example)).context.language);
  expect(enclosures.map(({ open, close, escape }) => `${open} ${close} ${escape}`)).toEqual(
    expected,
  );
});

describeShared('the C example', () => {
  test('accepts every fixed program of the corpus', () => {
    const parser = parserFor(exampleTexts('c'), 'stop');
    const names = readdirSync(sharedPath('corpus/c')).filter((name) => name.endsWith('.fixed.c'));
    expect(names).toHaveLength(400);
    const isRefused = (name: string) =>
      parser.parse(readShared('corpus/c', name)).reports.length > 0;
    expect(names.filter(isRefused)).toEqual([]);
  });
});
