import fc from 'fast-check';
import { expect, test } from 'vitest';
import { END, UNDEFINED } from '../../../src/main/engine/runtime/ids';
import { rescan } from '../../../src/main/engine/runtime/scanner/rescan';
import { START_OF_TEXT } from '../../../src/main/engine/runtime/scanner/scan-point';
import { openScanner, scanText } from '../../../src/main/engine/runtime/scanner/scanner';
import { TokenList } from '../../../src/main/engine/runtime/token-list';
import { applyEdits } from '../../../src/main/engine/text/range';
import { fuzzSettings } from '../../support/fuzz';
import { compileTexts } from '../../support/project';
import { grammarUsing } from '../../support/reader-cases';
import { randomLexers, randomTexts, TOKEN_NAMES } from './random-lexers';

const tablesOf = (lexer: string) =>
  compileTexts({ grammar: grammarUsing(TOKEN_NAMES.join(' ')), lexer }).language!.scanner;

const listed = ({ count, kinds, starts, ends }: TokenList) =>
  Array.from({ length: count }, (_, i) => [kinds[i], starts[i], ends[i]]);

/** Long enough for the matcher to remember its runs. */
const repetitiveTexts = fc
  .array(fc.tuple(randomTexts(3), fc.integer({ min: 1, max: 60 })), { maxLength: 5 })
  .map((parts) => parts.map(([piece, count]) => piece.repeat(count)).join(''));

test('the hot loop gives what single steps give', () => {
  const property = fc.property(randomLexers, repetitiveTexts, (lexer, text) => {
    const tables = tablesOf(lexer);
    const stepped = new TokenList();
    const scanner = openScanner(tables, text);
    for (;;) {
      // A new scanner at each step remembers nothing.
      const fresh = openScanner(tables, text);
      fresh.seek(scanner.point());
      if (fresh.step(stepped) === END) break;
      scanner.seek(fresh.point());
    }
    expect(listed(scanText(tables, text))).toEqual(listed(stepped).slice(0, -1));
  });
  fc.assert(property, fuzzSettings(60));
});

test('a rescan gives the first tokens of the edited text', () => {
  const edit = fc.tuple(fc.nat(20), fc.nat(3), randomTexts(3));
  const property = fc.property(
    randomLexers,
    repetitiveTexts,
    edit,
    (lexer, text, [at, length, insert]) => {
      const tables = tablesOf(lexer);
      const start = Math.min(at, text.length);
      const edits = [{ start, end: Math.min(start + length, text.length), insert }];
      const edited = applyEdits(text, edits);
      const { tokens } = rescan(tables, text, START_OF_TEXT, edits, 0);
      const whole = listed(scanText(tables, edited)).map(([kind, from, to]) => [
        kind,
        edited.slice(from, to),
      ]);
      expect(tokens.map(({ kind, text }) => [kind, text])).toEqual(whole.slice(0, tokens.length));
    },
  );
  fc.assert(property, fuzzSettings(60));
});

test('backing up comes first, and then the offender is where the automaton died', () => {
  const scanner = openScanner(tablesOf('%%\n\\"[a-z]*\\" return T0;\na|abc return T1;\n'), 'a"xy?');
  const tokens = new TokenList();
  scanner.fill(tokens, 10);
  expect(tokens.kinds[tokens.count - 1]).toBe(UNDEFINED);
  expect(scanner.failure).toMatchObject({ point: { offset: 1 }, offender: 4 });
});

test('an unclosed comment that is opened many times is not read once for each', () => {
  const tables = tablesOf('%%\n"/*"([^*]|\\*+[^*/])*\\*+"/" ;\n[/* ] return T0;\n');
  const lookups = (openers: number) => {
    let count = 0;
    const transitions = new Proxy(tables.transitions, {
      get: (target, key) => (count++, Reflect.get(target, key)),
    });
    expect(scanText({ ...tables, transitions }, '/* '.repeat(openers)).count).toBe(3 * openers);
    return count;
  };
  expect(lookups(3000) / lookups(300)).toBeLessThan(12);
});

test('hundreds of keywords in a chain of else if need no interpreter', () => {
  const words = Array.from({ length: 600 }, (_, n) => `w${n}`);
  const chain = words.map((word, n) => `if (!strcmp(yytext, "${word}")) return K${n % 3};`);
  const { scanner } = compileTexts({
    grammar: grammarUsing('K0 K1 K2 ID'),
    lexer: `%%\n[a-z0-9]+ { ${chain.join('\nelse ')}\nelse return ID; }\n" " ;\n`,
  }).language!;
  expect(scanner.steering).toBeUndefined();
  expect([...scanText(scanner, 'w0 w599 w600').kinds.subarray(0, 3)]).toEqual([3, 5, 6]);
});

test('two ways to the same variables and start condition give the same state', () => {
  const { scanner } = compileTexts({
    grammar: grammarUsing('OPEN CLOSE'),
    lexer: `%s IN\n%%\n"(" { depth++; BEGIN(IN); return OPEN; }\n")" { if (!--depth) BEGIN(0); return CLOSE; }\n`,
  }).language!;
  const running = openScanner(scanner, '(())');
  const ids = [...'(())'].map(() => (running.fill(new TokenList(), 1), running.point().state.id));
  expect(new Set(ids).size).toBe(3);
  expect([ids[2], ids[3]]).toEqual([ids[0], 0]);
});
