import fc from 'fast-check';
import { expect, test } from 'vitest';
import { END } from '../../../src/main/engine/runtime/ids';
import { openScanner } from '../../../src/main/engine/runtime/scanner/scanner';
import { TokenList } from '../../../src/main/engine/runtime/token-list';
import { fuzzSettings } from '../../support/fuzz';
import { compileTexts } from '../../support/project';

/** It backs up, changes its condition, looks at the start of a line, and tells letters beyond ASCII apart. */
const { scanner: tables } = compileTexts({
  grammar: '%token WORD GREEK NUMBER MARK QUOTED\n%%\ns: WORD | GREEK | NUMBER | MARK | QUOTED ;',
  lexer: `%x NOTE
%%
^" "*"#" return MARK;
[a-zé]+ return WORD;
"λ"+|"😀" return GREEK;
[0-9]+("."[0-9]+)? return NUMBER;
\\"[^"]*\\" return QUOTED;
"{" BEGIN(NOTE);
<NOTE>"}" BEGIN(INITIAL);
<NOTE>[^}] ;
[ \\n] ;`,
}).context.language;

const listed = ({ kinds, starts, ends, count }: TokenList) =>
  [kinds, starts, ends].map((column) => column.subarray(0, count).join()).join('\n');

test('the hot loop gives the tokens of one match at a time, however its scanners take turns', () => {
  const parts = fc.constantFrom(
    ...'a é λ 😀 \ud83d 漢 1 . # " { }'.split(' '),
    ' ',
    '\n',
    '\r\n',
    '\r',
    'word '.repeat(40),
  );
  const texts = fc
    .tuple(fc.array(parts), fc.integer({ min: 1, max: 60 }))
    .map(([chosen, times]) => chosen.join('').repeat(times));
  const property = fc.property(
    texts,
    texts,
    fc.constantFrom(1, 7, 5000),
    (first, second, limit) => {
      const runs = [first, second].map((text) => ({
        text,
        scanner: openScanner(tables, text),
        tokens: new TokenList(),
      }));
      const isOpen = ({ tokens }: (typeof runs)[0]) => tokens.kinds[tokens.count - 1] !== END;
      while (runs.some(isOpen))
        for (const run of runs.filter(isOpen)) run.scanner.fill(run.tokens, limit);
      for (const { text, tokens } of runs) {
        const [scanner, stepped] = [openScanner(tables, text), new TokenList()];
        while (scanner.step(stepped) !== END);
        expect(listed(tokens)).toBe(listed(stepped));
      }
    },
  );
  fc.assert(property, fuzzSettings(300));
});
