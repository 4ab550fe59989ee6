import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../../src/main/engine/text/range';
import { fuzzSettings } from '../../support/fuzz';
import { grammarOf, randomGrammars, sentencesOf } from '../../support/grammars';
import { compileTexts } from '../../support/project';

/** The grammar after each of its LL(1) fixes. */
function fixedGrammars(grammar: string) {
  const { problems } = compileTexts({ grammar, manifest: { tables: 'll1' } });
  const fixes = problems.flatMap(({ code, fixes = [] }) =>
    /^(left|first)-/.test(code) ? fixes : [],
  );
  return [...new Set(fixes)].map(({ edits }) => applyEdits(grammar, edits));
}

const lines = (...all: string[]) => ['%%', ...all, ''].join('\n');

test.each([
  [
    'comments move with their alternatives when left recursion goes',
    lines(
      'e /* sums */',
      "  : e '+' /* then */ 'n'  // add",
      '  // the simplest',
      "  | 'n' { f(); /* in C */ }  /* one */",
      '      // more on one',
      "  | e /* first */ '-' 'n'",
      '  ; // after',
    ),
    lines(
      'e /* sums */',
      '  // the simplest',
      "  : 'n' e_tail { f(); /* in C */ } /* one */",
      '    // more on one',
      '  ;',
      '',
      'e_tail',
      "  : '+' /* then */ 'n' e_tail // add",
      "  | /* first */ '-' 'n' e_tail",
      '  | %empty',
      '  ; // after',
    ),
  ],
  [
    'comments move with their alternatives when a beginning is factored out',
    lines("s: 'a' // A", "   'b' /* AB */ | 'c' /* C */;", "s: 'a' // only A"),
    lines(
      's',
      "  : 'a' s_rest",
      "  | 'c' /* C */",
      '  ;',
      '',
      's_rest',
      '  : // A',
      "    'b' /* AB */",
      '  | %empty // only A',
      '  ;',
      '',
    ),
  ],
  [
    'a rule that is folded into another takes its comments along, or leaves them in its place',
    lines("s: t 'a' | 'b';", "t /* inner */ : s 'c' /* again */;"),
    lines(
      's',
      "  : 'b' s_tail",
      '  ;',
      '',
      's_tail',
      "  : 'c' 'a' s_tail /* again */",
      '  | %empty',
      '  ;',
      '/* inner */',
      '',
    ),
  ],
  [
    'references, types, modifiers and useless alternatives stay',
    lines(
      `e[sum]: e "//" <int>{ g(); }[mid] 'n'[right] %prec 'n' { h(); } | never 'x' /* later */ | 'n';`,
      'never: never;',
    ),
    lines(
      'e[sum]',
      "  : 'n' e_tail",
      "  | never 'x' /* later */",
      '  ;',
      '',
      'e_tail',
      `  : "//" <int>{ g(); }[mid] 'n'[right] e_tail %prec 'n' { h(); }`,
      '  | %empty',
      '  ;',
      'never: never;',
    ),
  ],
])('%s', (_, grammar, fixed) => {
  expect(fixedGrammars(grammar)).toEqual([fixed]);
  const withCrlf = (text: string) => text.replaceAll('\n', '\r\n');
  expect(fixedGrammars(withCrlf(grammar))).toEqual([withCrlf(fixed)]);
});

test('a fix keeps the language, and each comment once, wherever it stands', () => {
  const gap = fc.constantFrom(
    ' ',
    ' ',
    '\n',
    ' /* # */ ',
    ' // #; |\n',
    '\n/* #\n*/',
    '\n  // #\n  ',
  );
  const commented = fc
    .tuple(randomGrammars(), fc.infiniteStream(gap), fc.boolean())
    .map(([text, gaps, hasSemicolons]) => {
      let count = 0;
      return (hasSemicolons ? text : text.replaceAll(';', ''))
        .replace(/(?<=%%\n[^]*)(?:\s|(?=:))/g, () => gaps.next().value)
        .replaceAll('#', () => `#${count++}`);
    });
  const commentsIn = (text: string) => [...(text.match(/\/\/.*|\/\*[^]*?\*\//g) ?? [])].sort();
  const property = fc.property(commented, (grammar) => {
    for (const fixed of fixedGrammars(grammar)) {
      expect(commentsIn(fixed), fixed).toEqual(commentsIn(grammar));
      expect(sentencesOf(grammarOf(fixed), 4), fixed).toEqual(sentencesOf(grammarOf(grammar), 4));
    }
  });
  fc.assert(property, { ...fuzzSettings(150), endOnFailure: true });
});
