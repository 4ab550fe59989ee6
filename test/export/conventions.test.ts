import { expect, test } from 'vitest';
import { scratch } from '../support/cli';
import { TWO_WORDS } from '../support/convention-languages';
import { exported } from '../support/exported';
import { parse, parserFor } from '../support/project';

const exportedParse = () =>
  exported(scratch({ 'g.y': TWO_WORDS.grammar, 'g.l': TWO_WORDS.lexer! })).parse;

test('an export mends two foreign words for one idea together, as Emend does', () => {
  const text = 'if a then\n  if b then\n    c;\n  fi;\nendif;\n';
  const { diagnostics } = exportedParse()(text);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    '"fi" should be "end if" in 2 places',
  ]);
  expect(diagnostics).toEqual(parse(parserFor(TWO_WORDS, 'search'), text).diagnostics);
});

test('a caller’s lexer can pass on text that is no token', () => {
  const tokens = [{ type: 'NAME', text: 'a' }, { type: '$undefined', text: '?' }, { type: ';' }];
  expect(exportedParse()(tokens).diagnostics).toMatchObject([
    { message: 'stray "?"', repaired: true },
  ]);
});
