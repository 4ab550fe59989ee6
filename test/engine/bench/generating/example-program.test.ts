import { expect, test } from 'vitest';
import { exampleProgram } from '../../../../src/main/engine/bench/generating/example-program';
import type { Texts } from '../../../support/project';
import { compiled, guideOf } from '../../explain/support';

const SUMS = "%token NAME\n%%\nline: e '\\n' ;\ne: e '+' e | NAME ;";
const NAMES = '%%\n[a-z]+ return NAME;\n[+\\n] return yytext[0];\n';

function programOf(texts: Texts) {
  const [reading] = guideOf(texts).conflicts.explain(0).examples[0].readings;
  return exampleProgram(compiled(texts).context, reading.terminals);
}

test.each([
  ['with blanks', `${NAMES}" " ;\n`, 'a + b + c\n'],
  ['without the blanks that its lexer refuses', `${NAMES}. return yytext[0];\n`, 'a+b+c\n'],
])('an example is written %s, in its own words, and parses', (_, lexer, program) => {
  const texts = { grammar: SUMS, lexer };
  expect(programOf(texts)).toEqual({ program });
  expect(compiled(texts).parser().parse(program).reports).toEqual([]);
});

test('an example that no text stands for says why', () => {
  expect(programOf({ grammar: SUMS, lexer: '%%\n[+\\n] return yytext[0];\n' })).toEqual({
    obstacle: 'no text was found that the lexer reads as NAME',
  });
  expect(programOf({ grammar: SUMS.replace('| NAME', '| error'), lexer: NAMES })).toEqual({
    obstacle: expect.stringContaining('the token error'),
  });
  expect(exampleProgram(compiled(SUMS).context, ['GONE'])).toEqual({
    obstacle: expect.stringContaining('no longer'),
  });
});
