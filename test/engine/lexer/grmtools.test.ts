import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isGrmtoolsLexer } from '../../../src/main/engine/lexer/grmtools/recognise';
import { fuzzSettings } from '../../support/fuzz';
import { compileTexts } from '../../support/project';
import { grammarUsing, tokensOf } from '../../support/reader-cases';
import { TOKEN_NAMES } from './random-lexers';

test.each([
  ['only skips', '[ \\t]+ ;\n"a" ;'],
  ['a comment that ends in quotes', '"+" return PLUS; // "+"'],
  ['a line of an action', 'a {\n#include "a.h"\n}'],
  ['a line of an action, among skips', 'a { f() ;\n#include "a.h"\n} ;'],
  ['a line of a comment', 'a ; /* as in\nsee "B"\nor "C"\n*/ ;'],
  ['a line of a block of code', '%{\n#include "a.h"\n#include "b.h"\n%}'],
  ['a continued line', 'a puts( \\\n#x "b"\n) ;'],
  ['a pattern over several lines', '(?x: "a"\n"b" "c"\n) ;'],
  ['a pattern with a blank and no action', `"a 'b"'\n[a ']'`],
  ['code after the rules', 'a ;\n%%\n#include "a.h"'],
])('a Flex file is not taken for one of grmtools: %s', (_, rules) => {
  expect(isGrmtoolsLexer(`%%\n${rules}\n`)).toBe(false);
});

test.each([
  ['with CRLF and a byte order mark', '\ufeff%x S\r\n%%\r\n[ ]+ ;\r\na "A"\r\n'],
  ['with a slip in its first rule', '%%\na A\nb "B"\nc "C"\n'],
  ['that only skips, if it says so', '%grmtools{}\n%%\n\\s+ ;\n'],
])('a lexer for grmtools is recognised %s', (_, text) => {
  expect(isGrmtoolsLexer(text)).toBe(true);
});

/** Patterns that mean the same in JavaScript, which differs where a repeat can be empty. */
const { solid } = fc.letrec<{ solid: string; any: string }>((tie) => ({
  solid: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', 'b', '.', '[ab]', '[^a]', '\\n', '\\w', '\\s'),
    fc.tuple(tie('any'), tie('solid')).map((parts) => parts.join('')),
    fc.tuple(tie('solid'), tie('any')).map((parts) => parts.join('')),
    fc.tuple(tie('solid'), tie('solid')).map(([a, b]) => `(?:${a}|${b})`),
    fc
      .tuple(tie('solid'), fc.constantFrom('+', '+?', '{1,2}', '{2,}?'))
      .map(([a, b]) => `(${a})${b}`),
  ),
  any: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('', '$', '^', '\\b', '\\B'),
    fc.tuple(tie('solid'), fc.constantFrom('*', '*?', '?', '??')).map(([a, b]) => `(${a})${b}`),
    tie('solid'),
  ),
}));

/** As grmtools scans: each rule's own match in the rest of the text, and the first of the longest. */
function backtrackingTokens(patterns: string[], text: string) {
  const tokens = [];
  for (let rest = text; rest;) {
    const lengths = patterns.map((it) => new RegExp(it, 'msy').exec(rest)?.[0].length ?? 0);
    const longest = Math.max(...lengths);
    const name = longest > 0 ? TOKEN_NAMES[lengths.indexOf(longest)] : '$undefined';
    tokens.push({ name, text: rest.slice(0, longest || 1) });
    rest = rest.slice(longest || 1);
  }
  return tokens;
}

test('the tokens are those of a backtracking matcher, unless a warning says otherwise', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aaabb \n'), maxLength: 10, size: 'max' });
  const texts = fc.array(text, { minLength: 20, maxLength: 20 });
  const rules = fc.array(solid, { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.noBias(rules), texts, (patterns, texts) => {
    const lexer = `%%\n${patterns.map((it, n) => `${it} "${TOKEN_NAMES[n]}"\n`).join('')}`;
    const grammar = grammarUsing(TOKEN_NAMES.join(' '));
    const { language, problems } = compileTexts({ grammar, lexer });
    fc.pre(!problems.some(({ code }) => code === 'unchecked-assertion' || code === 'limit'));
    for (const text of texts) {
      expect(tokensOf(language!, text), text).toEqual(backtrackingTokens(patterns, text));
    }
  });
  fc.assert(property, fuzzSettings(150));
});
