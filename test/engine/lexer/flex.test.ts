import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNDEFINED } from '../../../src/main/engine/runtime/ids';
import { scanText } from '../../../src/main/engine/runtime/scanner/scanner';
import { fuzzSettings } from '../../support/fuzz';
import { besidePrograms } from '../../support/oracles';
import { compileTexts } from '../../support/project';
import { grammarUsing } from '../../support/reader-cases';
import { lexersWithActions } from './random-actions';
import { lexersWithDefinitions, randomLexers, randomTexts, TOKEN_NAMES } from './random-lexers';

const { folder, describeBeside } = besidePrograms('flex', 'cc');

const PROLOGUE = `%top{\n#include <unistd.h>\nenum { YYUNDEF = 257, ${TOKEN_NAMES.join()} };\n}\n`;
/** Each text has a process of its own, and so the variables' start values. */
const MAIN = String.raw`
int main(int count, char **texts) {
  for (int i = 1; i < count; i++) {
    if (fork()) { wait(0); continue; }
    // A few random lexers never end. The test then fails, and does not hang.
    alarm(2);
    // A string's own buffer shows offsets, but has no room for unput.
    const char *text = HAS_ENDS ? yy_scan_string(texts[i])->yy_ch_buf : 0;
    if (!text) yyin = fmemopen(texts[i], strlen(texts[i]), "r");
    for (int kind; (kind = yylex());)
      printf("%d:%d ", kind - YYUNDEF + ${UNDEFINED}, (int) (yy_c_buf_p - text));
    puts("");
    break;
  }
}
`;

function expectFlexTokens(lexer: string, texts: string[], hasEnds = true) {
  execFileSync('flex', ['-w', '-o', 'l.c'], { cwd: folder, input: PROLOGUE + lexer + MAIN });
  execFileSync('cc', ['-w', `-DHAS_ENDS=${+hasEnds}`, '-o', 'l', 'l.c'], { cwd: folder });
  const expected = String(execFileSync(join(folder, 'l'), texts)).split('\n');
  const shown = (tokens: string) => (hasEnds ? tokens : tokens.replace(/:-?\d+/g, ''));

  const grammar = grammarUsing(TOKEN_NAMES.join(' '));
  const { language, problems } = compileTexts({ grammar, lexer });
  expect(problems.filter(({ code }) => /-action$/.test(code))).toEqual([]);
  texts.forEach((text, index) => {
    const { count, kinds, ends } = scanText(language!.scanner, text);
    const found = Array.from({ length: count }, (_, i) => `${kinds[i]}:${ends[i]} `);
    expect(shown(found.join('')), JSON.stringify(text)).toBe(shown(expected[index]));
  });
}

describeBeside('beside Flex, each token has the same kind and end', () => {
  const texts = fc.sample(randomTexts(24), { seed: fuzzSettings(1).seed, numRuns: 100 });

  test('with random patterns', () => {
    const property = fc.property(randomLexers, (lexer) => expectFlexTokens(`${lexer}%%`, texts));
    fc.assert(property, { ...fuzzSettings(15), endOnFailure: true });
  });

  test('with random definitions, also under lex-compat and posix-compat', () => {
    const property = fc.property(lexersWithDefinitions, (lexer) =>
      expectFlexTokens(`${lexer}%%`, texts),
    );
    fc.assert(property, { ...fuzzSettings(15), endOnFailure: true });
  });

  test('with random C that decides the tokens', () => {
    // Reading past the end derails Flex, and no action reads past a line break.
    const lines = texts.map((text) => `${text}\n`);
    const property = fc.property(lexersWithActions, ({ lexer, hasEnds }) =>
      expectFlexTokens(lexer, lines, hasEnds),
    );
    fc.assert(property, { ...fuzzSettings(25), endOnFailure: true });
  });
});
